/* The part of the page that changes with the chosen elevation and azimuth. assets/report.js brings it to life. */
import { apparentRangeM } from '@anaprop/core';
import { escapeHtml, figureHtml, formatNumber } from '@anaprop/figures';
import type { ErrorRow } from '@anaprop/radar';
import type { NumberColumn } from '@anaprop/result';
import { drawnEdgesKm, drawnSpans } from '../drawing/polar-map.ts';
import { degrees } from '../words.ts';
import type { Drawings, Level } from './drawings.ts';
import { errorTableHtml } from './error-table.ts';

/** The values that a reader can look up for a cell. The script's readout takes the first three. */
const COLUMNS: readonly (readonly [column: NumberColumn, heading: string, decimals: number])[] = [
  ['slant_range_error_m', 'Slant range error (m)', 1],
  ['elevation_error_deg', 'Elevation error (°)', 3],
  ['height_error_m', 'Height error (m)', 0],
  ['height_m', 'True height (m)', 0],
  ['loss_db', 'Path loss (dB)', 1],
  ['ray_slant_range_error_m', 'Ray’s slant range error (m)', 1],
  ['ray_elevation_error_deg', 'Ray’s elevation error (°)', 3],
];

/** Only the first elevation shows until the reader chooses another. */
function byLevel({ levels }: Drawings, draw: (level: Level) => string): string {
  return levels
    .map((level, index) => `<div data-level="${index}"${index > 0 ? ' hidden' : ''}>${draw(level)}</div>`)
    .join('\n');
}

export function controlsHtml({ scan }: Drawings): string {
  const select = (id: string, name: string, valuesDeg: readonly number[]) => {
    const options = valuesDeg.map((value) => `<option value="${value}">${degrees(value)}</option>`);
    return `<label for="${id}">${name}</label><select id="${id}">${options.join('')}</select>`;
  };
  return `<div class="controls" hidden>${select('elevation', 'Elevation', scan.elevationsDeg)}${select('azimuth', 'Azimuth', scan.azimuthsDeg)}</div>`;
}

export function mapsHtml(drawings: Drawings): string {
  const maps = byLevel(drawings, (level) =>
    level.maps
      .map(({ title, svg }) => {
        const name = escapeHtml(`${title}. The arrow keys read its values, and Enter chooses the radial.`);
        return `<figure class="map" tabindex="0" role="application" aria-label="${name}">${svg}<figcaption class="readout" aria-live="polite"></figcaption></figure>`;
      })
      .join(''),
  );
  const hint =
    drawings.scan.azimuthsDeg.length > 1
      ? 'Point at a map to read its values, and click to choose that radial (the dashed line). By keyboard, tab to a map, move with the arrow keys and choose with Enter.'
      : 'Point at a figure to read its values, or tab to it and use the arrow keys.';
  return `<p class="note interactive" hidden>${hint}</p>
<div class="columns maps">${maps}${figureHtml(drawings.surroundings.site)}</div>`;
}

export const errorTablesHtml = (drawings: Drawings) => byLevel(drawings, ({ sweep }) => errorTableHtml(sweep));

const MOST_AZIMUTHS_NAMED = 12;

export function radialHtml(drawings: Drawings): string {
  const charts = byLevel(drawings, ({ sweep, loss }) => {
    if (!loss) return '<p class="note">No radial at this elevation has a picture.</p>';
    const pictured = [...loss.layers.keys()];
    const which =
      pictured.length > MOST_AZIMUTHS_NAMED
        ? ', evenly spread. The list of azimuths marks the others'
        : `: ${pictured.map(degrees).join(', ')}`;
    const note = `<p class="note">${pictured.length} of the ${sweep.azimuthsDeg.length} radials at this elevation have a picture${which}.</p>`;
    return `${pictured.length < sweep.azimuthsDeg.length ? note : ''}<div class="loss">${figureHtml(loss.chart)}<p class="readout note"></p></div>`;
  });
  const headings = ['Echo time (ms)', 'Apparent range (km)', ...COLUMNS.map(([, heading]) => heading)];
  return `${charts}
<p id="substitute" class="notice" role="status" hidden></p>
<div class="scroll interactive" tabindex="0" hidden><table id="radial-values"><caption></caption>
<thead><tr>${headings.map((heading) => `<th class="number">${heading}</th>`).join('')}<th>Quality</th></tr></thead>
<tbody></tbody></table></div>`;
}

/** What the script needs, as JSON that cannot end its own element. */
export function dataHtml({ scan, levels, lossScale }: Drawings): string {
  const cell = (row: ErrorRow | undefined) =>
    row ? [...COLUMNS.map(([column, , decimals]) => formatNumber(row[column], decimals)), row.quality].join(' ') : null;
  const data = {
    azimuthsDeg: scan.azimuthsDeg,
    spansDeg: drawnSpans(scan.azimuthsDeg),
    echoTimesMs: scan.echoTimesMs,
    apparentRangesKm: scan.echoTimesMs.map((echoTimeMs) => formatNumber(apparentRangeM(echoTimeMs) / 1000, 1)),
    lossScale,
    levels: levels.map(({ sweep, maps, loss }) => ({
      groundRangesKm: sweep.groundRangesM.map((rangeM) => rangeM / 1000),
      edgesKm: drawnEdgesKm(sweep),
      frames: maps.map(({ frame }) => frame),
      cells: sweep.rows.map((radial) => radial.map(cell)),
      lossFrame: loss?.chart.frame,
      firstAzimuthDeg: loss?.firstAzimuthDeg,
      layers: sweep.azimuthsDeg.map((azimuthDeg) => loss?.layers.get(azimuthDeg)),
    })),
  };
  return `<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`;
}
