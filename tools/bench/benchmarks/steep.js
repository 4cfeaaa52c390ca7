// A steep beam should cost little more than a level one.
import { timeBeam } from '../solver.js';

export const goals = { 'cost at 10° over that at 1°': 'at most 3', 'degrees from the ray at 10°': 'at most 0.005' };

export async function round() {
  const [level, steep] = [await timeBeam(1), await timeBeam(10)];
  return {
    'ms at 1°': 1000 * level.seconds,
    'cost at 10° over that at 1°': steep.seconds / level.seconds,
    'degrees from the ray at 10°': steep.missDeg,
  };
}
