import { InputError } from '@anaprop/core';

/** Where a Redis is. */
export interface QueueAddress {
  /** The URL without its user and password. No other form of it may be shown. */
  readonly shown: string;
  readonly options: {
    readonly host: string;
    readonly port: number;
    readonly db: number;
    readonly username?: string;
    readonly password?: string;
    readonly tls?: object;
  };
}

function readAddress(text: string): QueueAddress | undefined {
  const url = new URL(text);
  // Anything after the database may be the tail of a password whose / ? or # was not escaped.
  const isPlain = /^\/?\d*$/.test(url.pathname) && url.search === '' && url.hash === '';
  if (!/^rediss?:$/.test(url.protocol) || url.hostname === '' || !isPlain) return undefined;
  const port = Number(url.port || 6379);
  const db = Number(url.pathname.slice(1));
  return {
    shown: `${url.protocol}//${url.hostname}:${port}${db === 0 ? '' : `/${db}`}`,
    options: {
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port,
      db,
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || process.env.ANAPROP_QUEUE_PASSWORD,
      tls: url.protocol === 'rediss:' ? {} : undefined,
    },
  };
}

/** Its error does not quote the text, in which no one can tell where the password lies. */
export function parseAddress(text: string): QueueAddress {
  try {
    const address = readAddress(text);
    if (address) return address;
  } catch {
    // The parser's own error holds the text.
  }
  throw new InputError(
    'The queue is not a Redis URL.',
    'Write redis://HOST or redis://:PASSWORD@HOST:PORT/DATABASE, with rediss:// for TLS. ' +
      'In a password, write / as %2F, ? as %3F, # as %23 and % as %25.',
    { key: '--queue' },
  );
}
