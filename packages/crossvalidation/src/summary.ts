import { apparentRangeM } from '@anaprop/core';
import { rootMeanSquare, type Crossvalidation } from './crossvalidate.ts';

/** Each interpolator's misses over all stations, as a small table for the reader. */
export function describeCrossvalidation({ rows, uncorrected, elevationDeg, echoTimeMs }: Crossvalidation): string {
  const all = [...rows, ...uncorrected];
  const names = [...new Set(all.map((row) => row.interpolator))];
  const width = Math.max(...names.map((name) => name.length));
  const line = (name: string, cells: string[]) =>
    `  ${name.padEnd(width)}${cells.map((cell) => cell.padStart(13)).join('')}`;
  const summarize = (name: string) => {
    const own = all.filter((row) => row.interpolator === name);
    return line(name, [
      rootMeanSquare(own.map((row) => row.n_rms)).toFixed(1),
      `${rootMeanSquare(own.map((row) => row.elevation_error_miss_deg)).toFixed(4)}°`,
      `${rootMeanSquare(own.map((row) => row.slant_range_error_miss_m)).toFixed(2)} m`,
    ]);
  };
  const rangeKm = Number((apparentRangeM(echoTimeMs) / 1000).toPrecision(3));
  return [
    `Root mean square of the misses at ${uncorrected.length} stations, for a ray at ${elevationDeg}° to ${rangeKm} km:`,
    line('', ['N-units', 'elevation', 'slant range']),
    ...names.map(summarize),
  ].join('\n');
}
