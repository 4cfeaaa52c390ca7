// Inputs that can be used, and are probably not what the user meant.
import type { Warn } from '@anaprop/core';
import type { Station } from '../station.ts';
import { HOUR_MS } from '../readers/times.ts';
import type { Sounding } from './sounding.ts';

/** Launches for one synoptic hour lie closer together than this. */
const SAME_WEATHER_MS = 3 * HOUR_MS;
/** About the spacing of a dense national network. */
const FAR_M = 300_000;
/** More than the weather changes between a radar and its nearest station, and worth 3 N-units. */
const SUSPECT_HPA = 10;
const PRESSURE_SCALE_HEIGHT_M = 8000;

export function warnOfTimes(stations: readonly Station[], warn: Warn): void {
  const timed = stations.filter((station) => station.time).sort((a, b) => Date.parse(a.time!) - Date.parse(b.time!));
  const [first, last] = [timed[0], timed.at(-1)];
  if (!first || !last || Date.parse(last.time!) - Date.parse(first.time!) <= SAME_WEATHER_MS) return;
  warn(
    `The soundings are not of one time: ${first.id} is of ${first.time!}, and ${last.id} of ${last.time!}. ` +
      'They are mixed as if they were. Set atmosphere.time to keep only those of one hour.',
  );
}

export function warnOfDistance(nearest: Station, rangeM: number, warn: Warn): void {
  if (rangeM <= FAR_M) return;
  warn(
    `The nearest sounding, ${nearest.id}, is ${Math.round(rangeM / 1000)} km from the radar, and may say little of ` +
      'the air there. Check both positions: south and west are negative.',
  );
}

/** Weather reports give the pressure reduced to sea level, which on a hill is tens of hPa more than the air's. */
export function warnOfPressure(observedHpa: number, sensorHeightM: number, { levels }: Sounding, warn: Warn): void {
  const { pressureHpa, heightM } = levels.findLast((level) => level.heightM <= sensorHeightM) ?? levels[0]!;
  if (pressureHpa === null) return;
  const expectedHpa = pressureHpa * Math.exp((heightM - sensorHeightM) / PRESSURE_SCALE_HEIGHT_M);
  if (Math.abs(observedHpa - expectedHpa) <= SUSPECT_HPA) return;
  warn(
    `The surface observation gives ${observedHpa} hPa at ${sensorHeightM} m, where the nearest sounding has ` +
      `${Math.round(expectedHpa)}. Give the pressure at the sensor, not reduced to sea level, and check its height_m.`,
  );
}
