import { isAscii, isUtf8 } from 'node:buffer';
import type { Warn } from '@anaprop/core';
import { guessCodePage, type CodePage } from './code-page.ts';
import { encodingOf } from './encoding.ts';

/** Decodes the next bytes of one text, keeping back those that may be half of a character. */
type Decoder = (bytes: Buffer, isLast: boolean) => string | Promise<string>;

const BYTES_TO_TELL_ENCODING = 16;
const MAX_BYTES_KEPT_BACK = 1 << 20;

/**
 * A file's text, from UTF-8, UTF-16 or a code page, without its byte-order mark and with every line ending in `\n`.
 * `warn` is told when a code page had to be guessed.
 */
export async function decodeText(bytes: Uint8Array, file: string, warn?: Warn): Promise<string> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return createDecoder(buffer, file, warn)(buffer, true);
}

/** As `decodeText`, piece by piece. A piece may end anywhere in a line. */
export async function* decodeStream(
  chunks: AsyncIterable<Uint8Array>,
  file: string,
  warn?: Warn,
): AsyncIterable<string> {
  let decode: Decoder | undefined;
  let waiting = Buffer.alloc(0);
  for await (const chunk of chunks) {
    waiting = Buffer.concat([waiting, chunk]);
    if (!decode && waiting.length < BYTES_TO_TELL_ENCODING) continue;
    decode ??= createDecoder(waiting, file, warn);
    const text = await decode(waiting, false);
    waiting = Buffer.alloc(0);
    if (text) yield text;
  }
  const text = await (decode ?? createDecoder(waiting, file, warn))(waiting, true);
  if (text) yield text;
}

function createDecoder(start: Buffer, file: string, warn?: Warn): Decoder {
  const encoding = encodingOf(start, file);
  const decode = encoding === 'bytes' ? byteDecoder(file, warn) : utf16Decoder(encoding);
  let previous = '';
  return async (bytes, isLast) => {
    const text = await decode(bytes, isLast);
    const skip = previous === '' ? text.startsWith('\ufeff') : previous === '\r' && text.startsWith('\n');
    previous = text.at(-1) ?? previous;
    const rest = skip ? text.slice(1) : text;
    return rest.includes('\r') ? rest.replace(/\r\n?/g, '\n') : rest;
  };
}

function utf16Decoder(encoding: string): Decoder {
  const decoder = new TextDecoder(encoding);
  return (bytes, isLast) => decoder.decode(bytes, { stream: !isLast });
}

function byteDecoder(file: string, warn?: Warn): Decoder {
  let keptBack: Buffer = Buffer.alloc(0);
  let codePage: CodePage | undefined;
  let followsUtf8 = false;
  return async (next, isLast) => {
    const joined = keptBack.length > 0 ? Buffer.concat([keptBack, next]) : next;
    const bytes = joined.subarray(0, isLast ? joined.length : wholeCharacters(joined));
    keptBack = joined.subarray(bytes.length);

    if (isAscii(bytes)) return bytes.toString('latin1');
    if (!codePage && isUtf8(bytes)) {
      followsUtf8 = true;
      return bytes.toString('utf8');
    }
    if (!codePage) {
      codePage = await guessCodePage(bytes, followsUtf8);
      warn?.(`${file} is not in UTF-8, and was read as ${codePage.name}. If any text looks wrong, save it as UTF-8.`);
    }
    return codePage.decode(bytes);
  };
}

/** How many bytes can be decoded now. No byte below `0` is part of a longer character in any encoding that is read. */
function wholeCharacters(bytes: Buffer): number {
  const end = bytes.findLastIndex((byte) => byte < 0x30) + 1;
  return bytes.length - end > MAX_BYTES_KEPT_BACK ? bytes.length : end;
}
