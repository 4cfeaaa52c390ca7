/*
 * A beam that climbs through a kink of the profile meets it at a different point of the step at each height, and the
 * screens then act as a weak grating. Its ripple is a few hundredths of a decibel, nothing to a path loss, but enough to
 * move a beam's flat peak by 0.05°. Averaging each screen over the heights that the beam crosses in a step removes it,
 * and leaves the integral along the beam as it was.
 */
import { interpolate, profileAt, type FanRay, type Medium } from 'anaprop/plugin';
import { tangentOf } from '../band.ts';
import type { Scene } from './scene.ts';

/** Waves shallower than this may linger at one height, where they need the profile as it is. */
const SHALLOW_RAD = 0.003;
/**
 * Half the average's width, in heights climbed in one step. At this width it cancels the ripple across the whole beam.
 */
const HALF_WIDTH_IN_CLIMBS = 2;
/** The average leaves about a hundredth of the ripple. That still matters if a kink's phase error exceeds this. */
const STRONGEST_GRATING_RAD = 0.3;
const MOST_HALVINGS = 2;

export interface Smoothing {
  /** Nothing is smoothed below this. */
  readonly fromM: number;
  /** The average widens from nothing, and from this height up it is wide enough to remove the ripple. */
  readonly fullyFromM: number;
  /** Half the width of the triangular average at a height. It is the same all along the path, as a change would ripple too. */
  halfWidthM(heightM: number): number;
}

export const NO_SMOOTHING: Smoothing = { fromM: Infinity, fullyFromM: Infinity, halfWidthM: () => 0 };

/** Halves a step until the ripple that survives smoothing is negligible. Only air with many sharp layers needs this. */
export function longestSmoothedStepM(
  scene: Scene,
  centralRay: FanRay,
  { heightsM, mUnits }: Medium,
  stepM: number,
): number {
  const gratingRad = (lengthM: number) => {
    let worst = 0;
    for (const profile of new Set([mUnits[0]!, mUnits.at(-1)!])) {
      heightsM.forEach((heightM, level) => {
        const spanM = tangentOf(scene.sineWhere(centralRay.elevationRad, profile[level]!)) * lengthM;
        if (heightM - spanM < scene.problem.source.heightM || heightM + spanM > heightsM.at(-1)!) return;
        const ends =
          interpolate(heightsM, profile, heightM - spanM / 2) + interpolate(heightsM, profile, heightM + spanM / 2);
        worst = Math.max(worst, Math.abs(ends - 2 * profile[level]!));
      });
    }
    return (1e-6 * worst * scene.wavenumberPerM * lengthM) / 2;
  };
  let halvings = 0;
  while (halvings < MOST_HALVINGS && gratingRad(stepM / 2 ** halvings) > STRONGEST_GRATING_RAD) halvings++;
  return stepM / 2 ** halvings;
}

export function smoothingAlong(scene: Scene, centralRay: FanRay, stepM: number): Smoothing {
  const { medium, source } = scene.problem;
  const { heightsM } = medium;
  const clearLevel = heightsM.findIndex(
    (heightM) => heightM > source.heightM && scene.shallowestSine(0, heightM) > SHALLOW_RAD,
  );
  if (clearLevel < 0) return NO_SMOOTHING;
  const fromM = Math.max(heightsM[clearLevel - 1] ?? -Infinity, source.heightM) + 1;

  // The angle comes from a straight fit to the profile, so that the width itself has no kinks.
  const topM = Math.min(fromM + 5000, heightsM.at(-1)!);
  const perM = (interpolate(heightsM, profileAt(medium, 0), topM) - scene.antennaMUnits) / (topM - source.heightM);
  const launchRad = Math.max(centralRay.elevationRad, 0);
  const fullWidthM = (heightM: number) =>
    HALF_WIDTH_IN_CLIMBS *
    stepM *
    tangentOf(scene.sineWhere(launchRad, scene.antennaMUnits + perM * (heightM - source.heightM)));
  return {
    fromM,
    fullyFromM: fromM + 2 * fullWidthM(fromM + 100),
    halfWidthM(heightM) {
      const fullM = heightM > fromM ? fullWidthM(heightM) : 0;
      return fullM > 0 ? fullM * Math.tanh((heightM - fromM) / (2 * fullM)) : 0;
    },
  };
}
