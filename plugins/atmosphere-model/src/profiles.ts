// A node's column, on the heights that all profiles share.
import { exponentialProfile, type WeatherProfile } from '@anaprop/plugin';
import { HYPSOMETRIC_M_PER_K, SURFACE_LAYER_M, ZERO_CELSIUS_K, type Column, type Sample } from './column.ts';

/** Beyond a column's ends, N follows the mean atmosphere of ITU-R P.453. */
const STANDARD_SCALE_HEIGHT_M = 7350;
const STANDARD_LAPSE_K_PER_M = 0.0065;
/** The weather is given up to here, and the host continues it. */
const WEATHER_TOP_M = 32_000;

function sharedHeightsM(): Float64Array {
  const heightsM = [-500, -400, -300, -200, -100, -50, -20, 0, 2];
  // Ducts are thin and low, so the steps are 5 m at first. They grow to 1% of the height, and faster above 5 km.
  for (let heightM = 5; heightM < WEATHER_TOP_M;) {
    heightsM.push(heightM);
    heightM += Math.round(Math.max(5, heightM * (heightM < 5000 ? 0.01 : 0.025)));
  }
  const higherM = exponentialProfile(400, STANDARD_SCALE_HEIGHT_M).heightsM.filter(
    (heightM) => heightM > WEATHER_TOP_M,
  );
  return Float64Array.from([...heightsM, ...higherM]);
}

export const HEIGHTS_M = sharedHeightsM();
export const WEATHER_HEIGHTS_M = HEIGHTS_M.filter((heightM) => heightM < WEATHER_TOP_M);

/** The value at each height. `between` gives it within the samples, and `beyond` past the first or the last. */
function resampled(
  samples: readonly Sample[],
  heightsM: Float64Array,
  between: (lower: Sample, upper: Sample, fraction: number) => number,
  beyond: (end: Sample, riseM: number) => number,
): Float64Array {
  let next = 0;
  return heightsM.map((heightM) => {
    while (next < samples.length && samples[next]!.heightM <= heightM) next++;
    const [lower, upper] = [samples[next - 1], samples[next]];
    if (lower && upper) return between(lower, upper, (heightM - lower.heightM) / (upper.heightM - lower.heightM));
    const end = (lower ?? upper)!;
    return beyond(end, heightM - end.heightM);
  });
}

/** N is exponential between levels. A straight line would be 1 N-unit too high between levels that are far apart. */
export function refractivityOf(samples: readonly Sample[]): Float64Array {
  return resampled(
    samples,
    HEIGHTS_M,
    (lower, upper, fraction) => lower.nUnits * (upper.nUnits / lower.nUnits) ** fraction,
    (end, riseM) => end.nUnits * Math.exp(-riseM / STANDARD_SCALE_HEIGHT_M),
  );
}

/** The column's N without the layer next to the ground, in whose place the air above is continued down. */
export function freeRefractivityOf({ samples, groundM = -Infinity }: Column): Float64Array {
  const free = samples.filter(({ heightM }) => heightM >= groundM + SURFACE_LAYER_M);
  return refractivityOf(free.length > 0 ? free : samples);
}

export type Weather = Omit<WeatherProfile, 'heightsM'>;

/** Beyond the ends the air is hydrostatic. It warms at the standard rate downward, and keeps its temperature upward. */
export function weatherOf({ samples }: Column): Weather {
  const temperatureBeyondK = (end: Sample, riseM: number) =>
    end.temperatureK - STANDARD_LAPSE_K_PER_M * Math.min(riseM, 0);
  const pressureRatio = (end: Sample, riseM: number) =>
    Math.exp(-riseM / (HYPSOMETRIC_M_PER_K * temperatureBeyondK(end, riseM / 2)));
  return {
    pressureHpa: resampled(
      samples,
      WEATHER_HEIGHTS_M,
      (lower, upper, fraction) => lower.pressureHpa * (upper.pressureHpa / lower.pressureHpa) ** fraction,
      (end, riseM) => end.pressureHpa * pressureRatio(end, riseM),
    ),
    temperatureC: resampled(
      samples,
      WEATHER_HEIGHTS_M,
      (lower, upper, fraction) =>
        lower.temperatureK + fraction * (upper.temperatureK - lower.temperatureK) - ZERO_CELSIUS_K,
      (end, riseM) => temperatureBeyondK(end, riseM) - ZERO_CELSIUS_K,
    ),
    vapourHpa: resampled(
      samples,
      WEATHER_HEIGHTS_M,
      (lower, upper, fraction) => lower.vapourHpa + fraction * (upper.vapourHpa - lower.vapourHpa),
      (end, riseM) => end.vapourHpa * pressureRatio(end, riseM) ** (riseM > 0 ? 4 : 1),
    ),
  };
}

/** Adds a multiple of one profile to another. */
export function addTo(sum: Float64Array, weight: number, values: Float64Array): void {
  for (let level = 0; level < sum.length; level++) sum[level]! += weight * values[level]!;
}
