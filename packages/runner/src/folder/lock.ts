/*
 * One run at a time in a result folder. A run first leaves a claim, which is an empty file named after its process,
 * and then looks for others. It goes on only if none is alive, so of two that start together at least one sees the
 * other. No two claims have the same name, so a dead one can be removed without a race.
 */
import { randomUUID } from 'node:crypto';
import {
  existsSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { InputError } from '@anaprop/core';
import { sha256 } from '../hash.ts';
import { codeOf } from './write-failure.ts';

/** A run touches its claim this often. It is the only sign of life that another machine can see. */
const HEARTBEAT_MS = 1000;
const SILENCE_MS = 10_000;
const ATTEMPTS = 5;
const CLAIM = /^lock-(?<machine>[0-9a-f]+)-(?<pid>\d+)-(?<start>\d*)-/;

export interface Lock {
  /** False if another run took this one for dead. */
  isHeld(): boolean;
  release(): void;
}

function orElse<Value>(attempt: () => Value, fallback: Value): Value {
  try {
    return attempt();
  } catch {
    return fallback;
  }
}

/** Names the set of processes in which a process id has a meaning: one container of one machine. */
export const machineId = (): string =>
  sha256(hostname() + orElse(() => readlinkSync('/proc/self/ns/pid'), '')).slice(0, 12);

/** On Linux, when a process began, which tells it from a later one with its id. It is "ended" for a zombie. */
function startOf(pid: number): string {
  const status = orElse(() => readFileSync(`/proc/${pid}/stat`, 'utf8'), '');
  // proc(5): the state is the first field after the name, and the start time the twentieth.
  const fields = status.slice(status.lastIndexOf(')') + 2).split(' ');
  return fields[0] === 'Z' ? 'ended' : (fields[19] ?? '');
}

/** Gives undefined where the system cannot say. */
function isProcessAlive(name: string): boolean | undefined {
  const { machine, pid, start } = CLAIM.exec(name)!.groups!;
  if (machine !== machineId()) return undefined;
  try {
    process.kill(Number(pid), 0);
  } catch (error) {
    if (codeOf(error) === 'ESRCH') return false;
  }
  const actualStart = startOf(Number(pid));
  return start && actualStart ? start === actualStart : undefined;
}

/** Watches a claim until it is touched, or has been still for too long. */
async function hasHeartbeat(claim: string, signal?: AbortSignal): Promise<boolean> {
  const touchedMs = () => statSync(claim, { throwIfNoEntry: false })?.mtimeMs;
  const firstMs = touchedMs();
  if (firstMs === undefined) return false;
  // Its age shortens the wait, but never to nothing: the two machines' clocks may differ.
  const waitMs = Math.max(SILENCE_MS - Math.max(Date.now() - firstMs, 0), 2.5 * HEARTBEAT_MS);
  for (const end = performance.now() + waitMs; performance.now() < end;) {
    await setTimeout(100, undefined, { signal });
    const nowMs = touchedMs();
    if (nowMs !== firstMs) return nowMs !== undefined;
  }
  return false;
}

/** Removes dead claims, and gives the name of a live one. */
async function findRival(folder: string, own: string, signal?: AbortSignal): Promise<string | undefined> {
  for (const name of readdirSync(folder).filter((entry) => CLAIM.test(entry) && entry !== own)) {
    if (isProcessAlive(name) ?? (await hasHeartbeat(join(folder, name), signal))) return name;
    rmSync(join(folder, name), { force: true });
  }
  return undefined;
}

function claim(path: string): Lock {
  writeFileSync(path, '');
  const touch = () => utimesSync(path, new Date(), new Date());
  const heartbeat = setInterval(() => orElse(touch, undefined), HEARTBEAT_MS).unref();
  return {
    isHeld: () => existsSync(path),
    release() {
      clearInterval(heartbeat);
      rmSync(path, { force: true });
    },
  };
}

/** @param directory The result folder, for the message. The claims lie in `folder`. */
export async function acquireLock(folder: string, directory: string, signal?: AbortSignal): Promise<Lock> {
  const own = `lock-${machineId()}-${process.pid}-${startOf(process.pid)}-${randomUUID()}`;
  for (let attempt = 1; ; attempt++) {
    const lock = claim(join(folder, own));
    const rival = await findRival(folder, own, signal).catch((error: unknown) => {
      lock.release();
      throw error;
    });
    if (rival === undefined) return lock;
    lock.release();
    if (attempt === ATTEMPTS) {
      const { machine, pid } = CLAIM.exec(rival)!.groups!;
      throw new InputError(
        `Another run is writing to this folder (process ${pid!}${machine === machineId() ? '' : ' on another machine'}).`,
        'Wait for it to finish, or choose another folder.',
        { file: directory },
      );
    }
    // Two that started together have both stepped back. Chance decides which comes first now.
    await setTimeout(Math.random() * 100, undefined, { signal });
  }
}
