// The cost of one step of the march, on the baseline's own grid.
import { timeRadialCase } from '../solver.js';

const BASELINE_GRID = { type: 'sspe', range_step_m: 100, height_points: 8192, top_m: 4096 };
const BASELINE_STEPS = 1500;

export const goals = { "times the baseline's speed": 'at least 5' };

export async function round({ baseline }) {
  const baselineSeconds = baseline();
  const { seconds, missDb } = await timeRadialCase(BASELINE_GRID);
  return {
    "the baseline's seconds": baselineSeconds,
    'µs a step': (1e6 * seconds) / BASELINE_STEPS,
    "times the baseline's speed": baselineSeconds / seconds,
    'dB from the reference': missDb,
  };
}
