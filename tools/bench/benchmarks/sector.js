// The paper's sector, as a whole process.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { timeSolving } from '../commands.js';

export const goals = { 'baseline radials': 'at most 8', 'peak MB': 'under 400' };

const errorsOf = ({ out }) => readFileSync(join(out, 'errors.csv'));

export async function round({ baseline, sector }) {
  const baselineSeconds = baseline();
  const [two, one] = [await timeSolving(sector, 2), await timeSolving(sector, 1)];
  if (!errorsOf(one).equals(errorsOf(two))) throw new Error('One worker and two gave different errors.csv.');
  return {
    seconds: two.seconds,
    'baseline radials': two.seconds / baselineSeconds,
    'two workers over one': one.seconds / two.seconds,
    'peak MB': two.megabytes,
  };
}
