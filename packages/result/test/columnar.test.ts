import { expect, it } from 'vitest';
import { ColumnarErrors, lazyResult, packRows, viewOf } from '../src/index.ts';

const COLUMNS = ['azimuth_deg', 'height_m', 'quality', 'loss_db'];
const ROWS = [
  { azimuth_deg: 0, height_m: -1.25, quality: 'clear', loss_db: null },
  { azimuth_deg: 0, height_m: null, quality: 'blocked', loss_db: 140 },
  { azimuth_deg: 20.5, height_m: 1234567890123456, quality: 'direct', loss_db: 0 },
];

/** Filled out of order, and with no rows in the two cells of a failed radial. */
function someErrors() {
  const errors = new ColumnarErrors(COLUMNS, 5);
  errors.fill(4, packRows(ROWS.slice(2), COLUMNS));
  errors.fill(0, packRows(ROWS.slice(0, 2), COLUMNS));
  return errors;
}

it('gives a lazy result plain rows, in the order of the cells, and the same ones each time', () => {
  const result = lazyResult({}, someErrors());
  expect(structuredClone(result)).toStrictEqual({ manifest: {}, rows: ROWS });
  expect(result.rows).toBe(result.rows);
  expect(viewOf(result).rows).toBe(result.rows);
});

it('reads the same values through views, and nothing in a column that it lacks', () => {
  const { rows } = viewOf(lazyResult({}, someErrors()));
  expect(rows.map((row) => Object.fromEntries(COLUMNS.map((column) => [column, row[column]])))).toEqual(ROWS);
  expect(rows[0].elevation_spread_deg).toBeUndefined();
});

it('writes a line for each cell that has a row, and empties the columns that new rows lack', () => {
  const errors = someErrors();
  errors.fill(1, packRows([{ azimuth_deg: 7, quality: 'clear' }], ['azimuth_deg', 'quality']));
  expect([...errors.lines('noon,')].join('')).toBe(
    'noon,0,-1.25,clear,\nnoon,7,,clear,\nnoon,20.5,1234567890123456,direct,0\n',
  );
});
