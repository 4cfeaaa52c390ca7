/* What a command says of the radials of a scan: how many were computed, and which failed. */
import { join } from 'node:path';
import type { RunSummary } from '@anaprop/runner';
import { formatDuration } from './progress-bar.ts';

type Counts = Omit<RunSummary, 'result'>;

const FAILURES_SHOWN = 20;

export const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;

export function countsLine({ radials, computed, reused, failures }: Counts, seconds: number): string {
  const failed = failures.length > 0 ? `, ${failures.length} failed` : '';
  return `${count(radials, 'radial')} in ${formatDuration(seconds)}: ${computed} computed, ${reused} reused${failed}.`;
}

export function failuresText({ radials, failures }: Counts, out: string, manifestFile = 'manifest.json'): string {
  const lines = failures
    .slice(0, FAILURES_SHOWN)
    .map(({ azimuth_deg, elevation_deg, cause }) => `  azimuth ${azimuth_deg}°, elevation ${elevation_deg}°: ${cause}`);
  if (failures.length > FAILURES_SHOWN) lines.push(`  and ${failures.length - FAILURES_SHOWN} more`);
  return [
    `The result is partial: ${failures.length} of ${radials} radials failed, and have no rows.`,
    ...lines,
    `They are listed in ${join(out, manifestFile)}. The same command tries only these again.`,
  ].join('\n');
}
