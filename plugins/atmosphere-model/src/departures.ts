// Adds soundings' departures to a profile of the model, without making a duct that neither of them has.
import { SAFE_FALL_N_UNITS_PER_M } from './column.ts';
import { addTo, HEIGHTS_M } from './profiles.ts';

/** One sounding, on the shared heights. */
export interface Departure {
  readonly sondeNUnits: Float64Array;
  /** The sounding less the model at its station. */
  readonly changeNUnits: Float64Array;
}

/**
 * A departure has the model's layers at the station in it, reversed. Where the model's layers lie at other heights, the
 * sum could fall faster than either the model or the sonde does. So in each layer N may fall no faster than the
 * steepest of: the model here, the weighted mean of the model and the sondes, and a rate that is safely short of
 * trapping. What is held back is made up in the layers above. At a station the result is the sounding itself.
 */
export function corrected(
  modelNUnits: Float64Array,
  departures: readonly (Departure & { readonly weight: number })[],
): Float64Array {
  if (departures.length === 0) return modelNUnits;
  const nUnits = modelNUnits.slice();
  const meanNUnits = modelNUnits.slice();
  for (const { weight, changeNUnits, sondeNUnits } of departures) {
    addTo(nUnits, weight, changeNUnits);
    addTo(meanNUnits, weight, sondeNUnits);
    addTo(meanNUnits, -weight, modelNUnits);
  }
  for (let level = 1; level < nUnits.length; level++) {
    const greatestFall = Math.max(
      modelNUnits[level - 1]! - modelNUnits[level]!,
      meanNUnits[level - 1]! - meanNUnits[level]!,
      SAFE_FALL_N_UNITS_PER_M * (HEIGHTS_M[level]! - HEIGHTS_M[level - 1]!),
    );
    nUnits[level] = Math.max(nUnits[level]!, nUnits[level - 1]! - greatestFall);
  }
  return nUnits;
}
