import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { CircuitBreaker } from '../src/queue/circuit-breaker.ts';
import { mismatchOf } from '../src/queue/protocol.ts';
import { RetryPolicy } from '../src/queue/retry-policy.ts';
import { TIMING } from '../src/queue/timing.ts';

const HOUR_MS = 3_600_000;

describe('a job that has failed', () => {
  it('goes to a worker that has not tried it, however many unproven ones have', () => {
    const failedOn = ['a', 'b', 'c', 'd'];
    expect(new RetryPolicy().afterFailure(failedOn, [...failedOn, 'e'], 0)).toEqual({ avoid: failedOn, delayMs: 0 });
  });

  it('is given up after three workers that complete their other jobs', () => {
    const policy = new RetryPolicy();
    const workers = ['a', 'b', 'c', 'd'];
    for (const worker of workers) policy.recordSuccess(worker, []);
    expect(policy.afterFailure(['a', 'b'], workers, 0)).toBeDefined();
    expect(policy.afterFailure(['a', 'b', 'c'], workers, 0)).toBeUndefined();
    policy.recordSuccess('d', ['c']);
    expect(policy.afterFailure(['a', 'b', 'c'], workers, 0)).toBeDefined();
  });

  it('is tried four times on the only worker, with pauses that double', () => {
    const policy = new RetryPolicy();
    policy.recordSuccess('a', []);
    const delaysMs = [1, 2, 3, 4].map((times) => policy.afterFailure(Array(times).fill('a'), ['a'], 0)?.delayMs);
    expect(delaysMs).toEqual([250, 500, 1000, undefined]);
  });

  it('waits 20 s for a better worker if nothing succeeds, and for good if this one is known to be sick', () => {
    const failedOn = Array(9).fill('a');
    const policy = new RetryPolicy();
    expect([0, 19_999, 20_000].map((nowMs) => policy.afterFailure(failedOn, ['a'], nowMs)?.delayMs)).toEqual([
      4000,
      4000,
      undefined,
    ]);
    policy.recordSuccess('b', ['a']);
    for (const nowMs of [HOUR_MS, 2 * HOUR_MS]) expect(policy.afterFailure(failedOn, ['a'], nowMs)).toBeDefined();
  });
});

describe('a worker that fails its test radial', () => {
  it('does not blame the job, and takes none until it passes', async () => {
    const before = { ...TIMING };
    onTestFinished(() => void Object.assign(TIMING, before));
    TIMING.workerPauseMs = 1;
    const faults = ['no memory', 'no memory', 'no memory'];
    const [log, states] = [[], []];
    const breaker = new CircuitBreaker({
      selfTest: async () => faults.pop(),
      hasOtherWorkers: async () => false,
      onChange: () => states.push(breaker.isOpen),
      signal: new AbortController().signal,
      log: (line) => log.push(line),
    });
    expect(await breaker.recordFailure({ isRetry: false })).toBe(true);
    await vi.waitUntil(() => !breaker.isOpen, { timeout: 120_000 });
    expect(states).toEqual([true, false]);
    expect(log).toEqual([
      ...[0.001, 0.002, 0.004].map(
        (s) => `This worker takes no jobs for ${s} s, because it cannot compute a test radial: no memory`,
      ),
      'Taking jobs again.',
    ]);
  });
});

describe('a worker with other code than a job needs', () => {
  const code = { build: { version: '1.0.0', hash: 'aa' }, plugins: { 'tracker plugin "trap"': 'bb' } };

  it('says how it differs', () => {
    expect(mismatchOf(code, code)).toBeUndefined();
    const newer = { ...code, build: { version: '99.0.0', hash: 'cc' } };
    expect(mismatchOf(newer, code)).toMatch(/it runs Anaprop version 99\.0\.0 .* the job is of version 1\.0\.0/);
    const edited = { ...code, plugins: { 'tracker plugin "trap"': 'dd' } };
    expect(mismatchOf(edited, code)).toContain('its tracker plugin "trap" is not the same code');
  });
});
