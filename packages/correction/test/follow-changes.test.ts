import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished, vi } from 'vitest';
import { scratch } from '../../../tools/testing/index.ts';
import { FollowingCorrector } from '../src/index.ts';

/** The "air" is a file's text, and a corrector answers each plot with it. */
async function follow() {
  const file = join(scratch({ air: 'old' }), 'air');
  await sleep(50);
  const state = { open: 0, warnings: [], notes: [], batchEnd: undefined };
  async function open() {
    const [openedMs, air] = [Date.now(), readFileSync(file, 'utf8')];
    if (air === 'unreadable') throw new Error('It cannot be read.');
    let isClosed = false;
    state.open++;
    return {
      openedMs,
      files: async () => [file],
      async correct(plots) {
        if (air === 'unusable') throw new Error('It cannot be traced.');
        if (plots[0] === 'slow') await state.batchEnd;
        return plots.map(() => (isClosed ? 'closed' : air));
      },
      async close() {
        isClosed = true;
        state.open--;
      },
    };
  }
  const [warn, note] = [state.warnings, state.notes].map((list) => (message) => list.push(message));
  const corrector = new FollowingCorrector(await open(), { name: 'radar.yaml', open, warn, note, lookEveryMs: 30 });
  onTestFinished(() => corrector.close());
  return { corrector, state, write: (air) => writeFileSync(file, air) };
}
const soon = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

it('takes up new air, and lets the batch in hand finish with the old', async () => {
  const { corrector, state, write } = await follow();
  let endBatch;
  state.batchEnd = new Promise((resolve) => (endBatch = resolve));
  const slow = corrector.correct(['slow']);
  write('newer');
  await soon(() => expect(state.notes).toHaveLength(1));
  expect(await corrector.correct([{}])).toEqual(['newer']);
  endBatch();
  expect(await slow).toEqual(['old']);
  await soon(() => expect(state.open).toBe(1));
});

it.each(['unreadable', 'unusable'])('keeps the old air if the new is %s, warns once, and recovers', async (bad) => {
  const { corrector, state, write } = await follow();
  write(bad);
  await soon(() => expect(state.warnings).not.toEqual([]));
  // That is long enough for it to try again.
  await sleep(1200);
  expect(await corrector.correct([{}])).toEqual(['old']);
  expect(state.warnings).toEqual([
    expect.stringMatching(/^radar.yaml has changed but .* the old air stays. It cannot be/),
  ]);

  write('mended');
  await soon(async () => expect(await corrector.correct([{}])).toEqual(['mended']));
  await soon(() => expect(state.open).toBe(1));
});

it('leaves unchanged files alone', async () => {
  const { state } = await follow();
  await sleep(200);
  expect(state).toMatchObject({ notes: [], warnings: [], open: 1 });
});
