import { formatNumber } from '@anaprop/figures';
import { apparentRangeM } from '@anaprop/core';
import type { ErrorRow } from '@anaprop/radar';
import { spreadOut } from '../scan/order.ts';
import type { Sweep } from '../scan/sweep.ts';
import { degrees, kilometres } from '../words.ts';

const MOST_AZIMUTHS = 7;

/** The errors at a few azimuths and echo times: Heo et al., Tables 1 and 2. */
export function errorTableHtml({ elevationDeg, azimuthsDeg, echoTimesMs, rows }: Sweep<ErrorRow>): string {
  const times = tabulatedTimes(echoTimesMs);
  const heading = (time: number) =>
    `${echoTimesMs[time]!} ms<br><small>${kilometres(apparentRangeM(echoTimesMs[time]!))}</small>`;
  const timeHeadings = times.map((time) => `<th scope="col" class="number">${heading(time)}</th>`).join('');
  const lines = spreadOut([...azimuthsDeg.keys()], MOST_AZIMUTHS).map((azimuth) => {
    const chosen = times.map((time) => rows[azimuth]![time]);
    const cells = [
      ...chosen.map((row) => cell(row, formatNumber(row?.slant_range_error_m, 1))),
      ...chosen.map((row) => cell(row, formatNumber(row?.elevation_error_deg, 3))),
    ];
    return `<tr><th scope="row" class="number">${degrees(azimuthsDeg[azimuth]!)}</th>${cells.join('')}</tr>`;
  });
  const group = (name: string) => `<th scope="colgroup" colspan="${times.length}" class="group">${name}</th>`;
  return `<div class="scroll" tabindex="0"><table>
<caption>The beam’s errors at elevation ${degrees(elevationDeg)}, true minus apparent. A cell that is not clear says why.</caption>
<thead><tr><th scope="col" rowspan="2">Azimuth</th>${group('Slant range error (m)')}${group('Elevation error (°)')}</tr>
<tr>${timeHeadings}${timeHeadings}</tr></thead>
<tbody>${lines.join('\n')}</tbody></table></div>`;
}

/** The indices of the times nearest to 0.3, 0.6 and 0.9 of the last, which for 1 ms are the paper's, and of the last. */
function tabulatedTimes(echoTimesMs: readonly number[]): number[] {
  const indices = [...echoTimesMs.keys()];
  const nearest = [0.3, 0.6, 0.9, 1].map((share) => {
    const miss = (time: number) => Math.abs(echoTimesMs[time]! - share * echoTimesMs.at(-1)!);
    return indices.reduce((best, time) => (miss(time) < miss(best) ? time : best));
  });
  return new Set(nearest).size === nearest.length ? nearest : spreadOut(indices, nearest.length);
}

function cell(row: ErrorRow | undefined, text: string): string {
  if (row?.quality === 'clear') return `<td class="number">${text}</td>`;
  return `<td class="number doubtful">${text}<br><small>${row?.quality ?? 'failed'}</small></td>`;
}
