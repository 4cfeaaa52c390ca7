import { isInputError, PluginError, type Place } from '@anaprop/core';
import type { Interpolator, StationSample, StationWeights } from './interpolator.ts';

const SUM_TOLERANCE = 1e-6;

/** Fits an interpolator, and holds it to its contract at every place: weights that stray would shift N unseen. */
export function fitWeights(
  interpolator: Interpolator,
  name: string,
  samples: readonly StationSample[],
): StationWeights {
  const blamed = <Result>(call: () => Result): Result => {
    try {
      return call();
    } catch (error) {
      if (isInputError(error) || (error instanceof Error && error.name === 'PluginError')) throw error;
      throw new PluginError('interpolator', name, error);
    }
  };
  const weightsAt = blamed(() => interpolator.fit(samples));
  return (place) => blamed(() => checked(weightsAt(place), samples.length, place));
}

function checked(weights: ArrayLike<number>, count: number, place: Place): ArrayLike<number> {
  if (weights.length !== count) throw new Error(`it gave ${weights.length} weights for ${count} stations.`);
  let sum = 0;
  for (let station = 0; station < count; station++) sum += weights[station]!;
  if (Math.abs(sum - 1) <= SUM_TOLERANCE) return weights;

  const fault = Number.isFinite(sum) ? `sum to ${sum}, not 1` : 'are not all finite numbers';
  throw new Error(`its weights at ${place.latitude.toFixed(4)}°, ${place.longitude.toFixed(4)}° ${fault}.`);
}
