/* Problems that can be marched, but whose answer the user should doubt. Each gives its warning, or none. */
import { DEG_PER_RAD, type Stop } from 'anaprop/plugin';
import { PASSBAND, STEEPEST_SINE, STEEPEST_FACET } from '../band.ts';
import type { Segment } from './segments.ts';
import { groundMatters } from './scatter.ts';
import type { Scene } from './scene.ts';

/** A reflection this strong moves a loss by a quarter of a decibel. */
const NOTICEABLE_REFLECTION = 0.03;

/** Warns if the antenna that this beamwidth implies is too tall for its height over the ground. */
export function buriedAperture(scene: Scene): string[] {
  const heightM = scene.wavelengthM / scene.pattern.beamwidthRad;
  if (scene.problem.source.heightM - scene.groundAtM(0) >= heightM / 2) return [];
  return [
    `A beam this narrow needs an antenna about ${Number(heightM.toPrecision(2))} m tall, which would reach into the ground, so the ` +
      'result is not that of a real antenna. Check radar.height_m, the frequency and the beamwidth.',
  ];
}

/**
 * Warns of steep ground whose Γ is near +1. Such ground is marched as a staircase, which gets that reflection wrong.
 */
export function steepConductor(scene: Scene, segments: readonly Segment[]): string[] {
  const { boundary, polarization, source, shadows } = scene.problem;
  if (
    !shadows ||
    !segments.some((segment) => segment.steepestSlope > 1.01 * STEEPEST_FACET && groundMatters(scene, segment))
  )
    return [];
  const incidence = {
    surface: 'land',
    grazingRad: STEEPEST_FACET,
    frequencyHz: source.frequencyHz,
    polarization,
  } as const;
  if (boundary.reflection(incidence).re < 0.3) return [];
  return [
    'This path has conducting slopes steeper than 1 in 10. For vertical polarization, what they reflect may be several decibels wrong.',
  ];
}

/** Warns if a stop gets a reflection that is steeper than any grid carries, as under a wide beam on a high mast. */
export function steepReflection(scene: Scene): string[] {
  const { stops, source, shadows } = scene.problem;
  const steepestRad = Math.asin(PASSBAND * STEEPEST_SINE);
  const isMissed = ({ rangeM, topM }: Stop) => {
    const imageRad = Math.atan((topM + source.heightM - 2 * scene.groundAtM(rangeM)) / rangeM);
    return imageRad > steepestRad && scene.pattern.greatestBelow(-steepestRad) > NOTICEABLE_REFLECTION;
  };
  const farthest = shadows ? stops.findLast(isMissed) : undefined;
  if (!farthest) return [];
  return [
    `Out to ${farthest.rangeM.toFixed(0)} m, some points get a reflection off the ground at over ${(steepestRad * DEG_PER_RAD).toFixed(0)}°, which is left out.`,
  ];
}
