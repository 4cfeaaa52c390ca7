/* The field at range 0, from the antenna's pattern and its image. Heo et al. 2023, eq. 12 and 14. */
import { clamp, complex, wavenumberPerM, type Complex, type Source } from 'anaprop/plugin';
import { SMEAR_POINTS, taper } from '../band.ts';
import { clear } from '../engine/arrays.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import type { Scene } from '../plan/scene.ts';
import { addMode } from './ghosts.ts';
import { Spectrum } from './spectrum.ts';
import { groundOfM, type Placement } from './placement.ts';
import { sineOf, type Facets } from './facets.ts';

const { abs, add, div, exp, mul, of, polar, scale, sub } = complex;

/**
 * Writes each source's field at range 0 into the engine's workspace.
 * @param slope The slope of the ground under the antenna.
 */
export function launch(
  engine: Engine,
  scene: Scene,
  facets: Facets,
  sources: readonly Source[],
  placement: Placement,
  slope: number,
): void {
  const { frequencyHz, heightM } = sources[0]!;
  const { fields } = engine.workspace;
  const { grid, originM, ground } = placement;
  const { points, spacingM } = grid;
  const index = 1 + 1e-6 * scene.antennaMUnits;
  const localPerM = index * wavenumberPerM(frequencyHz);
  const binPerM = (2 * Math.PI) / (points * spacingM);

  // The image is needed only if the antenna's field touches the ground at range 0. Otherwise the march reflects it.
  const mastM = heightM - groundOfM(placement);
  const touches = grid.grounded && mastM < scene.apertureM + (SMEAR_POINTS * Math.PI) / grid.halfBandPerM;

  for (const field of fields) clear(field, 0, points);
  const spectrum = new Spectrum(engine, points, grid.centrePerM / binPerM);
  for (let bin = spectrum.lowestBin; bin < spectrum.lowestBin + points; bin++) {
    const perM = binPerM * bin;
    const place = spectrum.placeOf(bin);
    const kept = taper(Math.abs(perM - grid.centrePerM) / grid.halfBandPerM);
    if (kept === 0) continue;
    const angleRad = Math.asin(perM / localPerM);
    const direct = polar(
      kept / (Math.sqrt(Math.cos(angleRad)) * points * spacingM * index),
      -perM * (heightM - originM),
    );
    const grazingRad = angleRad - Math.atan(slope);
    const imageRad = clamp(angleRad - 2 * grazingRad, -Math.PI / 2, Math.PI / 2);
    const image =
      touches && mul(continuedReflection(facets, grazingRad), polar(1, 2 * (perM - localPerM * sineOf(slope)) * mastM));

    for (let number = 0; number < fields.length; number++) {
      const source = sources[number]!;
      const own = source.amplitude(angleRad);
      const { re, im } = mul(image ? add(own, mul(source.amplitude(imageRad), image)) : own, direct);
      fields[number]!.re[place] = re;
      fields[number]!.im[place] = im;
    }
  }

  for (const [number, field] of fields.entries()) {
    engine.back(field, points);
    if (!grid.grounded) continue;
    clear(field, 0, ground);
    clear(field, points - grid.ghostPoints, points);
    if (touches) addSurfaceWave(field, facets, sources[number]!, placement, localPerM);
  }
}

/**
 * Γ for a wave of the image, at any angle. The image's falling waves never appear over the ground, but a kink in the
 * spectrum at ψ = 0 would. So Γ is continued smoothly as Γ(−ψ) = 1/Γ(ψ), with a bound where Γ vanishes at the Brewster
 * angle.
 */
function continuedReflection(facets: Facets, angleRad: number): Complex {
  const reflection = facets.reflection(0, clamp(Math.abs(angleRad), 1e-9, Math.PI / 2));
  if (angleRad >= 0) return reflection;
  const power = abs(reflection) ** 2;
  return scale(of(reflection.re, -reflection.im), 1 / (power + 0.02 * (1 - power) ** 16));
}

/**
 * The sum over real angles leaves out the pole of Γ, which is the ground wave 2α·exp(−α·(height + mast)). It outlives
 * the first few hundred metres only for vertical polarization at VHF, where it can be most of the field.
 */
function addSurfaceWave(
  field: ComplexArray,
  facets: Facets,
  source: Source,
  placement: Placement,
  localPerM: number,
): void {
  const { grid, ground } = placement;
  const grazingRad = 1e-3;
  const reflection = facets.reflection(0, grazingRad);
  const alpha = mul(of(0, localPerM * grazingRad), div(sub(of(1), reflection), add(of(1), reflection)));
  if (!(alpha.re > 0.3 * abs(alpha) && abs(alpha) < grid.halfBandPerM)) return;
  const mastM = source.heightM - groundOfM(placement);
  const strength = scale(source.amplitude(0), 2 * taper(Math.abs(alpha.im) / grid.halfBandPerM));
  const amplitude = mul(mul(strength, alpha), exp(scale(alpha, -mastM)));
  addMode(field, ground, grid.points - grid.ghostPoints, { amplitude, root: exp(scale(alpha, -grid.spacingM)) }, of(1));
}
