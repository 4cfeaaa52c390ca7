// One launch out of a table of 3.4 million levels, as a whole process.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { timeCommand } from '../commands.js';
import { scratchFolder } from '../measure.js';

export const goals = { seconds: 'at most 5' };
export const mostRounds = 2;

export async function round() {
  const levels = Array.from({ length: 100 }, (_, level) => `,${100 * level}.00,${(320 - 2.1 * level).toFixed(2)}\n`);
  const launches = Array.from({ length: 34_000 }, (_, launch) => {
    const time = new Date(launch * 12 * 3_600_000).toISOString();
    return time + levels.join('');
  });
  const path = join(scratchFolder(), 'record.csv');
  writeFileSync(path, `time,height_m,n_units\n${launches.join('')}`);
  const { seconds, megabytes } = await timeCommand('sounding', path, '--time', '2000-01-01T12:00Z');
  return { seconds, 'peak MB': megabytes };
}
