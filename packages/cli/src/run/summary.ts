import { join } from 'node:path';
import type { ErrorRow } from '@anaprop/radar';
import type { RunSummary } from '@anaprop/runner';
import { formatDuration } from './progress-bar.ts';

const FAILURES_SHOWN = 20;

const count = (number: number, noun: string) => `${number} ${noun}${number === 1 ? '' : 's'}`;

function span(values: readonly (number | null)[], decimals: number, unit: string): string {
  const known = values.filter((value) => value !== null).sort((a, b) => a - b);
  if (known.length === 0) return 'unknown';
  const [lowest, highest] = [known[0]!, known.at(-1)!].map((value) =>
    (Number(value.toFixed(decimals)) + 0).toFixed(decimals),
  );
  return lowest === highest ? `${lowest!}${unit}` : `${lowest!} to ${highest!}${unit}`;
}

function qualityLine(rows: readonly ErrorRow[]): string {
  const cells = new Map<string, number>();
  for (const { quality } of rows) cells.set(quality, (cells.get(quality) ?? 0) + 1);
  const parts = [...cells].sort(([, a], [, b]) => b - a).map(([quality, number]) => `${number} ${quality}`);
  return `${count(rows.length, 'cell')}: ${parts.join(', ')}.`;
}

/** The beam's errors mean little where it is not clear, so the ray's speak for a scan that is mostly not clear. */
function errorsLines(rows: readonly ErrorRow[]): string[] {
  const clear = rows.filter((row) => row.quality === 'clear');
  const unblocked = rows.filter((row) => row.quality !== 'blocked');
  const [cells, prefix, title] =
    2 * clear.length >= unblocked.length
      ? ([clear, '', 'Errors in the clear cells'] as const)
      : ([unblocked, 'ray_', "The ray's errors"] as const);
  if (cells.length === 0) return [];
  const range = span(
    cells.map((row) => row[`${prefix}slant_range_error_m`]),
    1,
    ' m',
  );
  const elevation = span(
    cells.map((row) => row[`${prefix}elevation_error_deg`]),
    3,
    '°',
  );
  return [`${title} (true minus apparent): slant range ${range}, elevation ${elevation}.`];
}

export function summaryText(
  { radials, computed, reused, failures, result }: RunSummary,
  out: string,
  seconds: number,
): string {
  const failed = failures.length > 0 ? `, ${failures.length} failed` : '';
  const names = new Set(result.manifest.files.map(({ path }) => path.replace(/\/.*/, '/')));
  const lines = [
    `${count(radials, 'radial')} in ${formatDuration(seconds)}: ${computed} computed, ${reused} reused${failed}.`,
    qualityLine(result.rows),
    ...errorsLines(result.rows),
    `Wrote ${[...names, 'manifest.json'].join(', ')} in ${out}`,
  ];
  return `${lines.join('\n')}\n`;
}

export function failuresText({ radials, failures }: RunSummary, out: string): string {
  const lines = failures
    .slice(0, FAILURES_SHOWN)
    .map(({ azimuth_deg, elevation_deg, cause }) => `  azimuth ${azimuth_deg}°, elevation ${elevation_deg}°: ${cause}`);
  if (failures.length > FAILURES_SHOWN) lines.push(`  and ${failures.length - FAILURES_SHOWN} more`);
  return [
    `The result is partial: ${failures.length} of ${radials} radials failed, and have no rows.`,
    ...lines,
    `They are listed in ${join(out, 'manifest.json')}. The same command tries only these again.`,
  ].join('\n');
}
