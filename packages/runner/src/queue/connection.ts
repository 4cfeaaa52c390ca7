import { once } from 'node:events';
import { InputError, messageOf } from '@anaprop/core';
import type { Redis } from 'ioredis';
import type { QueueAddress } from './address.ts';

const CONNECT_MS = 4000;
const RECONNECT_MS = 500;

function connectionFailure({ shown }: QueueAddress, error: unknown): Error {
  const { code, name } = error as NodeJS.ErrnoException;
  const cause = name === 'AbortError' ? `no answer in ${CONNECT_MS / 1000} s` : (code ?? messageOf(error));
  if (/^(NOAUTH|WRONGPASS|NOPERM)|AUTH/.test(cause)) {
    const remedy = 'Give the right one in the URL, or in the environment variable ANAPROP_QUEUE_PASSWORD.';
    return new InputError(`Redis at ${shown} refused the user or password, or needs one.`, remedy, { key: '--queue' });
  }
  // The client's error is not kept as the cause, since it may hold the password.
  return new Error(
    `Cannot reach Redis at ${shown} (${cause}). Check that it is running, and that this machine may connect to it.`,
  );
}

/** Fails within seconds if Redis does not answer. Once it has, the client comes back by itself after any break. */
export async function connect(address: QueueAddress): Promise<Redis> {
  const { Redis } = await import('ioredis');
  const redis = new Redis({
    ...address.options,
    connectTimeout: CONNECT_MS,
    disconnectTimeout: 200,
    retryStrategy: () => RECONNECT_MS,
    // Commands wait through a break, as BullMQ requires.
    maxRetriesPerRequest: null,
  });
  // A break shows in the client's status, and each attempt to mend it raises an error that says nothing new.
  redis.on('error', () => undefined);
  try {
    await once(redis, 'ready', { signal: AbortSignal.timeout(CONNECT_MS) });
    return redis;
  } catch (error) {
    redis.disconnect();
    throw connectionFailure(address, error);
  }
}

/** Waits for a last output of work, but not for a Redis that has gone. */
export async function briefly(work: Promise<unknown>): Promise<void> {
  await Promise.race([work.catch(() => undefined), once(AbortSignal.timeout(2000), 'abort')]);
}
