/* The heights between which the beam is looked for. */
import { describePattern } from '@anaprop/antenna';
import { clamp, LIGHT_SPEED_M_PER_S, RAD_PER_DEG } from '@anaprop/core';
import { rayAt, RayFan, type Stop } from '@anaprop/propagation';
import { groundAtM, type FlatRadial } from './flatten.ts';
import type { Radial, RadialModels } from './radial.ts';

/** In beamwidths to each side of the peak. A Gaussian beam is 20 dB down there. */
const LOBE_HALF_WIDTH = 1.3;
/** A fan beam's peak is found without the whole fan, which would cost a grid tens of kilometres high. */
const WIDEST_HALF_RAD = 6 * RAD_PER_DEG;
const STEEPEST_RAD = 35 * RAD_PER_DEG;

/** The launch angles of the antenna's main lobe. */
export function lobeOf(radial: Radial, models: RadialModels): { peakRad: number; halfRad: number } {
  const { peakRad, beamwidthRad } = describePattern(models.antenna);
  return {
    peakRad: clamp(radial.elevationDeg * RAD_PER_DEG + peakRad, -STEEPEST_RAD, STEEPEST_RAD),
    halfRad: Math.min(LOBE_HALF_WIDTH * beamwidthRad, WIDEST_HALF_RAD),
  };
}

/** A stop at each range, around wherever the main lobe can have gone. The ranges ascend. */
export function beamStops(flat: FlatRadial, radial: Radial, models: RadialModels, rangesM: readonly number[]): Stop[] {
  const { peakRad, halfRad } = lobeOf(radial, models);
  const fan = new RayFan(flat.medium, flat.terrain, flat.antennaM, rangesM.at(-1)!);

  const stopAt = (rangeM: number): Stop => {
    const heightOf = (elevationRad: number) => rayAt(fan.near(elevationRad, rangeM).ray, rangeM).heightM;
    const groundM = groundAtM(flat.terrain, rangeM);
    const lowest = fan.near(peakRad - halfRad, rangeM);
    const staysAloft = lowest.contactM >= rangeM && lowest.elevationRad > fan.escapeRad;

    // Where the ground cuts the lobe off, the beam is what passes over the skyline, or what bounces.
    const skylineRad = staysAloft ? -Infinity : Math.min(fan.lowestOver(rangeM, groundM).elevationRad, STEEPEST_RAD);
    const highestM = Math.max(
      heightOf(Math.max(peakRad + halfRad, skylineRad + halfRad / 2)),
      staysAloft ? -Infinity : heightOf(lowest.elevationRad),
      groundM,
    );
    // Near the antenna, or at long wavelengths, diffraction and not the rays sets the beam's width.
    const marginM = Math.sqrt((rangeM * LIGHT_SPEED_M_PER_S) / radial.frequencyHz);
    const bottomM = staysAloft ? Math.max(heightOf(lowest.elevationRad) - marginM, groundM) : groundM;
    return { rangeM, bottomM, topM: highestM + marginM };
  };
  return rangesM.toReversed().map(stopAt).reverse();
}
