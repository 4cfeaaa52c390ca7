import { intervalOf, type Medium } from 'anaprop/plugin';

/** As `profileAt`, but into an array that the caller reuses. Making a typed array costs more than filling it. */
export function writeProfile(out: Float64Array, { rangesM, mUnits }: Medium, rangeM: number): Float64Array {
  const node = intervalOf(rangesM, rangeM);
  const near = mUnits[node]!;
  const far = mUnits[node + 1] ?? near;
  const widthM = (rangesM[node + 1] ?? 0) - rangesM[node]!;
  const fraction = widthM > 0 ? Math.min(Math.max((rangeM - rangesM[node]!) / widthM, 0), 1) : 0;
  for (let level = 0; level < out.length; level++) out[level] = near[level]! + fraction * (far[level]! - near[level]!);
  return out;
}
