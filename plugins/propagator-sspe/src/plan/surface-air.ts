/* What the air next to the surface does to the angle at which waves meet it. */
import { interpolate, intervalOf, leastMUnits, snellAngleRad, type Medium } from 'anaprop/plugin';

/** Ducts that reach the surface, and so guide waves along it, are lower than this. */
export const DEEPEST_DUCT_M = 1500;

export interface SurfaceAir {
  /** The grazing angle of the waves that a duct holds to the ground, or 0 where there is no duct. */
  readonly ductedRad: number;
  /** The mean gradient of m under the antenna. */
  readonly gradientPerM: number;
}

/** A wave's angle and the height at which it feels the air depend on each other. So many rounds settle both. */
const ROUNDS = 8;
/** A gradient is taken over at least this height. */
const THINNEST_LAYER_M = 1e-3;

/** The waves that a duct holds to the ground, and the height at which they feel the air. */
interface GuidedWave {
  readonly grazingRad: number;
  readonly feltM: number;
}

/**
 * Most of an evaporation duct's fall of M lies in its lowest centimetres. A ray steepens there, but a wave cannot follow
 * a layer that is thinner than a radian of its own vertical phase. So M is taken at the height 1/(k·angle), where the
 * angle is that of a trapped ray at that same height.
 */
function guidedWave(medium: Medium, profile: Float64Array, floorM: number, wavenumberPerM: number): GuidedWave {
  const least = leastMUnits(
    { rangesM: medium.rangesM, heightsM: medium.heightsM, mUnits: [profile] },
    floorM,
    floorM + DEEPEST_DUCT_M,
  );
  const trappedRadAt = (heightM: number) => snellAngleRad(interpolate(medium.heightsM, profile, heightM) - least);

  let feltM = floorM;
  let grazingRad = trappedRadAt(floorM);
  if (grazingRad === 0) return { grazingRad, feltM };
  for (let round = 0; round < ROUNDS; round++) {
    feltM = floorM + 1 / (wavenumberPerM * grazingRad);
    // Going only half way to the new angle keeps the rounds from swinging about the answer.
    grazingRad = (grazingRad + trappedRadAt(feltM)) / 2;
  }
  return { grazingRad, feltM };
}

/** The mean gradient of m at range 0, from one height up to another. */
function meanGradientPerM({ heightsM, mUnits }: Medium, lowerM: number, upToM: number): number {
  const upperM = Math.max(upToM, lowerM + THINNEST_LAYER_M);
  const riseMUnits = interpolate(heightsM, mUnits[0]!, upperM) - interpolate(heightsM, mUnits[0]!, lowerM);
  return (1e-6 * riseMUnits) / (upperM - lowerM);
}

/** The air next to the surface at each range, leaving out detail that is too thin to affect a wave. */
export function effectiveSurfaceAir(
  medium: Medium,
  floorM: number,
  antennaM: number,
  wavenumberPerM: number,
): (rangeM: number) => SurfaceAir {
  // A profile's wave is worked out only when it is asked for, since most beams soon leave the ground.
  const waves: GuidedWave[] = [];
  function waveAt(node: number): GuidedWave {
    waves[node] ??= guidedWave(medium, medium.mUnits[node]!, floorM, wavenumberPerM);
    return waves[node];
  }

  function ductedRadAt(rangeM: number): number {
    const near = intervalOf(medium.rangesM, rangeM);
    const far = Math.min(near + 1, medium.rangesM.length - 1);
    const nearRad = waveAt(near).grazingRad;
    const farRad = waveAt(far).grazingRad;
    if (nearRad === farRad) return nearRad;
    return interpolate(medium.rangesM.subarray(near, far + 1), Float64Array.of(nearRad, farRad), rangeM);
  }

  const gradientPerM = meanGradientPerM(medium, waveAt(0).feltM, antennaM);
  return (rangeM) => ({ ductedRad: ductedRadAt(rangeM), gradientPerM });
}
