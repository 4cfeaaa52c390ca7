import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decodeStream, decodeText } from '../src/index.ts';

async function streamed(bytes, size) {
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
  }
  let text = '';
  for await (const piece of decodeStream(chunks(), 'a.csv')) text += piece;
  return text;
}

describe('decoding', () => {
  const text = 'station,temperature °C\n포항 😀,−1.5\nend\n';
  const unicode = ['utf8', 'utf16le', 'utf16be'].flatMap((encoding) =>
    [true, false].flatMap((addBOM) => ['\n', '\r\n', '\r'].map((end) => [encoding, addBOM, end])),
  );

  it.each(unicode)('reads %s (mark: %s, line end %j), however it is cut', async (encoding, addBOM, end) => {
    const bytes = iconv.encode(text.replaceAll('\n', end), encoding, { addBOM });
    expect(await decodeText(bytes, 'a.csv', expect.unreachable)).toBe(text);
    for (const size of [1, 3, 17]) expect(await streamed(bytes, size)).toBe(text);
  });

  it.each([
    ['CP949', '지점,일시,기압(hPa),기온(°C)\n47090,0,9.3,-30.7\n'],
    ['CP949', 'height_m,temperature(°C),dew point(℃)\n'],
    ['windows-1252', 'Höhe (m);Temperatur (°C);Größe – “µ”\n'],
    ['windows-1252', 'height_m,temperature °C\n'],
    ['windows-1251', 'станция,высота над уровнем моря,температура воздуха\n'],
    ['Shift_JIS', 'id,name\n1,林表ゲオ\n'],
  ])('reads %s, and says so', async (codePage, legacy) => {
    const warnings = [];
    expect(await decodeText(iconv.encode(legacy, codePage), 'a.csv', (message) => warnings.push(message))).toBe(legacy);
    expect(warnings).toEqual([expect.stringContaining(`read as ${codePage}`)]);
  });

  it('finds a code page that shows only late in a stream', async () => {
    const legacy = `${'1,2,3\n'.repeat(2000)}4,5,포항\n`;
    expect(await streamed(iconv.encode(legacy, 'cp949'), 1001)).toBe(legacy);
  });

  it('mends a stray byte in UTF-8', async () => {
    const bytes = Buffer.concat([Buffer.from('Zo'), Buffer.of(0xeb), Buffer.from(' façade,°C')]);
    expect(await decodeText(bytes, 'a.csv')).toBe('Zoë façade,°C');
  });

  it.each([
    ['Excel workbook', Buffer.from('PK\x03\x04 and so on')],
    ['gzip', Buffer.of(0x1f, 0x8b, 8, 0)],
    ['UTF-32', iconv.encode('a,b', 'utf32le', { addBOM: true })],
    ['binary', Buffer.from(Array.from({ length: 256 }, (_, byte) => byte))],
  ])('refuses by name: %s', async (name, bytes) => {
    await expect(decodeText(bytes, 'a.csv')).rejects.toThrow(new RegExp(`^a\\.csv: .*${name}`));
  });
});
