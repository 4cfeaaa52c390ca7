/** Two stations: how far apart they are, and half the mean square of their difference in N over all heights. */
export interface Pair {
  readonly distanceM: number;
  readonly semivariance: number;
}

/** Four stations make this many pairs. Fewer are too few to show a variogram's shape. */
const FEWEST_PAIRS = 6;
const TRIAL_RANGES = 40;

export function semivariance(first: Float64Array, second: Float64Array): number {
  return first.reduce((sum, nUnits, level) => sum + (nUnits - second[level]!) ** 2, 0) / (2 * first.length || 1);
}

/**
 * The exponential variogram, 1 − exp(−d/range), whose range best fits the pairs by least squares. Its sill does not
 * change the weights, and it has no nugget, so that kriging is exact at a station. Without the evidence for a range
 * it is very nearly linear.
 */
export function fitVariogram(pairs: readonly Pair[]): (distanceM: number) => number {
  const distancesM = pairs.map((pair) => pair.distanceM).sort((a, b) => a - b);
  const longestM = 10 * (distancesM.at(-1) ?? 1);
  if (pairs.length < FEWEST_PAIRS) return exponential(longestM);

  // A range far below the stations' spacing cannot be told from noise, and would leave a spike at each station.
  const shortestM = distancesM[distancesM.length >> 1]! / 4;
  let best = { model: exponential(longestM), explained: 0 };
  for (let trial = 0; trial <= TRIAL_RANGES; trial++) {
    const model = exponential(longestM * (shortestM / longestM) ** (trial / TRIAL_RANGES));
    const explained = explainedSquares(pairs, model);
    if (explained > best.explained) best = { model, explained };
  }
  return best.model;
}

function exponential(rangeM: number): (distanceM: number) => number {
  return (distanceM) => -Math.expm1(-distanceM / rangeM);
}

/** The sum of squares that the model accounts for at its best sill, (Σ γ·g)² / Σ g². */
function explainedSquares(pairs: readonly Pair[], model: (distanceM: number) => number): number {
  let products = 0;
  let squares = 0;
  for (const pair of pairs) {
    const shape = model(pair.distanceM);
    products += shape * pair.semivariance;
    squares += shape * shape;
  }
  return products ** 2 / squares;
}
