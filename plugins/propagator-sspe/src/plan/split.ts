/*
 * The field is linear in the antenna's pattern, so the pattern can be split. Its upper part never touches the ground,
 * and starts on the angle grid. Only the lower part needs the height grids, and often that is little or nothing.
 */
import { complex, RAD_PER_DEG, type Source } from 'anaprop/plugin';
import { fade, FADE_SIGMAS } from '../band.ts';
import { NORMAL_GRADIENT_PER_M, type Scene } from './scene.ts';

/**
 * The standard deviations that are tried for the fade between the parts. A sharp fade in angle spreads the field at the
 * antenna over more height, so the sharpest is not always the one that clears the ground soonest.
 */
const SIGMAS_RAD = [0.15, 0.3, 0.6].map((degrees) => degrees * RAD_PER_DEG);
/** The middle of the fade lies so many standard deviations over the ground, once diffraction has blurred it. */
const CLEARANCE_SIGMAS = 3.3;
/** Rays flatter than this, or than a duct's, linger in the low layers, where they need short steps. */
const FLATTEST_RAD = 0.2 * RAD_PER_DEG;
/** The two parts are marched differently, so the fade stays where the pattern is weaker than this. */
const STRONGEST_IN_FADE = 0.8;
/** A Gaussian beam has that strength this far under its upper half-power point. */
const HIGHEST_CLEARANCE_BEAMWIDTHS = 0.9;

export interface PatternSplit {
  /** The elevations between which the lower part fades into the upper. */
  readonly fromRad: number;
  readonly toRad: number;
}

/**
 * Finds the lowest split whose upper part clears the ground. It is undefined if that would cut through the beam's
 * middle.
 */
export function splitPattern(scene: Scene): PatternSplit | undefined {
  const { pattern, problem, reachM, wavelengthM } = scene;
  const rangesM = [...problem.terrain.rangesM.filter((rangeM) => rangeM > 0 && rangeM < reachM)];
  for (let rangeM = reachM; rangeM > 1; rangeM /= Math.SQRT2) rangesM.push(rangeM);
  const groundRad = rangesM.map(
    (rangeM) => (scene.groundAtM(rangeM) - problem.source.heightM) / rangeM - (NORMAL_GRADIENT_PER_M * rangeM) / 4,
  );

  const splits = SIGMAS_RAD.map((sigmaRad) => {
    const thicknessM = wavelengthM / (2 * Math.PI * sigmaRad) + scene.apertureM / 8;
    const middleRad = rangesM.reduce(
      (highest, rangeM, index) =>
        Math.max(highest, groundRad[index]! + CLEARANCE_SIGMAS * Math.sqrt(sigmaRad ** 2 + (thicknessM / rangeM) ** 2)),
      scene.trappingRad + FLATTEST_RAD + CLEARANCE_SIGMAS * sigmaRad,
    );
    return { fromRad: middleRad - FADE_SIGMAS * sigmaRad, toRad: middleRad + FADE_SIGMAS * sigmaRad };
  });
  const lowest = splits.reduce((a, b) => (b.toRad < a.toRad ? b : a));
  const nearTopRad = lowest.toRad - (lowest.toRad - lowest.fromRad) / 4;
  const isUnderBeam = pattern.greatestBelow(nearTopRad) <= STRONGEST_IN_FADE;
  // Where several beams are marched, the highest decides. Its peak is the cleanest, so a ripple would move it the most.
  const isUnderHighest = nearTopRad < pattern.upperHalfPowerRad - HIGHEST_CLEARANCE_BEAMWIDTHS * pattern.beamwidthRad;
  return isUnderBeam || isUnderHighest ? lowest : undefined;
}

/** The share of the pattern at an elevation that starts on the height grid. */
export function lowerShare(split: PatternSplit | undefined, elevationRad: number): number {
  return split ? fade((elevationRad - split.fromRad) / (split.toRad - split.fromRad)) : 1;
}

/** The source that the height grids march. */
export function lowerPart(source: Source, split: PatternSplit | undefined): Source {
  if (!split) return source;
  return {
    frequencyHz: source.frequencyHz,
    heightM: source.heightM,
    amplitude(elevationRad) {
      const share = lowerShare(split, elevationRad);
      return share > 0 ? complex.scale(source.amplitude(elevationRad), share) : complex.of(0);
    },
  };
}
