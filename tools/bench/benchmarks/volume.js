// An ordinary radar's volume, as a whole process.
import { timeSolving } from '../commands.js';
import { VOLUME } from '../scenarios.js';

export const goals = { 'baseline radials': 'at most 10' };
export const mostRounds = 3;

export async function round({ baseline }) {
  const baselineSeconds = baseline();
  const { seconds, megabytes } = await timeSolving(VOLUME);
  return { seconds, 'baseline radials': seconds / baselineSeconds, 'peak MB': megabytes };
}
