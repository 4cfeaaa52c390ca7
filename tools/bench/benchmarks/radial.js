// The baseline's case, on the grid that the solver chooses.
import { timeRadialCase } from '../solver.js';

export const goals = { "times the baseline's speed": 'at least 20', 'dB from the reference': 'at most 0.25' };

export async function round({ baseline }) {
  const baselineSeconds = baseline();
  const { seconds, missDb } = await timeRadialCase({ type: 'sspe' });
  return {
    ms: 1000 * seconds,
    "times the baseline's speed": baselineSeconds / seconds,
    'dB from the reference': missDb,
  };
}
