/* Connects to Redis, and tells its temporary errors from those that the user must put right. */
import { once } from 'node:events';
import { InputError, messageOf } from '@anaprop/core';
import type { Redis } from 'ioredis';
import type { QueueAddress } from './address.ts';
import { PREFIX, QUEUE_NAME, sharedKey, WORKERS_KEY } from './protocol.ts';
import { TIMING } from './timing.ts';

/** The commands that Anaprop and BullMQ's scripts use. */
const COMMANDS = (
  'blpop bzpopmin del exists expire get hdel hexists hget hgetall hincrby hmget hmset hset incr llen lpush lrange lrem ' +
  'pexpire rpoplpush rpush sadd set smembers srem time xadd xtrim zadd zcard zpopmin zrange zrangebyscore zrem ' +
  'zremrangebyscore zscore'
).split(' ');

/**
 * Asks whether the user may run each command on each key, and writes nothing. Redis 6 cannot answer, so there a refusal
 * shows when the command is first used. A cluster refuses the script itself, because its keys lie in different slots.
 */
const PERMISSIONS_SCRIPT = `
for _, key in ipairs(KEYS) do
  for _, command in ipairs(ARGV) do
    local answered, allowed = pcall(function() return redis.acl_check_cmd(command, key, key, key, key) end)
    if answered and not allowed then return redis.error_reply('NOPERM to run ' .. command .. ' on ' .. key) end
  end
end`;

/** Gives an InputError if only a change of settings can cure this error of Redis's. Any other may pass by itself. */
export function settingsFault({ shown }: QueueAddress, error: unknown): InputError | undefined {
  const cause = messageOf(error);
  const fault = (problem: string, remedy: string) =>
    new InputError(`Redis at ${shown} ${problem}`, remedy, { key: '--queue' });
  if (/^(NOAUTH|WRONGPASS)|^ERR.*AUTH/.test(cause)) {
    const remedy = 'Give the right one in the URL, or in the environment variable ANAPROP_QUEUE_PASSWORD.';
    return fault('refused the user or password, or needs one.', remedy);
  }
  if (/NOPERM|ACL failure|user executing the script/.test(cause)) {
    const remedy = `Give the user these rights: ~${PREFIX}:* +@all -@dangerous`;
    return fault(`does not let this user do all that the queue needs (${cause}).`, remedy);
  }
  if (/^(CROSSSLOT|MOVED|CLUSTERDOWN)|in cluster mode/.test(cause)) {
    return fault('is a Redis Cluster, which the queue cannot use.', 'Use a single Redis server. It may have replicas.');
  }
  if (/^ERR (unknown command|DB index)/.test(cause)) {
    return fault(
      `cannot hold the queue (${cause.split(',')[0]!}).`,
      'Use Redis 6 or later, and a database that it has.',
    );
  }
  return undefined;
}

/** Redis's error in short. Its first word, such as OOM or READONLY, is its kind. */
export function describeRefusal(error: unknown): { kind: string; cause: string } {
  // A primary that becomes a replica tells its waiting clients UNBLOCKED, and all others READONLY.
  if (messageOf(error).startsWith('UNBLOCKED')) return { kind: 'READONLY', cause: 'it has become a read-only replica' };
  // An error from within a script goes on to say where in the script.
  const cause = messageOf(error).replace(/\.? script: .*|\.$/s, '');
  return { kind: cause.split(' ')[0]!, cause };
}

/** The client's error is not kept as the cause, since it may hold the password. */
function connectionFailure(address: QueueAddress, error: unknown): Error {
  const { code, name } = error as NodeJS.ErrnoException;
  const cause = name === 'AbortError' ? `no answer in ${TIMING.connectMs / 1000} s` : (code ?? messageOf(error));
  const isOfTls = address.options.tls && /CERT|SSL|TLS|SIGNATURE|ECONNRESET|EPIPE/.test(cause);
  const remedy = isOfTls
    ? "Check the server's name, and the certificates in ANAPROP_QUEUE_CA, ANAPROP_QUEUE_CERT and ANAPROP_QUEUE_KEY."
    : 'Check that it is running, and that this machine may connect to it.';
  return settingsFault(address, error) ?? new Error(`Cannot reach Redis at ${address.shown} (${cause}). ${remedy}`);
}

/** Fails within seconds unless Redis answers and can hold the queue. After that, the client reconnects by itself. */
export async function connect(address: QueueAddress): Promise<Redis> {
  const { Redis } = await import('ioredis');
  const redis = new Redis({
    ...address.options,
    connectTimeout: TIMING.connectMs,
    disconnectTimeout: 200,
    retryStrategy: () => TIMING.retryMs,
    // After a failover, the same name leads to the new primary.
    reconnectOnError: ({ message }) => message.includes('READONLY'),
    // Commands wait while the connection is down, as BullMQ requires.
    maxRetriesPerRequest: null,
    // The check uses INFO, which many users are denied.
    enableReadyCheck: false,
  });
  // Each attempt to reconnect raises an error. The client's status says all that they do.
  redis.on('error', () => undefined);

  const keys = [`${PREFIX}:${QUEUE_NAME}:wait`, WORKERS_KEY, sharedKey('check')];
  const checked = Promise.all([
    redis.eval(PERMISSIONS_SCRIPT, keys.length, ...keys, ...COMMANDS),
    // No script has this hash, so a user who may use the command is told NOSCRIPT.
    redis.evalsha('0'.repeat(40), 0),
  ]).catch((error: unknown) => {
    if (!/^(NOSCRIPT|LOADING|BUSY|MASTERDOWN|OOM)/.test(messageOf(error))) throw error;
  });
  try {
    // `once` rejects at the client's first error, or when the time is up.
    await Promise.race([once(redis, 'end', { signal: AbortSignal.timeout(TIMING.connectMs) }), checked]);
    return redis;
  } catch (error) {
    redis.disconnect();
    throw connectionFailure(address, error);
  }
}

/** Waits for a last task before stopping, but not for long, since Redis may have gone. */
export async function waitBriefly(task: Promise<unknown>): Promise<void> {
  let timer;
  await Promise.race([task.catch(() => undefined), new Promise((done) => (timer = setTimeout(done, TIMING.closeMs)))]);
  clearTimeout(timer);
}
