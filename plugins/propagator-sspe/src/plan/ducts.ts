/*
 * The layers that can hold the antenna's waves down. Each profile is judged against its own M at the antenna's height,
 * since air that changes with range by the same amount at every height bends no ray.
 */
import { interpolate, intervalOf, snellAngleRad, type Medium } from 'anaprop/plugin';

/** A level wave has been bent up to 0.17° once M has risen by this much, and no longer lingers. */
const ESCAPE_M_UNITS = 4.5;
/** A duct may rise along the path with the waves in it, by up to this much from one profile to the next. */
const GREATEST_RISE_M = 250;

export function findDucts({ heightsM, mUnits }: Medium, antennaM: number): { trappingRad: number; overDuctsM: number } {
  const first = intervalOf(heightsM, antennaM) + 1;
  let [deficitMUnits, overDuctsM] = [0, antennaM];
  for (const profile of mUnits) {
    const atAntenna = interpolate(heightsM, profile, antennaM);
    let lingering = first - 1;
    for (let level = first; level < heightsM.length; level++) {
      if (profile[level]! >= atAntenna + ESCAPE_M_UNITS) continue;
      deficitMUnits = Math.max(deficitMUnits, atAntenna - profile[level]!);
      lingering = level;
    }
    // In a vacuum over a flat earth M never rises, but nothing turns a wave back either.
    if (lingering + 1 === heightsM.length) continue;
    const share = (atAntenna + ESCAPE_M_UNITS - profile[lingering]!) / (profile[lingering + 1]! - profile[lingering]!);
    overDuctsM = Math.max(overDuctsM, heightsM[lingering]! + share * (heightsM[lingering + 1]! - heightsM[lingering]!));
  }
  if (deficitMUnits < 1e-6) return { trappingRad: 0, overDuctsM };

  for (const profile of mUnits) {
    if (profile.at(-1)! < interpolate(heightsM, profile, antennaM) + ESCAPE_M_UNITS) overDuctsM = Infinity;
    for (let level = first; heightsM[level - 1]! < overDuctsM + GREATEST_RISE_M && level < heightsM.length; level++)
      if (profile[level]! < profile[level - 1]!) overDuctsM = Math.max(overDuctsM, heightsM[level]!);
  }
  return { trappingRad: snellAngleRad(deficitMUnits), overDuctsM };
}

/** Whether M falls with height anywhere, even where that holds none of the antenna's waves. */
export function hasTrappingLayer({ mUnits }: Medium): boolean {
  for (const profile of mUnits) {
    for (let level = 1; level < profile.length; level++) if (profile[level]! < profile[level - 1]!) return true;
  }
  return false;
}
