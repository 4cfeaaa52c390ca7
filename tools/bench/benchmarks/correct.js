// A million plots, corrected from a result folder.
import { millionPlots, timeCommand, timeSolving } from '../commands.js';
import { overSea } from '../scenarios.js';

export const goals = { 'seconds for a million plots': 'under 10', 'peak MB': 'under 200' };
export const mostRounds = 3;

export async function round() {
  const scan = {
    azimuth_deg: { from: 0, to: 330, step: 30 },
    elevation_deg: [2, 3, 4, 5],
    echo_time_ms: { from: 0.1, to: 1, step: 0.1 },
  };
  const { out } = await timeSolving(overSea(scan));
  const { seconds, megabytes } = await timeCommand('correct', out, millionPlots([2, 5], 149_000));
  return { 'seconds for a million plots': seconds, 'peak MB': megabytes };
}
