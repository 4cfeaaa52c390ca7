/*
 * The layers that can hold the antenna's waves down. Each profile is judged against its own M at the antenna's height,
 * since air that changes with range by the same amount at every height bends no ray.
 */
import { interpolate, intervalOf, snellAngleRad, type Medium } from 'anaprop/plugin';

/** Once M has risen by this much over its value at the antenna, even a level wave is climbing at 0.17°. */
const ESCAPE_M_UNITS = 4.5;
/** A duct may rise along the path with the waves in it, by up to this much from one profile to the next. */
const GREATEST_RISE_M = 250;

/** Returns the steepest launch angle that a duct can turn back, and the height over which every wave goes on rising. */
export function findDucts({ heightsM, mUnits }: Medium, antennaM: number): { trappingRad: number; overDuctsM: number } {
  const first = intervalOf(heightsM, antennaM) + 1;
  let [deficitMUnits, overDuctsM] = [0, antennaM];
  for (const profile of mUnits) {
    const atAntenna = interpolate(heightsM, profile, antennaM);
    let lastLowLevel = first - 1;
    for (let level = first; level < heightsM.length; level++) {
      if (profile[level]! >= atAntenna + ESCAPE_M_UNITS) continue;
      deficitMUnits = Math.max(deficitMUnits, atAntenna - profile[level]!);
      lastLowLevel = level;
    }
    // M never rises enough in this profile. In a vacuum over a flat earth, for one, nothing turns a wave back either.
    if (lastLowLevel + 1 === heightsM.length) continue;
    const share =
      (atAntenna + ESCAPE_M_UNITS - profile[lastLowLevel]!) / (profile[lastLowLevel + 1]! - profile[lastLowLevel]!);
    overDuctsM = Math.max(
      overDuctsM,
      heightsM[lastLowLevel]! + share * (heightsM[lastLowLevel + 1]! - heightsM[lastLowLevel]!),
    );
  }
  if (deficitMUnits < 1e-6) return { trappingRad: 0, overDuctsM };

  // There is a duct. Raise the height over every layer in which the duct's waves could be carried on upward.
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
