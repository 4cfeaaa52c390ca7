import { counted } from '@anaprop/core';
import {
  describeAirOf,
  describeHeadline,
  describeReporting,
  groundErrorM,
  measuresElevation,
  STEADY_HEIGHT_M,
  steadyFromDeg,
  summarizeMultipath,
  viewOf,
  type ErrorRow,
  type Result,
} from '@anaprop/result';
import type { RunSummary } from '@anaprop/runner';
import { countsLine } from './counts.ts';

/** From the least value of a quantity to the greatest. Some row must have one. */
function span(rows: readonly ErrorRow[], valueOf: (row: ErrorRow) => number | null, decimals: number): string {
  let [least, most] = [Infinity, -Infinity];
  for (const row of rows) {
    const value = valueOf(row);
    if (value === null) continue;
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  const ends = new Set([least, most].map((value) => (Number(value.toFixed(decimals)) + 0).toFixed(decimals)));
  return [...ends].join(' to ');
}

function qualityLine(rows: readonly ErrorRow[]): string {
  const cells = new Map<string, number>();
  for (const { quality } of rows) cells.set(quality, (cells.get(quality) ?? 0) + 1);
  const parts = [...cells].sort(([, a], [, b]) => b - a).map(([quality, number]) => `${number} ${quality}`);
  return `${counted(rows.length, 'cell')}: ${parts.join(', ')}.`;
}

function headlineLines(result: Result): string[] {
  const headline = describeHeadline(result);
  return headline ? [headline, 'The ± is one standard deviation, from not knowing the air exactly.'] : [];
}

function errorsLines({ manifest, rows }: Result): string[] {
  const unblocked = rows.filter((row) => row.quality !== 'blocked');
  if (unblocked.length === 0) return ['Land blocks every cell, so there are no errors to give.'];
  const errors = [`slant range ${span(unblocked, (row) => row.slant_range_error_m, 1)} m`];
  if (measuresElevation(manifest.scenario)) {
    errors.push(`elevation ${span(unblocked, (row) => row.elevation_error_deg, 3)}°`);
    errors.push(`height ${span(unblocked, (row) => row.height_error_m, 0)} m`);
  } else {
    errors.push(`ground position ${span(unblocked, groundErrorM, 0)} m`);
  }
  return [`To add to what the radar reports: ${errors.join(', ')}.`, describeReporting(manifest)];
}

function multipathLines({ manifest, rows }: Result): string[] {
  if (!measuresElevation(manifest.scenario)) return [];
  if (manifest.rays_only) return ['Multipath was not computed, since this run traced rays only.'];
  const multipath = summarizeMultipath(rows);
  if (!multipath) return [];
  const { cells, steadyCells, medianDeg, medianM, largestM } = multipath;
  const fromDeg = steadyCells < cells ? steadyFromDeg(rows) : undefined;
  const allFrom = fromDeg === undefined ? '' : `, and in all of them from ${fromDeg}° up`;
  return [
    `Scatter from multipath: ${medianDeg.toFixed(3)}° and ${medianM.toFixed(0)} m in the median, ${largestM.toFixed(0)} m at worst.`,
    `Heights are steady to ${STEADY_HEIGHT_M} m in ${steadyCells} of the ${counted(cells, 'unblocked cell')}${allFrom}.`,
  ];
}

export function summaryText(summary: RunSummary, out: string, seconds: number): string {
  const result = viewOf(summary.result);
  const names = new Set(result.manifest.files.map(({ path }) => path.replace(/\/.*/, '/')));
  const lines = [
    ...headlineLines(result),
    `Air: ${describeAirOf(result.manifest)!}`,
    countsLine(summary, seconds),
    qualityLine(result.rows),
    ...errorsLines(result),
    ...multipathLines(result),
    `Wrote ${[...names, 'manifest.json'].join(', ')} in ${out}`,
  ];
  return `${lines.join('\n')}\n`;
}
