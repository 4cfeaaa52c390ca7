// NOAA's Integrated Global Radiosonde Archive, version 2: both the sounding data and the derived parameters.
// Columns follow NOAA's igra2-data-format.txt and igra2-derived-format.txt, counted from 1 with both ends included.
import { InputError, type Warn } from '@anaprop/core';
import { ZERO_CELSIUS_K } from '../refractivity.ts';
import { placeOf, type Launch, type Level, type SoundingReader } from './reader.ts';
import { HOUR_MS, utcMs } from './times.ts';

const HEADER = /^#([A-Z0-9]{11}) (\d{4}) (\d\d) (\d\d) (\d\d) ([\d ]\d)(\d\d) ([ \d]{4}\d?)/i;
const MISSING = new Set([-8888, -9999, -88888, -99999]);
/** A launch has at most 9999 levels. */
const LONGEST_LAUNCH = 4_000_000;
const LONGEST_DATA_HEADER = 80;

export const igraReader: SoundingReader = {
  recognises: ({ headText }) => HEADER.test(headText.trimStart()),

  async *launches(source) {
    const { file } = source;
    let rest = '';
    let line = 1;
    for await (const piece of source.pieces()) {
      const blocks = (rest + piece).split(/\n(?=#)/);
      rest = blocks.pop()!;
      for (const block of blocks) {
        if (block.trim() !== '') yield launchOf(block, file, line);
        line += countLines(block);
      }
      if (rest.length > LONGEST_LAUNCH) throw damaged('The launch that starts here has no end.', file, line);
    }
    yield launchOf(rest, file, line);
  },
};

function countLines(text: string): number {
  let count = 1;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

function damaged(problem: string, file: string, line: number): InputError {
  return new InputError(problem, 'The file is damaged: download it again.', { file, line });
}

/** Reads the whole number in some columns of a line, in tenths or whatever `divisor` says. */
function fieldsOf(text: string, file: string, line: number) {
  return (from: number, to: number, divisor = 1): number | undefined => {
    const field = text.slice(from - 1, to);
    if (field.length <= to - from || !/^ *-?\d+$/.test(field)) {
      throw damaged(
        `Columns ${from} to ${to} hold ${JSON.stringify(field)}, where IGRA has a whole number.`,
        file,
        line,
      );
    }
    return MISSING.has(Number(field)) ? undefined : Number(field) / divisor;
  };
}

function launchOf(block: string, file: string, line: number): Launch {
  const header = block.split('\n', 1)[0]!.trimEnd();
  const [, id, ...fields] = HEADER.exec(header) ?? [];
  if (!id) throw damaged('The line is not a whole IGRA header.', file, line);
  const [year, month, day, hour, releaseHour, releaseMinute, count] = fields.map(Number);

  const nominalMs = utcMs(year!, month!, day!, hour);
  let releaseMs = utcMs(year!, month!, day!, releaseHour, releaseMinute === 99 ? 0 : releaseMinute);
  // The launch for 00 UTC is released the evening before.
  if (nominalMs !== undefined && releaseMs !== undefined) {
    releaseMs -= 24 * HOUR_MS * Math.round((releaseMs - nominalMs) / (24 * HOUR_MS));
  }
  const isDerived = header.length > LONGEST_DATA_HEADER;
  const field = fieldsOf(header, file, line);
  return {
    file,
    // The ids of stations in the WMO's network end in its number.
    ids: id[2] === 'M' ? [id, id.slice(6)] : [id],
    timeMs: nominalMs ?? releaseMs ?? utcMs(year!, month!, day!),
    releaseMs,
    place: isDerived ? undefined : placeOf(field(56, 62, 1e4), field(64, 71, 1e4)),
    levels: (note) => levelsOf(block, isDerived, count!, { file, line }, note),
  };
}

function levelsOf(block: string, isDerived: boolean, count: number, at: { file: string; line: number }, note: Warn) {
  const rows = block.split('\n').map((text, index) => ({ text, line: at.line + index }));
  if (rows.at(-1)!.text.length < (isDerived ? 79 : 39)) rows.pop();
  const levels = rows
    .slice(1)
    .filter(({ text }) => text.trim() !== '')
    .map(({ text, line }) => ({ line, ...(isDerived ? derivedLevel : dataLevel)(fieldsOf(text, at.file, line)) }));
  if (levels.length < count) note(`the file has only ${levels.length} of its ${count} levels`);
  return levels;
}

type Fields = ReturnType<typeof fieldsOf>;

function dataLevel(field: Fields): Level {
  return {
    isSurface: field(2, 2) === 1,
    pressureHpa: field(10, 15, 100),
    heightM: field(17, 21),
    temperatureC: field(23, 27, 10),
    humidityPercent: field(29, 33, 10),
    depressionC: field(35, 39, 10),
  };
}

function derivedLevel(field: Fields): Level {
  const temperatureK = field(25, 31, 10);
  return {
    pressureHpa: field(1, 7, 100),
    heightM: field(9, 15),
    temperatureC: temperatureK === undefined ? undefined : temperatureK - ZERO_CELSIUS_K,
    vapourHpa: field(73, 79, 1000),
  };
}
