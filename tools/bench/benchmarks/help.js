// How quickly the command starts.
import { timeCommand } from '../commands.js';
import { median, timeNode } from '../measure.js';

export const goals = { 'seconds over bare node': 'at most 0.3' };

export async function round() {
  const extras = [];
  for (let repeat = 0; repeat < 3; repeat++) {
    extras.push((await timeCommand('--help')).seconds - (await timeNode(['--eval', '0'])).seconds);
  }
  return { 'seconds over bare node': median(extras) };
}
