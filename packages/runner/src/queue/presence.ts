/* Workers sign in, so that a run knows how many jobs to have out, and whether anyone can take them. */
import type { Redis } from 'ioredis';
import { fieldsOf } from '../fields.ts';
import { KEEP_S, mismatchOf, PREFIX, type Code } from './protocol.ts';

const ROSTER_KEY = `${PREFIX}:workers`;
export const SIGN_IN_MS = 2000;
const ABSENT_S = 8;

export interface RosterEntry {
  readonly id: string;
  readonly threads: number;
  readonly code: Code;
}

/** Redis keeps the time, since the machines' clocks may differ. */
const nowS = async (redis: Redis) => Number((await redis.time())[0]);

export async function signIn(redis: Redis, entry: RosterEntry): Promise<void> {
  const timeS = await nowS(redis);
  await redis
    .pipeline()
    .zadd(ROSTER_KEY, timeS, JSON.stringify(entry))
    .zremrangebyscore(ROSTER_KEY, '-inf', timeS - ABSENT_S)
    .expire(ROSTER_KEY, KEEP_S)
    .exec();
}

export async function signOut(redis: Redis, entry: RosterEntry): Promise<void> {
  await redis.zrem(ROSTER_KEY, JSON.stringify(entry));
}

/** The threads of all the workers that can run this code. */
export async function countThreads(redis: Redis, code: Code): Promise<number> {
  const entries = await redis.zrangebyscore(ROSTER_KEY, (await nowS(redis)) - ABSENT_S, '+inf');
  return entries
    .map((text) => fieldsOf(JSON.parse(text)))
    .filter((entry) => mismatchOf(entry.code, code) === undefined)
    .reduce((sum, entry) => sum + (Number(entry.threads) || 0), 0);
}
