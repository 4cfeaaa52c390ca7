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

/**
 * The air next to the surface at each range, leaving out detail that is too thin to affect a wave.
 *
 * Most of an evaporation duct's fall of M lies in its lowest centimetres. A ray steepens there, but a wave cannot follow
 * a layer that is thinner than a radian of its own vertical phase. So M is taken at the height 1/(k·angle), where the
 * angle is that of a trapped ray at that same height.
 */
export function effectiveSurfaceAir(
  medium: Medium,
  floorM: number,
  antennaM: number,
  wavenumberPerM: number,
): (rangeM: number) => SurfaceAir {
  const atNode = (profile: Float64Array): SurfaceAir => {
    const mUnitsAt = (heightM: number) => interpolate(medium.heightsM, profile, heightM);
    const least = leastMUnits(
      { rangesM: medium.rangesM, heightsM: medium.heightsM, mUnits: [profile] },
      floorM,
      floorM + DEEPEST_DUCT_M,
    );
    let [effectiveM, ductedRad] = [floorM, snellAngleRad(mUnitsAt(floorM) - least)];
    for (let round = 0; round < 8 && ductedRad > 0; round++) {
      effectiveM = floorM + 1 / (wavenumberPerM * ductedRad);
      ductedRad = (ductedRad + snellAngleRad(mUnitsAt(effectiveM) - least)) / 2;
    }
    const upperM = Math.max(antennaM, effectiveM + 1e-3);
    return { ductedRad, gradientPerM: (1e-6 * (mUnitsAt(upperM) - mUnitsAt(effectiveM))) / (upperM - effectiveM) };
  };
  const known: SurfaceAir[] = [];
  const airAt = (node: number) => (known[node] ??= atNode(medium.mUnits[node]!));

  return (rangeM) => {
    const node = intervalOf(medium.rangesM, rangeM);
    const nearRad = airAt(node).ductedRad;
    const farRad = airAt(Math.min(node + 1, medium.rangesM.length - 1)).ductedRad;
    const ductedRad =
      nearRad === farRad
        ? nearRad
        : interpolate(medium.rangesM.subarray(node, node + 2), Float64Array.of(nearRad, farRad), rangeM);
    return { ductedRad, gradientPerM: airAt(0).gradientPerM };
  };
}
