import { escapeHtml, formatNumber } from '@anaprop/figures';
import { isDirectPath, STEADY_HEIGHT_M, summarizeMultipath } from '@anaprop/result';
import type { ErrorRow, NumberColumn, Result } from '@anaprop/result';
import { scanOf } from '../scan/sweep.ts';
import { countOf, percent } from '../words.ts';
import type { Drawings } from './drawings.ts';
import { describeAir, describeAnswer, describeDucts, describeDuctsOverScan, describeErrors } from './findings.ts';
import {
  describeFailure,
  describeMultipath,
  describePaths,
  describeUncertainty,
  largest,
  valuesOf,
} from './findings.ts';
import { heightTableHtml } from './height-table.ts';

const MOST_FAILURES_NAMED = 50;
const MOST_WARNINGS_OPEN = 3;

/** How large the errors are, how far readings scatter about them, what the air is, and what went wrong. */
export function summaryHtml(result: Result, { profiles, air }: Drawings): string {
  const { manifest, rows } = result;
  const { azimuth_deg, elevation_deg, echo_time_ms } = manifest.scan;
  const cellCount = azimuth_deg.length * elevation_deg.length * echo_time_ms.length;
  const finding = (lead: string, ...sentences: (string | undefined)[]) =>
    `<p><strong>${lead}.</strong> ${escapeHtml(sentences.filter(Boolean).join(' '))}</p>`;
  const failures = manifest.failures.slice(0, MOST_FAILURES_NAMED).map(describeFailure);
  const unnamed = manifest.failures.length - failures.length;
  if (unnamed > 0) failures.push(`${countOf(unnamed, 'more radial')} failed. They are listed in manifest.json.`);
  const answer = describeAnswer(rows);
  return [
    `<p class="answer">${escapeHtml(answer ?? describeErrors(rows))}</p>`,
    headlines(rows, cellCount),
    heightTableHtml(rows, scanOf(manifest)),
    answer ? finding('Errors', describeErrors(rows)) : '',
    finding('Multipath', describeMultipath(result)),
    finding('Paths', describePaths(rows, cellCount)),
    finding('Air', describeAir(manifest), describeUncertainty(rows)),
    finding('Ducts', describeDuctsOverScan(air), describeDucts(profiles)),
    notices(`This result is partial: ${countOf(manifest.failures.length, 'radial')} failed`, failures),
    notices(countOf(manifest.warnings.length, 'warning'), rarestFirst(manifest.warnings)) ||
      finding('Warnings', 'There were none.'),
  ].join('\n');
}

function headlines(rows: readonly ErrorRow[], cellCount: number): string {
  const largestText = (column: NumberColumn, decimals: number, unit: string) => {
    const value = largest(valuesOf(rows, column));
    return formatNumber(value, decimals) + (value === undefined ? '' : unit);
  };
  const multipath = summarizeMultipath(rows);
  const tiles = [
    ['Largest height error of the ray', largestText('ray_height_error_m', 0, ' m')],
    ['Largest elevation error of the ray', largestText('ray_elevation_error_deg', 3, '°')],
    ['Largest slant range error of the ray', largestText('ray_slant_range_error_m', 1, ' m')],
    multipath
      ? ([
          `Unblocked cells with heights steady to ±${STEADY_HEIGHT_M} m`,
          percent(multipath.steadyCells, multipath.cells),
        ] as const)
      : ([
          'Cells that the ray reaches directly',
          percent(rows.filter((row) => isDirectPath(row.quality)).length, cellCount),
        ] as const),
  ] as const;
  return `<dl class="headlines">${tiles.map(([name, value]) => `<div><dt>${name}</dt><dd>${escapeHtml(value)}</dd></div>`).join('')}</dl>`;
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
