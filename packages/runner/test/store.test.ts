import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { scratch } from '../../../tools/testing/index.ts';
import { OutputStore, spareStoreBytes } from '../src/folder/store.ts';

describe('pruning the store', () => {
  it('keeps what the run used, and the most recently used of the rest that fit', () => {
    const places = { store: scratch(), scratch: scratch() };
    const earlier = new OutputStore(places, []);
    ['a', 'b', 'c', 'd', 'e'].forEach((key, day) => {
      earlier.write(key, { day });
      utimesSync(join(places.store, key), day * 86_400, day * 86_400);
    });

    const store = new OutputStore(places, []);
    expect(store.read('a')).toEqual({ day: 0 });
    store.write('f', {});
    store.prune(2 * 4096);
    expect(readdirSync(places.store).sort()).toEqual(['a', 'd', 'e', 'f']);
    store.prune(0);
    expect(readdirSync(places.store).sort()).toEqual(['a', 'f']);
  });

  it('takes its bound from the environment, and refuses one that is no number', () => {
    onTestFinished(() => void vi.unstubAllEnvs());
    vi.stubEnv('ANAPROP_STORE_MB', '1.5');
    expect(spareStoreBytes()).toBe(1_500_000);
    vi.stubEnv('ANAPROP_STORE_MB', '1 GB');
    expect(spareStoreBytes).toThrow('ANAPROP_STORE_MB: It is not a number of megabytes.');
  });
});

describe('a stored output', () => {
  const output = { values: Float64Array.of(9, NaN, -0, Math.PI).subarray(1), warnings: ['20°'] };

  it('comes back bit for bit', () => {
    const store = new OutputStore({ store: scratch(), scratch: scratch() }, []);
    store.write('a', output);
    expect(store.read('a')).toEqual(output);
  });

  it('is taken as missing if any byte has changed, if it is cut short, or if it has another name', () => {
    const places = { store: scratch(), scratch: scratch() };
    const store = new OutputStore(places, []);
    store.write('a', output);
    const bytes = readFileSync(join(places.store, 'a'));
    const readAs = (key, content) => {
      writeFileSync(join(places.store, key), content);
      return store.read(key);
    };
    expect(readAs('b', bytes)).toBeUndefined();
    for (const at of bytes.keys()) {
      expect(readAs('a', bytes.with(at, bytes[at] ^ 1))).toBeUndefined();
      expect(readAs('a', bytes.subarray(0, at))).toBeUndefined();
    }
  });
});
