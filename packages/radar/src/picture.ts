import { RAD_PER_DEG } from '@anaprop/core';
import { rayAt, type BeamCut, type Stop } from '@anaprop/propagation';
import { beamStops, lobeOf } from './beam-window.ts';
import { traceBoresight } from './boresight-ray.ts';
import { groundAtM } from './flatten.ts';
import { boresightHeightM, flatHeightM, trueHeightM } from './geometry.ts';
import { createCutter, lossDb } from './power.ts';
import { flattenForField, problemOn } from './problem.ts';
import type { Radial, RadialModels } from './radial.ts';

/** A picture is read to a decibel or two. */
const REFINEMENT = 0.5;
/** The least power that is drawn (−120 dB), so that the solver's noise makes no pattern. */
const FAINTEST_POWER = 1e-12;

/** A radial's path loss against range and height, with the curves drawn over it. It is plain data. */
export interface LossPicture {
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
  /** Column c of `columns` is at (c + 1)·reachM/columns. */
  readonly reachM: number;
  readonly columns: number;
  /** Row r of `rows` is the r-th equal band from `bottomM` up to `topM`. */
  readonly bottomM: number;
  readonly topM: number;
  readonly rows: number;
  /** At [c·rows + r], averaged in power over the band. NaN under the ground. */
  readonly lossDb: Float32Array;
  /** Heights at each column. The ray's are NaN once it is blocked, and the beam's where there is none. */
  readonly boresightM: Float32Array;
  readonly rayM: Float32Array;
  readonly beamM: Float32Array;
}

export type PictureFrame = Pick<LossPicture, 'reachM'> &
  Partial<Pick<LossPicture, 'bottomM' | 'topM' | 'columns' | 'rows'>>;

/** Marches a radial for its picture. The frame's heights default to the ground and the top of the main lobe. */
export function pictureRadial(radial: Radial, models: RadialModels, frame: PictureFrame): LossPicture {
  const { reachM, columns = 200, rows = 150 } = frame;
  const { earthRadiusM } = radial;
  const rangesM = Array.from({ length: columns }, (_, column) => ((column + 1) * reachM) / columns);
  const framed = frame.topM === undefined ? [] : [{ rangeM: reachM, bottomM: 0, topM: frame.topM }];
  const flat = flattenForField(radial, models, lobeOf(radial, models).halfRad, reachM, framed);
  const lobes = beamStops(flat, radial, models, rangesM);
  const highestM = lobes.reduce((highest, { topM }) => Math.max(highest, topM), flat.antennaM + 100);
  const bottomM = frame.bottomM ?? radial.terrain.heightsM.reduce((lowest, heightM) => Math.min(lowest, heightM), 0);
  const topM = frame.topM ?? trueHeightM(highestM, earthRadiusM);

  const stops = lobes.map((lobe) => {
    const groundM = groundAtM(flat.terrain, lobe.rangeM);
    // Far enough from the lobe to fade out of the colour scale, but not up into the empty corner over the antenna.
    const skirtM = Math.max(lobe.topM - lobe.bottomM, 0.05 * lobe.rangeM);
    const stopBottomM = Math.max(groundM, lobe.bottomM - skirtM);
    const stopTopM = Math.min(flatHeightM(topM, earthRadiusM), lobe.topM + skirtM);
    return { rangeM: lobe.rangeM, bottomM: stopBottomM, topM: Math.max(stopTopM, stopBottomM) };
  });

  const { ray, blockedM } = traceBoresight(flat, radial, reachM);
  const elevationRad = radial.elevationDeg * RAD_PER_DEG;
  const picture: LossPicture = {
    azimuthDeg: radial.azimuthDeg,
    elevationDeg: radial.elevationDeg,
    ...{ reachM, columns, bottomM, topM, rows },
    lossDb: new Float32Array(columns * rows),
    boresightM: Float32Array.from(rangesM, (rangeM) => boresightHeightM(radial, elevationRad, rangeM)),
    rayM: Float32Array.from(rangesM, (rangeM) =>
      rangeM < blockedM ? trueHeightM(rayAt(ray, rangeM).heightM, earthRadiusM) : NaN,
    ),
    beamM: new Float32Array(columns),
  };

  const problem = problemOn(flat, radial, models, { stops, shadows: false, refinement: REFINEMENT });
  const cutOf = createCutter(radial);
  let index = 0;
  for (const column of models.propagator.plan(problem).columns(problem.source)) {
    const cut = cutOf(column, stops[index]!);
    paintColumn(picture, index, radial, cut);
    picture.beamM[index] = trueHeightM(locateWithin(cut, lobes[index]!, models), earthRadiusM);
    index++;
  }
  return picture;
}

/** The samples of a cut between two flattened heights. */
function samplesBetween(cut: BeamCut, bottomM: number, topM: number): [first: number, end: number] {
  const indexOf = (heightM: number) =>
    Math.min(Math.max(Math.ceil((heightM - cut.bottomM) / cut.spacingM), 0), cut.power.length);
  return [indexOf(bottomM), indexOf(topM)];
}

/** The beam's flattened height, or NaN where it is too faint or has left the cut. */
function locateWithin(cut: BeamCut, lobe: Stop, models: RadialModels): number {
  const [first, end] = samplesBetween(cut, lobe.bottomM, lobe.topM);
  const power = cut.power.subarray(first, end);
  if (!power.some((value) => value > 100 * FAINTEST_POWER)) return NaN;
  const heightM = models.tracker.locate({ ...cut, bottomM: cut.bottomM + first * cut.spacingM, power });
  return heightM < cut.bottomM + (end - 2) * cut.spacingM ? heightM : NaN;
}

function paintColumn(picture: LossPicture, column: number, radial: Radial, cut: BeamCut): void {
  const { rangeM, power, spacingM } = cut;
  const bandM = (picture.topM - picture.bottomM) / picture.rows;
  const groundM = groundAtM(radial.terrain, rangeM);
  let upperM = flatHeightM(picture.bottomM, radial.earthRadiusM);
  for (let row = 0; row < picture.rows; row++) {
    const heightM = picture.bottomM + (row + 0.5) * bandM;
    const lowerM = upperM;
    upperM = flatHeightM(heightM + bandM / 2, radial.earthRadiusM);
    // A band thinner than the grid takes the nearest sample.
    const widenM = Math.max(spacingM - (upperM - lowerM), 0) / 2;
    const [first, end] = samplesBetween(cut, lowerM - widenM, upperM + widenM);
    let sum = 0;
    for (let sample = first; sample < end; sample++) sum += power[sample]!;
    const mean = Math.max(end > first ? sum / (end - first) : 0, FAINTEST_POWER);
    picture.lossDb[column * picture.rows + row] =
      heightM + bandM / 2 <= groundM ? NaN : lossDb(radial, { rangeM, heightM }, mean)!;
  }
}
