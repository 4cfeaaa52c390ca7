// A ground station logs while the sonde is checked indoors and carried outside. Those rows are not the air at the
// ground, and beside the first rows of the ascent they would make a false duct.

/** The sonde has certainly left the ground by this height above its first row. */
const AIRBORNE_M = 100;
/** A sonde may be carried up or down a few storeys before its release. */
const CARRIED_M = 25;
/** A balloon climbs about 5 m a second, and a barometer at rest wanders by less than this from row to row. */
const LEAST_CLIMB_M = 1.5;
const LEAST_ROWS = 3;

/** How many rows were logged before the launch. `altitudesM` are those of the rows, in the file's order. */
export function rowsBeforeLaunch(altitudesM: readonly number[]): number {
  const groundM = altitudesM[0]!;
  const at = (row: number): number => altitudesM[row] ?? NaN;
  const airborne = altitudesM.findIndex((altitudeM, row) => Math.min(altitudeM, at(row + 1)) > groundM + AIRBORNE_M);
  if (airborne < 0) return 0;

  // Walk back down the ascent for as long as the rows still climb. A slow platform, such as a drone, climbs less.
  const earlier = Math.max(airborne - 10, 0);
  const climbM = Math.min(LEAST_CLIMB_M, (at(airborne) - at(earlier)) / (airborne - earlier) / 4);
  const restingM = altitudesM.slice(0, airborne).sort((first, second) => first - second)[airborne >> 1]!;
  for (let launch = airborne; launch >= LEAST_ROWS; launch--) {
    const isClimbing = at(launch) - at(launch - 1) > climbM || at(launch) - at(launch - 2) > 2 * climbM;
    // Rows that climb as steadily as the rest are part of the profile.
    const hasWaited = at(launch) - groundM < Math.min((climbM * launch) / 2, 2 * CARRIED_M);
    if (isClimbing || !hasWaited || at(launch) > restingM + CARRIED_M) continue;
    // In a file that starts aloft and goes down before it goes up, the first rows are part of it too.
    const lowCount = altitudesM.slice(0, launch).filter((altitudeM) => altitudeM < at(launch) - 2 * CARRIED_M).length;
    return lowCount < launch / 10 ? launch : 0;
  }
  return 0;
}
