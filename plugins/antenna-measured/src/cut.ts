import { InputError, type Warn } from 'anaprop/plugin';
import { greatest, type Sample } from './reader.ts';

const FLOOR_DB = -200;
/** A perfect null is put this far below its neighbour. A deeper one would pull down the whole interval between them. */
const NULL_DEPTH_DB = 40;
const SAME_ANGLE_DEG = 1e-9;
/** 0° and 360° are often measured twice, and differ by a little. */
const SAME_LEVEL_DB = 0.5;
const FEWEST_SAMPLES = 3;

/** Samples in ascending order from −180° to 180° about the axis, each angle once, with the highest at 0 dB. */
export function tidyCut(samples: readonly Sample[], axisDeg: number, file: string, warn: Warn): Sample[] {
  const outOfRange = samples.find(({ angleDeg }) => Math.abs(angleDeg) > 360.001);
  if (outOfRange) {
    throw new InputError(
      `${outOfRange.angleDeg} is not an angle in degrees.`,
      'Give angles from −180 to 180, or 0 to 360.',
      {
        file,
        line: outOfRange.line,
      },
    );
  }
  const wrapped = samples.map((sample) => ({ ...sample, angleDeg: wrapDeg(sample.angleDeg - axisDeg) }));
  const cut = withoutRepeats(
    wrapped.sort((one, other) => one.angleDeg - other.angleDeg),
    file,
  );
  const peakDb = greatest(cut.map(({ levelDb }) => levelDb));
  if (cut.length < FEWEST_SAMPLES || peakDb === -Infinity) {
    const problem =
      peakDb === -Infinity ? 'The pattern is zero at every angle.' : `The pattern has only ${cut.length} angles.`;
    throw new InputError(problem, `Give at least ${FEWEST_SAMPLES} angles across the beam.`, { file });
  }
  const levelled = cut.map((sample, index) => {
    const besideDb = Math.max(cut[index - 1]?.levelDb ?? -Infinity, cut[index + 1]?.levelDb ?? -Infinity);
    const levelDb = sample.levelDb === -Infinity ? besideDb - NULL_DEPTH_DB : sample.levelDb;
    return { ...sample, levelDb: Math.max(levelDb - peakDb, FLOOR_DB) };
  });
  return wrappedIfFullCircle(mirroredIfHalf(levelled, warn));
}

export function wrapDeg(angleDeg: number): number {
  return Math.abs(angleDeg) <= 180 ? angleDeg : angleDeg - 360 * Math.round(angleDeg / 360);
}

function withoutRepeats(sorted: readonly Sample[], file: string): Sample[] {
  return sorted.filter((sample, index) => {
    const before = sorted[index - 1];
    if (!before || sample.angleDeg - before.angleDeg > SAME_ANGLE_DEG) return true;
    if (!(Math.abs(sample.levelDb - before.levelDb) > SAME_LEVEL_DB)) return false;
    throw new InputError(
      `Line ${before.line} gives another level at the same angle.`,
      'Keep one cut in the file: the elevation pattern, at one frequency.',
      { file, line: sample.line },
    );
  });
}

/** A pattern that starts with its peak at 0° is one half of a symmetric beam. */
function mirroredIfHalf(cut: Sample[], warn: Warn): Sample[] {
  const isAxis = (sample: Sample) => sample.angleDeg === 0 && sample.levelDb === 0;
  if (!isAxis(cut[0]!) && !isAxis(cut.at(-1)!)) return cut;
  warn('It gives one side of the beam only, and the other is taken to mirror it.');
  const mirror = cut
    .filter(({ angleDeg }) => angleDeg !== 0)
    .map((sample) => ({ ...sample, angleDeg: -sample.angleDeg }));
  return [...cut, ...mirror].sort((one, other) => one.angleDeg - other.angleDeg);
}

/** A cut that covers the full circle is extended past ±180°, so that it is interpolated across that seam. */
function wrappedIfFullCircle(cut: Sample[]): Sample[] {
  const [first, last] = [cut[0]!, cut.at(-1)!];
  const gapDeg = first.angleDeg + 360 - last.angleDeg;
  const stepDeg = Math.max(cut[1]!.angleDeg - first.angleDeg, last.angleDeg - cut.at(-2)!.angleDeg);
  if (gapDeg < SAME_ANGLE_DEG || gapDeg > 1.5 * stepDeg) return cut;
  return [{ ...last, angleDeg: last.angleDeg - 360 }, ...cut, { ...first, angleDeg: first.angleDeg + 360 }];
}
