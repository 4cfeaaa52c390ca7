import type { Medium } from 'anaprop/plugin';
import { extremesBetween, nodeBelow, shareBeyond, valueAt, type Extremes } from './profile.ts';

/** m² − 1. */
export const potentialOf = (mUnits: number): number => mUnits * 1e-6 * (2 + mUnits * 1e-6);

/** By Snell's law, the angle that a level ray gains as it moves into air of this many more M-units. */
export const turnRad = (mUnits: number): number => Math.sqrt(2e-6 * Math.max(mUnits, 0));

export const mUnitsAtRadar = (medium: Medium, heightM: number): number =>
  valueAt(medium.heightsM, medium.mUnits[0]!, heightM);

/** The extremes of M between two heights, at any range. */
export function mUnitsBetween(medium: Medium, bottomM: number, topM: number): Extremes {
  return medium.mUnits
    .map((profile) => extremesBetween(medium.heightsM, profile, bottomM, topM))
    .reduce((a, b) => ({ least: Math.min(a.least, b.least), most: Math.max(a.most, b.most) }));
}

/** The most that M changes along the path, at any one height. */
export function driftMUnits({ heightsM, mUnits }: Medium): number {
  return heightsM.reduce((drift, _, level) => {
    const along = mUnits.map((profile) => profile[level]!);
    return Math.max(drift, Math.max(...along) - Math.min(...along));
  }, 0);
}

/** The greatest height from which the air can turn a ray back down to `heightM` within this range. */
export function turningHeightM(medium: Medium, heightM: number, rangeM: number): number {
  // A profile's own heights catch thin layers, and the ladder catches long even slopes.
  const ladderM = Array.from({ length: 200 }, (_, rung) => heightM + (rangeM * (rung + 1)) / 4000);
  const aboveM = [...medium.heightsM.filter((nodeM) => nodeM > heightM), ...ladderM].sort((a, b) => a - b);
  let turningM = heightM;
  for (const profile of medium.mUnits) {
    let least = valueAt(medium.heightsM, profile, heightM);
    let most = least;
    aboveM.forEach((atM, rung) => {
      const mUnits = valueAt(medium.heightsM, profile, atM);
      const climbM = (turnRad(most - mUnits) * rangeM) / 2;
      if (mUnits < least && (aboveM[rung - 1] ?? heightM) < heightM + climbM) turningM = Math.max(turningM, atM);
      least = Math.min(least, mUnits);
      most = Math.max(most, mUnits);
    });
  }
  return turningM;
}

interface HeightCells {
  readonly bottomM: number;
  readonly spacingM: number;
  readonly cells: number;
}

/** Each cell's mean and not its middle, so that a layer thinner than a cell still counts for what it is. */
function cellPotentials(heightsM: Float64Array, profile: Float64Array, grid: HeightCells): Float64Array {
  let node = 0;
  let fromM = grid.bottomM;
  let fromUnits = valueAt(heightsM, profile, fromM);
  return Float64Array.from({ length: grid.cells }, (_, cell) => {
    const topM = grid.bottomM + (cell + 1) * grid.spacingM;
    let area = 0;
    while (fromM < topM) {
      while ((heightsM[node] ?? Infinity) <= fromM) node++;
      const nodeM = heightsM[node] ?? Infinity;
      const toM = Math.min(nodeM, topM);
      const toUnits = fromUnits + (((profile[node] ?? fromUnits) - fromUnits) * (toM - fromM)) / (nodeM - fromM);
      area += ((fromUnits + toUnits) / 2) * (toM - fromM);
      fromM = toM;
      fromUnits = toUnits;
    }
    return potentialOf(area / grid.spacingM);
  });
}

/** Gives a function that writes m² − 1 at a range into the cells below `end`. It keeps two profiles at a time. */
export function airOnGrid(medium: Medium, grid: HeightCells) {
  const sample = (node: number) => cellPotentials(medium.heightsM, medium.mUnits[node]!, grid);
  let node = -2;
  let near: Float64Array;
  let far: Float64Array;
  return (rangeM: number, end: number, potential: Float64Array): void => {
    const wanted = nodeBelow(medium.rangesM, rangeM);
    if (wanted !== node) {
      near = wanted === node + 1 ? far : sample(wanted);
      far = wanted + 1 < medium.rangesM.length ? sample(wanted + 1) : near;
      node = wanted;
    }
    const share = shareBeyond(medium.rangesM, node, rangeM);
    for (let cell = 0; cell < end; cell++) potential[cell] = near[cell]! + share * (far[cell]! - near[cell]!);
  };
}
