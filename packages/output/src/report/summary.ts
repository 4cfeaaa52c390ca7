import { escapeHtml, formatNumber, tableHtml } from '@anaprop/figures';
import type { ErrorRow } from '@anaprop/radar';
import type { NumberColumn, Result } from '@anaprop/result';
import type { Profile } from '../drawing/profiles.ts';
import { scanToDraw } from '../scan/selection.ts';
import { scanOf } from '../scan/sweep.ts';
import { countOf, degrees, percent } from '../words.ts';
import { describeDucts, describeErrors, describeFailure, describeSpread, describeTrust } from './findings.ts';
import { isMostlyClear, largest, valuesOf, withQuality } from './findings.ts';

const MOST_FAILURES_NAMED = 50;
const MOST_WARNINGS_OPEN = 3;

/** How large the errors are, how far to trust them, which ducts there are, and what went wrong. */
export function summaryHtml({ manifest, rows }: Result, profiles: readonly Profile[]): string {
  const { azimuth_deg, elevation_deg, echo_time_ms } = manifest.scan;
  const cellCount = azimuth_deg.length * elevation_deg.length * echo_time_ms.length;
  const finding = (lead: string, ...sentences: (string | undefined)[]) =>
    `<p><strong>${lead}.</strong> ${escapeHtml(sentences.filter(Boolean).join(' '))}</p>`;
  const failures = manifest.failures.slice(0, MOST_FAILURES_NAMED).map(describeFailure);
  const unnamed = manifest.failures.length - failures.length;
  if (unnamed > 0) failures.push(`${countOf(unnamed, 'more radial')} failed. They are listed in manifest.json.`);
  return [
    `<p class="answer">${escapeHtml(describeErrors(rows))}</p>`,
    headlines(rows, cellCount, profiles),
    finding('Trust', describeTrust(rows, cellCount), describeSpread(rows)),
    finding('Ducts', describeDucts(profiles)),
    elevation_deg.length > 1
      ? elevationTable(rows, scanToDraw(scanOf(manifest)).elevationsDeg, cellCount / elevation_deg.length)
      : '',
    notices(`This result is partial: ${countOf(manifest.failures.length, 'radial')} failed`, failures),
    notices(countOf(manifest.warnings.length, 'warning'), rarestFirst(manifest.warnings)) ||
      finding('Warnings', 'There were none.'),
  ].join('\n');
}

function largestText(rows: readonly ErrorRow[], column: NumberColumn, decimals: number, unit = ''): string {
  const value = largest(valuesOf(rows, column));
  return formatNumber(value, decimals) + (value === undefined ? '' : unit);
}

function headlines(rows: readonly ErrorRow[], cellCount: number, profiles: readonly Profile[]): string {
  const clear = withQuality(rows, 'clear');
  const [source, prefix, basis] = isMostlyClear(rows)
    ? ([clear, '', 'in clear cells'] as const)
    : ([rows, 'ray_', 'of the ray'] as const);
  const tiles = [
    [`Largest slant range error ${basis}`, largestText(source, `${prefix}slant_range_error_m`, 1, ' m')],
    [`Largest elevation error ${basis}`, largestText(source, `${prefix}elevation_error_deg`, 3, '°')],
    ['Cells that are clear', percent(clear.length, cellCount)],
    ['Ducts found', String(profiles.flatMap(({ ducts }) => ducts).length)],
  ] as const;
  return `<dl class="headlines">${tiles.map(([name, value]) => `<div><dt>${name}</dt><dd>${escapeHtml(value)}</dd></div>`).join('')}</dl>`;
}

function elevationTable(rows: readonly ErrorRow[], elevationsDeg: readonly number[], cellsEach: number): string {
  const clearRows = withQuality(rows, 'clear');
  const lines = elevationsDeg.map((elevationDeg) => {
    const clear = clearRows.filter((row) => row.elevation_deg === elevationDeg);
    return [
      degrees(elevationDeg),
      percent(clear.length, cellsEach),
      largestText(clear, 'slant_range_error_m', 1),
      largestText(clear, 'elevation_error_deg', 3),
      largestText(clear, 'height_error_m', 0),
    ];
  });
  const headings = ['Elevation', 'Clear cells', 'Slant range error (m)', 'Elevation error (°)', 'Height error (m)'];
  return tableHtml(headings, lines, 'The size of the largest errors in clear cells, by elevation');
}

/** Warnings that begin alike, such as one for each sounding, are routine, and must not fold away one that is not. */
function rarestFirst(warnings: readonly string[]): string[] {
  const opening = (warning: string) => warning.split(' ', 1)[0]!;
  const counts = new Map<string, number>();
  for (const word of warnings.map(opening)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return warnings.toSorted((a, b) => counts.get(opening(a))! - counts.get(opening(b))!);
}

/** The first few are in view, and the rest fold away so that they do not bury the maps. */
function notices(heading: string, messages: readonly string[]): string {
  if (messages.length === 0) return '';
  const list = (items: readonly string[]) => `<ul>${items.map((item) => `<li>${escapeHtml(item)}</li>`).join('')}</ul>`;
  const shown = messages.length > MOST_WARNINGS_OPEN + 1 ? MOST_WARNINGS_OPEN : messages.length;
  const rest = messages.slice(shown);
  const folded = rest.length > 0 ? `<details><summary>${rest.length} more</summary>${list(rest)}</details>` : '';
  return `<div class="notice"><h3>${heading}</h3>${list(messages.slice(0, shown))}${folded}</div>`;
}
