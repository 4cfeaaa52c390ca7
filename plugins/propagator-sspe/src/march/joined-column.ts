/* The field at a stop is the sum of the angle grid's and the height grid's. */
import { complex, type FieldColumn, type FieldValues, type Stop } from 'anaprop/plugin';
import type { AngleMarch } from '../angles/angle-march.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import { isWithinReach } from '../engine/interpolation.ts';
import type { GridColumn } from './column.ts';

/**
 * The field of one envelope at a stop, which the angle grid has reached.
 * @param low The height grid's whole column, if that march has not ended.
 */
export function joinedColumn(angles: AngleMarch, envelope: ComplexArray, stop: Stop, low?: GridColumn): FieldColumn {
  const { rangeM } = stop;
  const lowTopM = low ? low.bottomM + low.re.length * low.spacingM : -Infinity;
  if (low && lowTopM <= stop.bottomM) return joinedColumn(angles, envelope, stop);
  const wantedM = Math.min(angles.spacingM, angles.grid.widestSampleRad * rangeM);
  // The samples fall on the height grid's points, so that its field needs no interpolation.
  const stride = low && !angles.grid.ducted ? Math.max(Math.floor(wantedM / low.spacingM), 1) : 1;
  const spacingM = low ? stride * low.spacingM : wantedM;
  const first = low ? Math.floor((stop.bottomM - low.bottomM) / low.spacingM) : 0;
  const bottomM = low ? low.bottomM + first * low.spacingM : stop.bottomM;
  const count = Math.ceil((stop.topM - bottomM) / spacingM) + 1;

  // A host that only asks for the field at some heights never pays for the samples.
  let samples: FieldValues | undefined;
  const sample = () => {
    const field = angles.sample(envelope, { rangeM, bottomM, spacingM, count });
    if (low) addPoints(field, low, first, stride);
    return field;
  };
  return {
    rangeM,
    bottomM,
    spacingM,
    get re() {
      return (samples ??= sample()).re;
    },
    get im() {
      return (samples ??= sample()).im;
    },
    at(heightM) {
      const high = angles.fieldAt(envelope, heightM);
      return heightM < lowTopM ? complex.add(high, low!.at(heightM)) : high;
    },
    within: (fromM, toM) => joinedColumn(angles, envelope, { rangeM, bottomM: fromM, topM: toM }, low),
    atEach(heightsM) {
      const field = angles.fieldsAt(envelope, heightsM);
      if (low) addAtHeights(angles.engine, field, heightsM, low);
      return field;
    },
  };
}

/** Adds a column's points, from `first` at every `stride`, to as many samples as they reach. */
function addPoints(
  { re, im }: FieldValues,
  { re: lowRe, im: lowIm }: ComplexArray,
  first: number,
  stride: number,
): void {
  for (let index = 0, point = first; index < re.length && point < lowRe.length; index++, point += stride) {
    if (point < 0) continue;
    re[index]! += lowRe[point]!;
    im[index]! += lowIm[point]!;
  }
}

/**
 * Adds a whole column's field at those heights that lie under its top. Where it can, it reads the column with the angle
 * grid's short kernel, which is right to a thousandth and many times quicker.
 */
function addAtHeights(engine: Engine, field: FieldValues, heightsM: Float64Array, low: GridColumn): void {
  const points = low.re.length;
  const positions = new Float64Array(heightsM.length);
  for (let index = 0; index < heightsM.length; index++) {
    const heightM = heightsM[index]!;
    const position = (heightM - low.bottomM) / low.spacingM;
    const isPlain = heightM >= low.plainFromM && isWithinReach(position, points);
    // The short kernel gives 0 for a position that is not a number.
    positions[index] = isPlain ? position : NaN;
    if (isPlain || !(position < points)) continue;
    const { re, im } = low.at(heightM);
    field.re[index]! += re;
    field.im[index]! += im;
  }
  const plain = { re: new Float64Array(heightsM.length), im: new Float64Array(heightsM.length) };
  engine.interpolate(low, points, positions, plain);
  addPoints(field, plain, 0, 1);
}
