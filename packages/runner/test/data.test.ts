import { COLUMNS, ERROR_COLUMNS, errorColumns, packRows } from '@anaprop/result';
import { describe, expect, it } from 'vitest';
import { decode, encode } from '../src/codec.ts';
import { hashOf } from '../src/hash.ts';
import { checkOutput } from '../src/executor.ts';
import { parseAddress } from '../src/queue/address.ts';
import { readReply } from '../src/queue/reply.ts';

describe('hashOf', () => {
  it('does not depend on the order of keys, or on which arrays are shared', () => {
    const large = new Float64Array(1000).fill(1);
    expect(hashOf({ a: large, b: large })).toBe(hashOf({ b: large.slice(), a: large.slice() }));
  });

  it('tells apart values that differ in one bit, in type or in grouping', () => {
    const large = new Float64Array(1000).fill(1);
    const values = [1, '1', [1], { 1: 1 }, [[1], [2, 3]], [[1, 2], [3]], new Float32Array(2), new Float64Array(1)];
    values.push(large, large.with(999, 1 + Number.EPSILON), large.subarray(1));
    expect(new Set(values.map(hashOf)).size).toBe(values.length);
  });
});

describe('the codec', () => {
  it('keeps every bit, also of a view into a larger buffer', () => {
    const data = {
      rows: [{ value: 0.1 + 0.2, none: null, word: 'sea' }],
      heights: Float64Array.of(9, -0, Math.PI, 5e-324).subarray(1),
      loss: Float32Array.of(NaN, 1.5),
      file: Uint8Array.of(0, 255),
    };
    expect(decode(encode(data))).toEqual(data);
  });

  it('leaves shared arrays out', () => {
    const shared = [new Float64Array(1000)];
    const text = encode({ heights: shared[0] }, shared);
    expect(text.length).toBeLessThan(50);
    expect(decode(text, shared).heights).toBe(shared[0]);
  });
});

describe('what a worker answers', () => {
  const choices = { propagator: { name: 'mine' } };
  const job = { kind: 'errors', radial: { azimuthDeg: 1 }, elevationsDeg: [1], echoTimesMs: [1], choices };
  const row = { ...Object.fromEntries(ERROR_COLUMNS.map((column) => [column, 1])), loss_db: null, quality: 'clear' };
  const grid = { steps: 1, shortest_step_m: 1, longest_step_m: 1, height_points: 1, finest_spacing_m: 1, top_m: 1 };
  const check = (radial) => checkOutput(job, { radials: [radial] });

  it('is taken if it has the shape that the job calls for', () => {
    expect(check({ rows: [row], grid, warnings: [] })).toEqual({
      output: { radials: [{ rows: [row], grid, warnings: [] }] },
    });
  });

  it.each([{ height_m: NaN }, { height_m: '1' }, { height_m: undefined }, { azimuth_deg: 2 }, { quality: '=1+1' }])(
    'is a failure with %o in a row',
    (change) => expect(check({ rows: [{ ...row, ...change }], grid, warnings: [] })).toHaveProperty('failure'),
  );

  it.each([null, 'text', { rows: [], grid, warnings: [] }, { rows: [row], warnings: [] }, { rows: [row], grid }])(
    'is a failure if it is %j',
    (output) => {
      expect(check(output)).toHaveProperty('failure');
      expect(checkOutput(job, output)).toHaveProperty('failure');
    },
  );

  it('names the propagator whose grid lacks a figure', () => {
    const { failure } = check({ rows: [row], grid: { ...grid, top_m: undefined }, warnings: [] });
    expect(failure).toContain('the propagator plugin "mine" has no finite top_m');
  });

  it('is passed over if it is no reply, and loses its control characters if it is', () => {
    expect(['{', '[]', '{"id":1}'].map(readReply)).toEqual([undefined, undefined, undefined]);
    expect(readReply('{"id":"a","worker":"b","host":"c\\n","failure":"x\\u001b[2J"}')).toEqual({
      id: 'a',
      worker: 'b',
      host: 'c ',
      failure: 'x [2J',
    });
  });
});

describe('what a worker answers for rays', () => {
  const job = { kind: 'rays', radial: { azimuthDeg: 10 }, elevationsDeg: [1, 2], echoTimesMs: [0.1 + 0.2] };
  const columns = errorColumns(false).filter((column) => COLUMNS[column].from !== 'field');
  const rowAt = (elevation_deg) => ({ azimuth_deg: 10, elevation_deg, echo_time_ms: 0.3, apparent_range_m: 44_969 });
  const outputWith = (change) =>
    packRows(
      [rowAt(1), { ...rowAt(2), ...change }].map((row) => ({ quality: 'direct', ...row })),
      columns,
    );

  it('is taken if it has a row for each cell, in order, also after a queue', () => {
    expect(checkOutput(job, decode(encode(outputWith({}))))).toEqual({ output: outputWith({}) });
  });

  it.each([
    [outputWith({ elevation_deg: 1 }), 'of other cells'],
    [outputWith({ azimuth_deg: 11 }), 'of other cells'],
    [outputWith({ echo_time_ms: 0.4 }), 'of other cells'],
    [outputWith({ height_m: Infinity }), 'height_m has a value'],
    [outputWith({ quality: '=1+1' }), 'quality has a value'],
    [{ ...outputWith({}), columns: columns.toReversed() }, 'other columns'],
    [{ columns, values: outputWith({}).values.subarray(1) }, 'not one row for each cell'],
    [{ columns, values: [...outputWith({}).values] }, 'not one row for each cell'],
    [null, 'other columns'],
  ])('is a failure in case %#, and says why', (output, cause) => {
    expect(checkOutput(job, output).failure).toContain(cause);
  });
});

describe("a queue's address", () => {
  it('is shown without its user and password', () => {
    expect(parseAddress('rediss://ann:p%40ss@[::1]:7000/2')).toEqual({
      shown: 'rediss://[::1]:7000/2',
      options: { host: '::1', port: 7000, db: 2, username: 'ann', password: 'p@ss', tls: {} },
    });
  });

  it.each([
    'host:6379',
    'http://host',
    'redis://ann:12/secret@host',
    'redis://host?password=secret',
    'redis://:secret%@host',
  ])('%s is refused, and not quoted', (text) =>
    expect(() => parseAddress(text)).toThrow(/^--queue: The queue is not a Redis URL\.(?!.*secret)/),
  );
});
