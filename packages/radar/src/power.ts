/* From the reduced field to power and path loss. */
import { LIGHT_SPEED_M_PER_S } from '@anaprop/core';
import type { BeamCut, FieldColumn, Stop } from '@anaprop/propagation';
import { sightOf, trueHeightM } from './geometry.ts';
import type { PlanePoint, Radial } from './radial.ts';

/** The spreading is worked out at every so many samples and is linear between, to parts in 10⁶. */
const SPREADING_STRIDE = 32;

/**
 * The factor that turns the reduced field's |u|² into F², the power relative to free space. The march is
 * two-dimensional, so it leaves out the spreading in azimuth, which is 1/ρ at a distance ρ from the antenna's vertical.
 * Free space spreads the power by 1/d², with d the straight distance. The factor is therefore λ·d²/ρ.
 */
export function spreadingM2(radial: Radial, point: PlanePoint): number {
  const ringRadiusM = (radial.earthRadiusM + point.heightM) * Math.sin(point.rangeM / radial.earthRadiusM);
  return ((LIGHT_SPEED_M_PER_S / radial.frequencyHz) * sightOf(radial, point).slantRangeM ** 2) / ringRadiusM;
}

/** One-way path loss, 20·log10(4πd/λ) − F, or null where there is no field at all. */
export function lossDb(radial: Radial, point: PlanePoint, relativePower: number): number | null {
  if (!(relativePower > 0)) return null;
  const wavelengths = (sightOf(radial, point).slantRangeM * radial.frequencyHz) / LIGHT_SPEED_M_PER_S;
  return 20 * Math.log10(4 * Math.PI * wavelengths) - 10 * Math.log10(relativePower);
}

/** Returns a function that gives F² at a column's samples within a stop. Each result's array is reused for the next. */
export function createCutter(radial: Radial): (column: FieldColumn, stop: Stop) => BeamCut {
  let buffer = new Float64Array(0);
  return ({ rangeM, bottomM, spacingM, re, im }, stop) => {
    const first = Math.min(Math.max(Math.ceil((stop.bottomM - bottomM) / spacingM), 0), re.length - 1);
    const last = Math.max(Math.min(Math.floor((stop.topM - bottomM) / spacingM), re.length - 1), first);
    if (buffer.length <= last - first) buffer = new Float64Array(2 * (last - first + 1));
    const power = buffer.subarray(0, last - first + 1);

    const cut = { rangeM, bottomM: bottomM + first * spacingM, spacingM, power };
    writePowers(radial, cut, re.subarray(first), im.subarray(first));
    return cut;
  };
}

const spreadingAtFlatM2 = (radial: Radial, rangeM: number, flatM: number) =>
  spreadingM2(radial, { rangeM, heightM: trueHeightM(flatM, radial.earthRadiusM) });

/** Fills in a cut's F², from the reduced field at its samples. */
function writePowers(radial: Radial, cut: BeamCut, re: Float64Array, im: Float64Array): void {
  const { rangeM, bottomM, spacingM, power } = cut;
  let above = spreadingAtFlatM2(radial, rangeM, bottomM);
  for (let start = 0; start < power.length; start += SPREADING_STRIDE) {
    const below = above;
    above = spreadingAtFlatM2(radial, rangeM, bottomM + (start + SPREADING_STRIDE) * spacingM);
    const gain = (above - below) / SPREADING_STRIDE;
    const end = Math.min(start + SPREADING_STRIDE, power.length);
    for (let sample = start; sample < end; sample++) {
      const real = re[sample]!;
      const imaginary = im[sample]!;
      power[sample] = (real * real + imaginary * imaginary) * (below + gain * (sample - start));
    }
  }
}
