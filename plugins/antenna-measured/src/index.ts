import type { Warn } from '@anaprop/core';
import { decodeText, formatBytes } from '@anaprop/files';
import { InputError, type Plugin } from 'anaprop/plugin';
import { tidyCut, wrapDeg } from './cut.ts';
import { Levels } from './levels.ts';
import { msiReader } from './msi.ts';
import { patternOf } from './pattern.ts';
import { type Unit, UNITS } from './reader.ts';
import { withoutSteps } from './rounding.ts';
import { tableReader } from './table.ts';

const READERS = [msiReader, tableReader];
const MAX_FILE_BYTES = 8 * 2 ** 20;
/** The difference between beam and ray at which a result is called distorted. */
const OFF_AXIS_DEG = 0.02;
/** A file that ends above this level has left out part of the main beam. */
const HIGHEST_END_DB = -10;
/** No radar's beam is tilted to within this of the zenith, so a peak there is the horizon of another convention. */
const NEAR_ZENITH_DEG = 30;

export default {
  apiVersion: 1,
  kind: 'antenna',
  name: 'measured',
  description: 'An elevation pattern from a CSV or MSI/Planet file',
  optionsSchema: {
    type: 'object',
    additionalProperties: false,
    required: ['file'],
    properties: {
      file: { description: 'A table of angle, level and perhaps phase, or an MSI file', type: 'string', minLength: 1 },
      unit: { description: "The unit of a table's levels, where its heading and values leave doubt", enum: UNITS },
      axis_deg: {
        description: "The pattern's angle, positive up, that points along the scan's elevation",
        type: 'number',
        minimum: -180,
        maximum: 180,
        default: 0,
      },
    },
  },
  async create({ file, unit, axis_deg: axisDeg = 0 }, context) {
    const warn: Warn = (message) => context.warn(`${file}: ${message}`);
    const bytes = await context.readFile(file);
    if (bytes.length > MAX_FILE_BYTES) {
      const problem = `The file is ${formatBytes(bytes.length)}, over the limit of ${formatBytes(MAX_FILE_BYTES)} for a pattern.`;
      throw new InputError(problem, 'Keep only the elevation cut, at one frequency.', { file });
    }
    const text = await decodeText(bytes, file);
    const { samples, roundingDb } = await READERS.find((reader) => reader.recognises(text))!.read(text, {
      file,
      unit,
      warn,
    });
    const cut = withoutSteps(tidyCut(samples, axisDeg, file, warn), roundingDb);
    const levels = new Levels(cut);
    warnOfShape(levels, axisDeg, warn);
    return patternOf(cut, levels);
  },
} satisfies Plugin<'antenna', { file: string; unit?: Unit; axis_deg?: number }>;

function warnOfShape(levels: Levels, axisDeg: number, warn: Warn): void {
  const { peakDeg, anglesDeg } = levels;
  const inFile = (angleDeg: number) => Number(wrapDeg(angleDeg + axisDeg).toFixed(2));
  if (Math.abs(inFile(peakDeg) - 90) < NEAR_ZENITH_DEG) {
    warn(
      `The pattern peaks at ${inFile(peakDeg)}°. If its angles run down from the zenith, as theta does, replace each ` +
        'by 90° minus it: axis_deg alone would leave the pattern upside down.',
    );
  }
  if (Math.abs(peakDeg) > OFF_AXIS_DEG && levels.at(0) < 0) {
    warn(
      `The pattern peaks ${Math.abs(peakDeg).toFixed(2)}° ${peakDeg > 0 ? 'above' : 'below'} its axis, so the beam's ` +
        `elevation errors include that tilt. To point the peak along the scan, set "axis_deg: ${inFile(peakDeg)}".`,
    );
  }
  const endDeg = [anglesDeg[0]!, anglesDeg.at(-1)!].find(
    (deg) => Math.abs(deg) < 80 && levels.at(deg) > HIGHEST_END_DB,
  );
  if (endDeg !== undefined) {
    const depth = (-levels.at(endDeg)).toFixed(1);
    warn(`The pattern ends at ${inFile(endDeg)}°, only ${depth} dB below its peak. Beyond that its fall is assumed.`);
  }
}
