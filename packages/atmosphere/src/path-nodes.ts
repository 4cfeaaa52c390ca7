import { clamp, geodesicBetween, placeAt, RAD_PER_DEG, type Place } from '@anaprop/core';

const LONGEST_STEP_M = 5000;
const SHORTEST_STEP_M = 100;

/** A place near which the air changes quickly, such as a station, so that a path needs closer nodes there. */
export interface Landmark extends Place {
  /** The step between nodes that a path needs at this distance from it. */
  stepM(distanceM: number): number;
}

export interface PathNodes {
  readonly rangesM: Float64Array;
  readonly places: readonly Place[];
}

/** A node every 5 km along a geodesic, and more near landmarks. A longer reach only adds nodes at the end. */
export function pathNodes(
  origin: Place,
  azimuthDeg: number,
  reachM: number,
  landmarks: readonly Landmark[],
): PathNodes {
  // A flat map about the origin is good enough to choose a spacing.
  const mapped = landmarks.map((landmark) => {
    const sight = geodesicBetween(origin, landmark);
    const offRad = (sight.azimuthDeg - azimuthDeg) * RAD_PER_DEG;
    return { landmark, alongM: sight.rangeM * Math.cos(offRad), asideM: sight.rangeM * Math.sin(offRad) };
  });

  const rangesM = [0];
  for (let startM = 0; startM < reachM; startM += LONGEST_STEP_M) {
    const stepsM = mapped.map(({ landmark, alongM, asideM }) =>
      landmark.stepM(Math.hypot(alongM - clamp(alongM, startM, startM + LONGEST_STEP_M), asideM)),
    );
    const parts = Math.ceil(LONGEST_STEP_M / clamp(Math.min(...stepsM), SHORTEST_STEP_M, LONGEST_STEP_M));
    for (let part = 1; part <= parts; part++) rangesM.push(startM + (LONGEST_STEP_M * part) / parts);
  }
  const places = rangesM.map((rangeM) => placeAt(origin, azimuthDeg, rangeM));
  return { rangesM: Float64Array.from(rangesM), places };
}
