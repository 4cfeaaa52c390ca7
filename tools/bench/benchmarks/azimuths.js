// Time should grow in proportion to the scan, and memory hardly at all.
import { timeSolving } from '../commands.js';
import { withScan } from '../scenarios.js';

export const goals = { 'time of ten times as many': 'at most 11', 'memory of ten times as many': 'at most 1.3' };
export const mostRounds = 2;

export async function round({ sector }) {
  const { azimuth_deg } = sector.scan;
  const denser = withScan(sector, { azimuth_deg: { ...azimuth_deg, step: azimuth_deg.step / 10 } });
  const [few, many] = [await timeSolving(sector), await timeSolving(denser)];
  return {
    'time of ten times as many': many.seconds / few.seconds,
    'memory of ten times as many': many.megabytes / few.megabytes,
  };
}
