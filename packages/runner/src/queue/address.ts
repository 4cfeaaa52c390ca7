import { readFileSync } from 'node:fs';
import { isIP } from 'node:net';
import { createSecureContext, type ConnectionOptions } from 'node:tls';
import { InputError, messageOf } from '@anaprop/core';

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
    readonly tls?: ConnectionOptions;
  };
}

function readAddress(text: string): QueueAddress | undefined {
  const url = new URL(text);
  // Anything after the database may be the tail of a password whose / ? or # was not escaped.
  const isPlain = /^\/?\d*$/.test(url.pathname) && url.search === '' && url.hash === '';
  if (!/^rediss?:$/.test(url.protocol) || url.hostname === '' || !isPlain) return undefined;
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const port = Number(url.port || 6379);
  const db = Number(url.pathname.slice(1));
  return {
    shown: `${url.protocol}//${url.hostname}:${port}${db === 0 ? '' : `/${db}`}`,
    options: {
      host,
      port,
      db,
      username: decodeURIComponent(url.username) || undefined,
      password: decodeURIComponent(url.password) || process.env.ANAPROP_QUEUE_PASSWORD,
      tls: url.protocol === 'rediss:' ? tlsOptions(host) : undefined,
    },
  };
}

function readPemFile(variable: string): Buffer | undefined {
  const path = process.env[variable];
  if (!path) return undefined;
  let problem = 'is not in PEM format';
  try {
    const content = readFileSync(path);
    if (content.includes('-----BEGIN ')) return content;
  } catch (error) {
    problem = `cannot be read (${(error as NodeJS.ErrnoException).code ?? messageOf(error)})`;
  }
  // The value is not quoted, since it may be a key that was given in place of its path.
  throw new InputError(`The file that it names ${problem}.`, 'Give the path of a PEM file.', { key: variable });
}

function tlsOptions(host: string): ConnectionOptions {
  const [ca, cert, key] = ['CA', 'CERT', 'KEY'].map((name) => readPemFile(`ANAPROP_QUEUE_${name}`));
  // One file may hold both the certificate and its key.
  const files = { ca, cert, key: key ?? cert };
  try {
    if (key && !cert) throw new Error('only the key is given');
    createSecureContext(files);
  } catch (error) {
    throw new InputError(
      `The client certificate cannot be used (${messageOf(error)}).`,
      'Give a certificate in ANAPROP_QUEUE_CERT, and its key, without a passphrase, in ANAPROP_QUEUE_KEY.',
    );
  }
  // Hosted services choose the server by this name (SNI), which may not be an IP address (RFC 6066, section 3).
  return { ...files, servername: isIP(host) ? undefined : host };
}

/** Its error does not quote the text, because any part of a malformed URL may be the password. */
export function parseAddress(text: string): QueueAddress {
  let address: QueueAddress | undefined;
  try {
    address = readAddress(text);
  } catch (error) {
    // The URL parser's own error holds the text.
    if (error instanceof InputError) throw error;
  }
  if (address) return address;
  throw new InputError(
    'The queue is not a Redis URL.',
    'Write redis://HOST or redis://:PASSWORD@HOST:PORT/DATABASE, with rediss:// for TLS. ' +
      'In a password, write / as %2F, ? as %3F, # as %23 and % as %25.',
    { key: '--queue' },
  );
}
