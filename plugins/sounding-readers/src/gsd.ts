// The text format of NOAA's Global Systems Division, earlier called FSL. Each line starts with a number for its type:
// 1 to 3 describe the station, 4 to 8 are levels aloft, and 9 is the surface.
import {
  InputError,
  parseNumber,
  parseTime,
  type ColumnTaken,
  type Launch,
  type ReportedLevel,
  type SoundingReader,
} from '@anaprop/plugin';
import { CUT_SHORT_NOTE } from './aligned.ts';
import { allLines, checkLevelCount } from './limits.ts';
import { elevationOf, parseDegrees, placeOf } from './place.ts';

/** The type of report or the name of a model, then the hour, day, month and year. */
const TIME_LINE = /^ *\S+ +(\d\d?) +(\d\d?) +([a-z]{3}) +(\d{4})\s*$/i;
/** The WBAN and WMO numbers, latitude, longitude and elevation. With hemispheres, the latitude and longitude may touch. */
const STATION_LINE = /^ +1 +\d+ +(\d+) +(-?[\d.]+ ?[NS]?) *(-?[\d.]+ ?[EW]?) +(-?\d+)/m;
const MISSING = [99_999, 32_767];

export const gsdReader: SoundingReader = {
  recognises: ({ headText }) => {
    const lines = headText.split('\n', 30);
    return lines.some((line) => TIME_LINE.test(line)) && lines.some((line) => STATION_LINE.test(line));
  },

  async *launches(file) {
    const lines = await allLines(file);
    const starts = lines.flatMap((line, index) => (TIME_LINE.test(line) ? [index] : []));
    for (const [order, start] of starts.entries())
      yield launchOf(lines, start, starts[order + 1] ?? lines.length, file.name);
  },
};

function launchOf(lines: readonly string[], start: number, end: number, file: string): Launch {
  const [, hour, day, month, year] = TIME_LINE.exec(lines[start]!)!;
  const header = lines.slice(start, Math.min(start + 6, end)).join('\n');
  const [, wmo = '', latitude = '', longitude = '', elevation = ''] = STATION_LINE.exec(header) ?? [];
  const name = /^ +3 +(\S+)/m.exec(header)?.[1];
  return {
    ids: [MISSING.includes(Number(wmo)) ? '' : wmo, name ?? ''].filter((id) => id !== '' && id !== '99999'),
    timeMs: parseTime(`${day!} ${month!} ${year!} ${hour!}`),
    read({ note }) {
      checkLevelCount(end - start, file);
      const levels: ReportedLevel[] = [];
      for (let index = start + 1; index < end; index++) {
        if (!/^ +[4-9] /.test(lines[index]!)) continue;
        const values = lines[index]!.trim().split(/\s+/).map(parseNumber);
        if (index === lines.length - 1 && values.length < 6) note(CUT_SHORT_NOTE);
        else if (values.length >= 7 && !values.slice(0, 5).includes(undefined))
          levels.push(levelOf(values as number[], index + 1));
        else
          throw new InputError('The row is not the seven numbers of a GSD level.', 'Download the file again.', {
            file,
            line: index + 1,
          });
      }
      // The original format has whole hectopascals, and the newer one has tenths.
      const isInTenths = levels.some(({ pressureHpa = 0 }) => pressureHpa > 1100);
      for (const level of isInTenths ? levels : []) level.pressureHpa &&= level.pressureHpa / 10;
      const place = placeOf(parseDegrees(latitude, 'latitude'), parseDegrees(longitude, 'longitude'));
      // A model's ground may lie below the station's, and its surface level marks it.
      return {
        levels,
        columns: columnsOf(isInTenths),
        place,
        elevationM: levels.some((level) => level.isSurface && level.heightM !== undefined)
          ? undefined
          : elevationOf(parseNumber(elevation)),
      };
    },
  };
}

function levelOf([type, ...fields]: readonly number[], line: number): ReportedLevel {
  const field = (index: number, divisor = 1) =>
    MISSING.includes(fields[index]!) ? undefined : fields[index]! / divisor;
  return {
    line,
    isSurface: type === 9,
    pressureHpa: field(0),
    heightM: field(1),
    temperatureC: field(2, 10),
    dewPointC: field(3, 10),
  };
}

function columnsOf(isInTenths: boolean): ColumnTaken[] {
  return [
    { gives: 'pressureHpa', heading: 'column 2', unit: isInTenths ? '0.1 hPa' : 'hPa' },
    { gives: 'heightM', heading: 'column 3', unit: 'm' },
    { gives: 'temperatureC', heading: 'column 4', unit: '0.1 °C' },
    { gives: 'dewPointC', heading: 'column 5', unit: '0.1 °C' },
  ];
}
