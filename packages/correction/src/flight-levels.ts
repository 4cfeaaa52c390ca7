/* A flight level names a pressure: the one that the ICAO standard atmosphere has at that many hundred feet. */
import { pressureOfAltitudeHpa, STANDARD_WEATHER, type WeatherColumn } from '@anaprop/atmosphere';
import type { Warn } from '@anaprop/core';

/** Gives the height above mean sea level of a flight level, where a plot lies. */
export type FlightLevels = (flightLevel: number, azimuthDeg: number, rangeM: number) => number;

const METRES_PER_LEVEL = 30.48;

/**
 * Finds each level in the weather above its target. The first time that this is only the standard atmosphere, it warns.
 * @param whyStandard The start of that warning.
 */
export function flightLevelsIn(
  weatherAt: (azimuthDeg: number, groundRangeM: number) => WeatherColumn,
  whyStandard: string,
  warn: Warn | undefined,
): FlightLevels {
  let hasWarned = false;
  return (flightLevel, azimuthDeg, rangeM) => {
    const altitudeM = flightLevel * METRES_PER_LEVEL;
    // Pressure changes so slowly across the map that a flat earth places the target well enough.
    const weather = weatherAt(azimuthDeg, Math.sqrt(Math.max(rangeM ** 2 - altitudeM ** 2, 0)));
    if (weather.isStandard && !hasWarned) {
      hasWarned = true;
      const consequence = 'flight levels become heights by the standard atmosphere, and may be hundreds of metres out';
      warn?.(`${whyStandard}, so ${consequence}.`);
    }
    return weather.heightAtPressureM(pressureOfAltitudeHpa(altitudeM));
  };
}

export const standardFlightLevels = (whyStandard: string, warn: Warn | undefined): FlightLevels =>
  flightLevelsIn(() => STANDARD_WEATHER, whyStandard, warn);
