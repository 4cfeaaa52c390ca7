// Text that is not Unicode does not say which code page it is in. Digits and ASCII letters read alike in all of
// them, so a wrong guess can spoil a name but never a number.

export interface CodePage {
  /** For a message. */
  readonly name: string;
  decode(bytes: Buffer): string;
}

/** The well-formed sequences of two bytes and more (RFC 3629, section 4), with each byte as one character. */
const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|\xe0[\xa0-\xbf][\x80-\xbf]|[\xe1-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/g;
const UTF8_SEQUENCE_OR_STRAY = new RegExp(`(${UTF8_SEQUENCE.source})|[\\x80-\\xff]`, 'g');

/** Pairs of bytes from the rows of KS X 1001 that hold symbols and Hangul. */
const KOREAN_RUN = /^(?:[\xa1-\xa3\xa7\xb0-\xc8][\xa1-\xfe])+$/;
/** Two kana in a row, in Shift JIS. */
const KANA = /(?:\x82[\x9f-\xf1]|\x83[\x40-\x96]){2}/;
/** Western accents, signs and punctuation come a few at a time between ASCII letters. */
const WESTERN_RUN = /^[\x80\x85\x8a\x8c\x8e\x91-\x97\x99\x9a\x9c\x9e\xa0-\xff]{1,3}$/;

/** Windows writes supersets of the standards that chardet names. */
const WINDOWS_NAMES: Readonly<Record<string, string>> = {
  'EUC-KR': 'CP949',
  'ISO-8859-1': 'windows-1252',
  'ISO-8859-2': 'windows-1250',
};

/** The likeliest reading of bytes that are not valid UTF-8. `followsUtf8`: earlier text was UTF-8 beyond doubt. */
export async function guessCodePage(sample: Buffer, followsUtf8: boolean): Promise<CodePage> {
  const { default: iconv } = await import('iconv-lite');
  const raw = sample.toString('latin1', 0, 1 << 24);
  if (followsUtf8 || isMostlyUtf8(raw)) {
    const mend = (match: string, sequence?: string) =>
      iconv.decode(Buffer.from(match, 'latin1'), sequence ? 'utf8' : 'windows-1252');
    return {
      name: 'UTF-8 with stray windows-1252 characters',
      decode: (bytes) => bytes.toString('latin1').replace(UTF8_SEQUENCE_OR_STRAY, mend),
    };
  }
  const name = (await likelyNames(raw)).find((candidate) => iconv.encodingExists(candidate)) ?? 'windows-1252';
  return { name, decode: (bytes) => iconv.decode(bytes, name) };
}

function isMostlyUtf8(raw: string): boolean {
  const highBytes = (text: string) => text.replace(/[^\x80-\xff]+/g, '').length;
  return highBytes(raw.replace(UTF8_SEQUENCE, '')) <= highBytes(raw) / 3;
}

/** A table has too few words for chardet's statistics, so the commonest cases are told by their shape first. */
async function likelyNames(raw: string): Promise<string[]> {
  const runs = raw.match(/[\x80-\xff]+/g) ?? [];
  const isMostly = (shape: RegExp) => runs.filter((run) => shape.test(run)).length >= 0.9 * runs.length;
  if (isMostly(KOREAN_RUN)) return ['CP949'];
  if (KANA.test(raw)) return ['Shift_JIS'];
  if (isMostly(WESTERN_RUN)) return ['windows-1252'];

  const { analyse } = await import('chardet');
  const words = raw.split(/[^\x40-\xff]+/).filter((word) => /[\x80-\xff]/.test(word));
  return analyse(Buffer.from(words.slice(0, 2000).join(' '), 'latin1'))
    .map(({ name }) => WINDOWS_NAMES[name] ?? name)
    .filter((name) => !/^(UTF|ASCII|ISO-2022)/.test(name));
}
