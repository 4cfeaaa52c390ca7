/* A flight level names a pressure: the one that the ICAO standard atmosphere has at that many hundred feet. */
import { pressureOfAltitudeHpa, STANDARD_WEATHER, type WeatherColumn } from '@anaprop/atmosphere';
import { DEG_PER_RAD, RAD_PER_DEG, type Warn } from '@anaprop/core';
import { FLIGHT_LEVELS } from '@anaprop/plots';

/** Gives the height above mean sea level of a flight level, where a plot lies. */
export type FlightLevels = (flightLevel: number, azimuthDeg: number, rangeM: number) => number;

const METRES_PER_LEVEL = 30.48;
/**
 * Heights are worked out at the corners of a grid, as plots need them, and are linear in between. A surface of equal
 * pressure is so smooth that this costs about a metre, where a level is reported in steps of 7.6 m at best.
 */
const GRID_STEP_M = 20_000;
const LEVEL_STEP = 5;
const LOWEST_STEP = Math.floor(FLIGHT_LEVELS[0] / LEVEL_STEP);
const HIGHEST_STEP = Math.floor(FLIGHT_LEVELS[1] / LEVEL_STEP) + 1;
const FARTHEST_M = 1e6;
/** How far beyond a plot the weather may be asked for. */
export const WEATHER_MARGIN_M = Math.SQRT2 * GRID_STEP_M;

/** The heights of flight levels over one point of the grid. */
class LevelColumn {
  /** NaN until it is needed. */
  private readonly heightsM = new Float32Array(HIGHEST_STEP - LOWEST_STEP + 1).fill(NaN);

  constructor(private readonly weather: WeatherColumn) {}

  heightM(flightLevel: number): number {
    const below = Math.floor(flightLevel / LEVEL_STEP);
    const lowM = this.atStep(below);
    return lowM + (flightLevel / LEVEL_STEP - below) * (this.atStep(below + 1) - lowM);
  }

  private atStep(step: number): number {
    const { heightsM, weather } = this;
    const index = step - LOWEST_STEP;
    if (Number.isNaN(heightsM[index])) {
      heightsM[index] = weather.heightAtPressureM(pressureOfAltitudeHpa(step * LEVEL_STEP * METRES_PER_LEVEL));
    }
    return heightsM[index]!;
  }
}

/**
 * Finds each level in the weather above its target. The first time that this is only the standard atmosphere, it warns.
 * @param whyStandard The start of that warning.
 */
export function flightLevelsIn(
  weatherAt: (azimuthDeg: number, groundRangeM: number) => WeatherColumn,
  whyStandard: string,
  warn: Warn | undefined,
): FlightLevels {
  const columns = new Map<number, LevelColumn>();
  let standard: LevelColumn | undefined;

  /** The column that lies this many steps east and north of the radar. */
  function columnAt(east: number, north: number): LevelColumn {
    const key = 1000 * east + north;
    let column = columns.get(key);
    if (column) return column;
    const weather = weatherAt(Math.atan2(east, north) * DEG_PER_RAD, Math.hypot(east, north) * GRID_STEP_M);
    if (weather.isStandard && !standard) {
      const consequence = 'flight levels become heights by the standard atmosphere, and may be hundreds of metres out';
      warn?.(`${whyStandard}, so ${consequence}.`);
    }
    column = weather.isStandard ? (standard ??= new LevelColumn(weather)) : new LevelColumn(weather);
    columns.set(key, column);
    return column;
  }

  return (flightLevel, azimuthDeg, rangeM) => {
    // A flat earth places the target well enough. The limit keeps absurd ranges from filling the grid without end.
    const groundM = Math.min(Math.sqrt(Math.max(rangeM ** 2 - (flightLevel * METRES_PER_LEVEL) ** 2, 0)), FARTHEST_M);
    const x = (groundM / GRID_STEP_M) * Math.sin(azimuthDeg * RAD_PER_DEG);
    const y = (groundM / GRID_STEP_M) * Math.cos(azimuthDeg * RAD_PER_DEG);
    const [west, south] = [Math.floor(x), Math.floor(y)];
    const alongRow = (north: number) => {
      const westM = columnAt(west, north).heightM(flightLevel);
      return westM + (x - west) * (columnAt(west + 1, north).heightM(flightLevel) - westM);
    };
    const southM = alongRow(south);
    return southM + (y - south) * (alongRow(south + 1) - southM);
  };
}

export const standardFlightLevels = (whyStandard: string, warn: Warn | undefined): FlightLevels =>
  flightLevelsIn(() => STANDARD_WEATHER, whyStandard, warn);
