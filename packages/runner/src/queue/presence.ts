/* The list of workers that are taking jobs. From it a run knows how many jobs to submit, and who could retry one. */
import type { Redis } from 'ioredis';
import { fieldsOf } from '../fields.ts';
import { EXPIRY_S, mismatchOf, WORKERS_KEY, type Code } from './protocol.ts';

export const HEARTBEAT_MS = 2000;
/** A worker leaves the list when it has sent no heartbeat for this long. */
const SILENCE_S = 8;

export interface WorkerEntry {
  readonly id: string;
  readonly threads: number;
  readonly code: Code;
}

/** The time is read from Redis, since the machines' clocks may differ. */
const nowS = async (redis: Redis) => Number((await redis.time())[0]);

export async function sendHeartbeat(redis: Redis, entry: WorkerEntry): Promise<void> {
  const timeS = await nowS(redis);
  await Promise.all([
    redis.zadd(WORKERS_KEY, timeS, JSON.stringify(entry)),
    redis.zremrangebyscore(WORKERS_KEY, '-inf', timeS - SILENCE_S),
    redis.expire(WORKERS_KEY, EXPIRY_S),
  ]);
}

export async function unregister(redis: Redis, entry: WorkerEntry): Promise<void> {
  await redis.zrem(WORKERS_KEY, JSON.stringify(entry));
}

/** The workers that can run this code. */
export async function listWorkers(redis: Redis, code: Code): Promise<Omit<WorkerEntry, 'code'>[]> {
  const entries = await redis.zrangebyscore(WORKERS_KEY, (await nowS(redis)) - SILENCE_S, '+inf');
  return entries
    .map((text) => fieldsOf(JSON.parse(text)))
    .filter((entry) => mismatchOf(entry.code, code) === undefined)
    .map(({ id, threads }) => ({ id: String(id), threads: Number(threads) || 0 }));
}
