// The volume at every 3° of azimuth, without the report, as a whole process.
import { timeSolving } from '../commands.js';
import { VOLUME, withScan } from '../scenarios.js';

export const goals = { 'baseline radials': 'at most 18', 'peak MB': 'under 400' };
export const mostRounds = 3;

export async function round({ baseline }) {
  const baselineSeconds = baseline();
  const { seconds, megabytes } = await timeSolving(withScan(VOLUME, { azimuth_deg: { from: 0, to: 357, step: 3 } }));
  return { seconds, 'baseline radials': seconds / baselineSeconds, 'peak MB': megabytes };
}
