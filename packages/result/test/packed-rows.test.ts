import { expect, it } from 'vitest';
import { ColumnarErrors, packRows, QUALITIES, unwritableColumn } from '../src/index.ts';

function formatRows(rows, columns) {
  const errors = new ColumnarErrors([...columns, 'quality'], rows.length);
  const clear = rows.map((row) => ({ ...row, quality: 'clear' }));
  errors.fill(0, packRows(clear, errors.columns));
  return [...errors.lines()].join('').replaceAll(',clear', '');
}

it.each([
  [[90, -0.25, 0], undefined],
  [[90, NaN, QUALITIES.length - 1], undefined],
  [[NaN, -0.25, 0], 'azimuth_deg'],
  [[90, Infinity, 0], 'ray_elevation_error_deg'],
  [[90, -1e21, 0], 'ray_elevation_error_deg'],
  [[90, -0.25, QUALITIES.length], 'quality'],
  [[90, -0.25, NaN], 'quality'],
])('finds in %j that %s cannot be written', (values, column) => {
  const columns = ['azimuth_deg', 'ray_elevation_error_deg', 'quality'];
  expect(unwritableColumn({ columns, values: Float64Array.from(values) })).toBe(column);
});

it('does not take a failed computation for an empty cell', () => {
  expect(() => packRows([{ echo_time_ms: 1, height_m: NaN }], ['height_m'])).toThrow(
    'height_m at 1 ms is not a number',
  );
});

it('writes plain decimals, with no exponent, no −0 and no lost zero', () => {
  const row = {
    azimuth_deg: 100,
    echo_time_ms: 0.1 + 0.2,
    height_error_m: -0.0004,
    latitude: 1e-7,
    height_m: 0,
    loss_db: null,
  };
  expect(formatRows([row], Object.keys(row))).toBe('100,0.3,0,0.0000001,0,\n');
});

it('writes numbers of every size without an exponent or trailing zeros', () => {
  const rows = [0, -1e-12, 2e-7, 1e-6, 0.1 + 0.2, 100, 2e6].map((echo_time_ms) => ({ echo_time_ms }));
  expect(formatRows(rows, ['echo_time_ms'])).toBe('0\n0\n0.0000002\n0.000001\n0.3\n100\n2000000\n');
});

it('writes numbers of every size as toFixed does, without the trailing zeros', () => {
  const values = Array.from({ length: 2000 }, (_, index) => Math.sin(index) * 10 ** ((index % 17) - 5));
  const expected = values.map((value) => `${Number(value.toFixed(3)) + 0}\n`).join('');
  const rows = values.map((value) => ({ height_m: value }));
  expect(formatRows(rows, ['height_m'])).toBe(expected);
});
