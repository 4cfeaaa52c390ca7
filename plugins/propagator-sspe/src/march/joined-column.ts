/* The field at a stop is the sum of the angle grid's and the height grid's. */
import { complex, type FieldColumn, type FieldValues, type Stop } from 'anaprop/plugin';
import type { AngleMarch } from '../angles/angle-march.ts';
import type { ComplexArray } from '../engine/engine.ts';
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
      if (low) addAtHeights(field, heightsM, low, lowTopM);
      return field;
    },
  };
}

/** Adds a column's points, from `first` at every `stride`, to as many samples as they reach. */
function addPoints({ re, im }: FieldValues, { re: lowRe, im: lowIm }: GridColumn, first: number, stride: number): void {
  for (let index = 0, point = first; index < re.length && point < lowRe.length; index++, point += stride) {
    if (point < 0) continue;
    re[index]! += lowRe[point]!;
    im[index]! += lowIm[point]!;
  }
}

function addAtHeights(field: FieldValues, heightsM: Float64Array, low: GridColumn, lowTopM: number): void {
  for (let index = 0; index < heightsM.length; index++) {
    if (!(heightsM[index]! < lowTopM)) continue;
    const { re, im } = low.at(heightsM[index]!);
    field.re[index]! += re;
    field.im[index]! += im;
  }
}
