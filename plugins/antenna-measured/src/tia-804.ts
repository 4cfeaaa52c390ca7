// TIA/EIA-804-B, which is also NSMA WG16.99.050 and usually has the extension .adf. Lines of `KEYWORD:,value` describe
// the antenna and then each cut, whose points follow as `angle,value[,phase]`. Elevation is positive above the horizon.
import { InputError } from 'anaprop/plugin';
import { numbersIn, type Point, pointOf } from './points.ts';
import { greatest, least, type PatternReader, type ReaderContext, type Unit } from './reader.ts';
import { decibelsOf, roundingDbOf } from './units.ts';

const KEYWORD_LINE = /^"?([A-Z][A-Z\d]{5})\s*:[\s",;|]*(.*?)[\s",;|]*$/i;
const ELEVATION_PLANES = ['V', 'EL'];
const UNITS: Record<string, Unit> = { DBR: 'db', DBI: 'db', DBD: 'db', LIN: 'voltage' };

interface Cut {
  readonly line: number;
  readonly plane: string;
  readonly frequencyMhz: number;
  /** That of the antenna's port and that of the wave, as in V/V. */
  polarization: string;
  statedPoints: number;
  readonly points: Point[];
}

export const tia804Reader: PatternReader = {
  recognises: (text) => /^[ \t"]*(PATCUT|REVNUM|GUNITS)[ \t]*:/im.test(text),

  read(text, context) {
    const { file, warn } = context;
    const { cuts, gainUnits } = parse(text, file);
    const { points, statedPoints, line } = chooseCut(cuts, context);
    if (points.length < statedPoints || points.length === 0) {
      const problem = `The elevation cut states ${statedPoints} points and has ${points.length}.`;
      throw new InputError(problem, 'The file is cut short: get it again.', { file, line });
    }
    const values = points.map(({ value }) => value);
    // GUNITS gives the unit of the antenna's gain, and then that of the points.
    const statedUnit = gainUnits.split('/').at(-1)!.trim();
    let unit = context.unit ?? UNITS[statedUnit];
    if (!unit) {
      throw new InputError(
        `Its GUNITS line ("${gainUnits}") names no known unit.`,
        'Set "unit: db" or "unit: voltage".',
        { file },
      );
    }
    if (!context.unit && statedUnit === 'DBR' && least(values) >= 0 && greatest(values) > 3) {
      warn('Its levels relative to the peak are positive, and are taken for decibels below the peak.');
      unit = 'db-down';
    }
    return {
      samples: points.map(({ value, ...rest }) => ({ ...rest, levelDb: decibelsOf(value, unit) })),
      roundingDb: roundingDbOf(values, unit),
      angles: 'elevation',
    };
  },
};

function parse(text: string, file: string): { cuts: Cut[]; gainUnits: string } {
  const cuts: Cut[] = [];
  let [gainUnits, frequencyMhz] = ['', NaN];
  for (const [index, whole] of text.split('\n').entries()) {
    const [content, line] = [whole.replace(/!.*/, '').trim(), index + 1];
    const [, keyword, value = ''] = KEYWORD_LINE.exec(content.toUpperCase()) ?? [];
    const cut = cuts.at(-1);
    if (keyword === 'ENDFIL') break;
    if (keyword === 'GUNITS') gainUnits = value;
    if (keyword === 'PATFRE') frequencyMhz = numbersIn(value)[0] ?? NaN;
    if (keyword === 'PATCUT')
      cuts.push({ line, plane: value, frequencyMhz, polarization: '', statedPoints: 0, points: [] });
    if (keyword === 'POLARI' && cut) cut.polarization = value;
    if (keyword === 'NUPOIN' && cut) cut.statedPoints = numbersIn(value)[0] ?? 0;
    if (!keyword && cut && /[^\s",;|]/.test(content)) cut.points.push(pointOf(content, file, line, true));
  }
  return { cuts, gainUnits };
}

/** The co-polar elevation cut, at the one frequency of the file or the nearest to the scenario's. */
function chooseCut(cuts: readonly Cut[], { file, frequency_mhz: wantedMhz, warn }: ReaderContext): Cut {
  const isCoPolar = ({ polarization }: Cut) => new Set(polarization.split('/').map((part) => part.trim())).size === 1;
  const candidates = cuts.filter((cut) => ELEVATION_PLANES.includes(cut.plane) && isCoPolar(cut));
  if (candidates.length === 0) {
    const found = cuts.map(({ plane, polarization }) => `${plane} ${polarization}`).join(', ') || 'none';
    const problem = `This TIA-804 file has no co-polar elevation cut (PATCUT V or EL). Its cuts are: ${found}.`;
    throw new InputError(problem, 'Get the whole file, with its elevation pattern.', { file });
  }
  const frequenciesMhz = [...new Set(candidates.map(({ frequencyMhz }) => frequencyMhz))];
  if (frequenciesMhz.length > 1 && wantedMhz === undefined) {
    const problem = `It has patterns at ${frequenciesMhz.join(', ')} MHz.`;
    throw new InputError(problem, `Choose one, as in "frequency_mhz: ${frequenciesMhz[0]!}".`, { file });
  }
  const offsetMhz = ({ frequencyMhz }: Cut) => Math.abs(frequencyMhz - (wantedMhz ?? NaN));
  const chosen = candidates.reduce((best, cut) => (offsetMhz(cut) < offsetMhz(best) ? cut : best));
  if (candidates.some((cut) => cut !== chosen && Object.is(cut.frequencyMhz, chosen.frequencyMhz))) {
    warn(
      `It has several co-polar elevation cuts, and the first (${chosen.polarization}, line ${chosen.line}) is used.`,
    );
  }
  return chosen;
}
