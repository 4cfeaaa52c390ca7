// MSI, or Planet: keywords, then a HORIZONTAL and a VERTICAL cut. Vertical angles run downward from the horizon, and
// values are decibels below the peak.
import { InputError } from 'anaprop/plugin';
import { numbersIn, pointOf } from './points.ts';
import { greatest, least, type PatternReader, roundingOf } from './reader.ts';

const CUT = /^[ \t"]*(HORIZONTAL|VERTICAL)[ \t;,"]+(\d+)[ \t;,"]*$/im;

export const msiReader: PatternReader = {
  recognises: (text) => CUT.test(text),

  read(text, { file, unit, warn }) {
    if (unit !== undefined && unit !== 'db-down') {
      throw new InputError(`An MSI file is in dB below the peak, but the unit given is ${unit}.`, 'Leave out unit.', {
        file,
      });
    }
    const rows = verticalCut(text.split('\n'), file);
    const values = rows.map(({ value }) => value);
    const isNegated = greatest(values) <= 0 && least(values) < 0;
    if (isNegated) warn('Its values are negative, unlike those of an MSI file, and are taken for gains in dB.');
    return {
      samples: rows.map(({ angleDeg, value, line }) => ({
        angleDeg,
        levelDb: isNegated ? value : -value,
        phaseDeg: 0,
        line,
      })),
      roundingDb: roundingOf(values),
      angles: 'depression',
    };
  },
};

function verticalCut(lines: readonly string[], file: string) {
  const start = lines.findIndex((line) => CUT.exec(line)?.[1]?.toUpperCase() === 'VERTICAL');
  if (start < 0) {
    throw new InputError('This MSI file has no VERTICAL cut.', 'Get the whole file, with its elevation pattern.', {
      file,
    });
  }
  const stated = Number(CUT.exec(lines[start]!)![2]);
  const rows = [];
  for (let index = start + 1; index < lines.length; index++) {
    const [text, line] = [lines[index]!.trim(), index + 1];
    if (/^[,;]*$/.test(text)) continue;
    if (numbersIn(text)[0] === undefined && rows.length >= stated) break;
    rows.push(pointOf(text, file, line));
  }
  if (rows.length < stated) {
    const problem = `The VERTICAL cut states ${stated} points and has ${rows.length}.`;
    throw new InputError(problem, 'The file is cut short: get it again.', { file, line: start + 1 });
  }
  return rows;
}
