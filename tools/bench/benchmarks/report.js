// What the figures and the report add to a run of the sector.
import { timeRun, timeSolving } from '../commands.js';

export const goals = { 'seconds added': 'under 4' };

export async function round({ sector }) {
  const [without, withReport] = [await timeSolving(sector), await timeRun(sector, '--workers', '2')];
  return { 'seconds added': withReport.seconds - without.seconds, 'peak MB': withReport.megabytes };
}
