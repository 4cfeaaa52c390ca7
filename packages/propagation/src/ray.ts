/*
 * Geometrical optics on the flattened earth. A ray of slope t obeys t' = (1 + t²)·(∂m/∂height − t·∂m/∂range)/m, which
 * is Snell's law in differential form. Within one layer of the medium the right side is all but constant, so the ray is
 * followed as a chain of parabolic arcs. They end exactly on the layers' edges, so a thin layer costs no accuracy.
 */
import { clamp, fractionOf, intervalOf } from '@anaprop/core';
import type { Medium } from './propagator.ts';

const LONGEST_ARC_M = 2000;
/**
 * A ray that turns twice in a row within this distance is oscillating about a maximum of M. It is sent level along it.
 */
const SHORTEST_HOP_M = 1;

/** A level surface, such as the sea, that reflects the ray at the ranges where `covers` is true. */
export interface Mirror {
  readonly heightM: number;
  covers(rangeM: number): boolean;
}

/** Arc i leaves (rangesM[i], heightsM[i]) at slopes[i], which then changes by bendsPerM[i] each metre. */
export interface Ray {
  readonly rangesM: number[];
  readonly heightsM: number[];
  readonly slopes: number[];
  readonly bendsPerM: number[];
  /** ∫ m ds from the launch: c times the time of flight. */
  readonly opticalPathsM: number[];
  readonly bounceRangesM: number[];
  /** Where it first turns back toward the earth, or Infinity. */
  turnRangeM: number;
}

/** The least positive d with slope·d + bend·d²/2 = rise, or Infinity. */
function distanceToRiseM(riseM: number, slope: number, bendPerM: number): number {
  const discriminant = slope * slope + 2 * bendPerM * riseM;
  if (!(discriminant >= 0 && discriminant < Infinity)) return Infinity;
  const sum = slope < 0 ? Math.sqrt(discriminant) - slope : -slope - Math.sqrt(discriminant);
  // The two roots are −2·rise/sum and sum/bend, and the first is never the larger in size.
  if (riseM * sum < 0) return (-2 * riseM) / sum;
  const second = sum / bendPerM;
  return second > 0 ? second : Infinity;
}

/**
 * One layer of the medium between two of its ranges, in which m is bilinear. Over and under the medium, m does not
 * change with height.
 */
class Cell {
  // Starting at NaN, and not 0, makes V8 store these as floating-point numbers from the start, which is faster.
  bottomM = NaN;
  topM = NaN;
  endM = NaN;
  private startM = NaN;
  private originM = NaN;
  private originIndex = NaN;
  private perHeight = NaN;
  private perRange = NaN;
  private perHeightPerRange = NaN;
  private level: number;
  private node: number;

  /** Starts near a point. Call `enter` before anything else. */
  constructor(
    private readonly medium: Medium,
    rangeM: number,
    heightM: number,
  ) {
    this.level = intervalOf(medium.heightsM, heightM);
    this.node = intervalOf(medium.rangesM, rangeM);
  }

  /**
   * Moves to the cell that holds a point. The range must not decrease from call to call. For a point exactly between
   * two layers, `upward` chooses the upper one.
   */
  enter(rangeM: number, heightM: number, upward: boolean): void {
    const { heightsM, rangesM, mUnits } = this.medium;
    const last = heightsM.length - 1;
    let { level, node } = this;
    while (level < last && heightsM[level + 1]! <= heightM) level++;
    while (level >= 0 && (heightsM[level]! > heightM || (!upward && heightsM[level] === heightM))) level--;
    while (node + 1 < rangesM.length && rangesM[node + 1]! <= rangeM) node++;
    if (level === this.level && node === this.node && !Number.isNaN(this.startM)) return;
    const isLastNode = node + 1 === rangesM.length;
    this.level = level;
    this.node = node;
    this.bottomM = level < 0 ? -Infinity : heightsM[level]!;
    this.topM = level < last ? heightsM[level + 1]! : Infinity;
    this.startM = rangesM[node]!;
    this.endM = isLastNode ? Infinity : rangesM[node + 1]!;

    const low = level < 0 ? 0 : level;
    const high = level < last ? level + 1 : last;
    const near = mUnits[node]!;
    const far = isLastNode ? near : mUnits[node + 1]!;
    const perThickness = 1e-6 / (this.topM - this.bottomM);
    const perLength = 1 / (this.endM - this.startM);
    this.originM = heightsM[low]!;
    this.originIndex = 1 + 1e-6 * near[low]!;
    this.perHeight = (near[high]! - near[low]!) * perThickness;
    this.perRange = 1e-6 * (far[low]! - near[low]!) * perLength;
    this.perHeightPerRange = ((far[high]! - far[low]!) * perThickness - this.perHeight) * perLength;
  }

  index(rangeM: number, heightM: number): number {
    const alongM = rangeM - this.startM;
    return (
      this.originIndex +
      alongM * this.perRange +
      (heightM - this.originM) * (this.perHeight + alongM * this.perHeightPerRange)
    );
  }

  bendPerM(rangeM: number, heightM: number, slope: number): number {
    const perHeight = this.perHeight + (rangeM - this.startM) * this.perHeightPerRange;
    const perRange = this.perRange + (heightM - this.originM) * this.perHeightPerRange;
    return ((1 + slope * slope) * (perHeight - slope * perRange)) / this.index(rangeM, heightM);
  }
}

/** Simpson's rule for ∫ m ds along one arc. */
function opticalLengthM(cell: Cell, rangeM: number, heightM: number, slope: number, bend: number, arcM: number) {
  let sum = 0;
  for (let half = 0; half <= 2; half++) {
    const alongM = half * arcM * 0.5;
    const local = slope + bend * alongM;
    const index = cell.index(rangeM + alongM, heightM + (slope + local) * 0.5 * alongM);
    sum += (half === 1 ? 4 : 1) * index * Math.sqrt(1 + local * local);
  }
  return (sum * arcM) / 6;
}

/** Traces a ray from range 0 out to `reachM`. Land does not stop it: `firstContactM` finds where it would. */
export function traceRay(medium: Medium, heightM: number, elevationRad: number, reachM: number, mirror: Mirror): Ray {
  const ray: Ray = {
    rangesM: [],
    heightsM: [],
    slopes: [],
    bendsPerM: [],
    opticalPathsM: [],
    bounceRangesM: [],
    turnRangeM: Infinity,
  };
  const cell = new Cell(medium, 0, heightM);
  let rangeM = 0;
  let slope = Math.tan(elevationRad);
  let opticalPathM = 0;
  let shortHops = 0;

  for (;;) {
    if (heightM === mirror.heightM && slope < 0 && mirror.covers(rangeM)) {
      slope = -slope;
      ray.bounceRangesM.push(rangeM);
    }
    cell.enter(rangeM, heightM, slope >= 0);
    if (slope === 0 && cell.bendPerM(rangeM, heightM, 0) < 0) cell.enter(rangeM, heightM, false);
    // The arc ends at the cell's top, at its bottom or the mirror if that is higher, or at the end of its range.
    const bottomM = heightM >= mirror.heightM && cell.topM > mirror.heightM ? mirror.heightM : -Infinity;
    const floorM = Math.max(cell.bottomM, heightM > bottomM || slope >= 0 ? bottomM : -Infinity);
    const endM = Math.min(rangeM + LONGEST_ARC_M, cell.endM, rangeM < reachM ? reachM : Infinity);

    // This is the midpoint method. The curvature at the start locates the arc's middle, where it is taken again.
    let bendPerM = 0;
    let arcM = 0;
    let riseArcM = 0;
    let fallArcM = 0;
    for (let pass = 0; pass < 2; pass++) {
      const middleSlope = slope + (bendPerM * arcM) / 2;
      bendPerM = cell.bendPerM(rangeM + arcM / 2, heightM + ((slope + middleSlope) * arcM) / 4, middleSlope);
      riseArcM = distanceToRiseM(cell.topM - heightM, slope, bendPerM);
      fallArcM = distanceToRiseM(floorM - heightM, slope, bendPerM);
      arcM = Math.min(endM - rangeM, riseArcM, fallArcM);
    }
    const leavesCell = slope === 0 && heightM === (bendPerM > 0 ? cell.topM : floorM);
    shortHops = arcM < SHORTEST_HOP_M && slope * (slope + bendPerM * arcM) < 0 ? shortHops + 1 : 0;
    if (leavesCell || shortHops > 1) {
      slope = bendPerM = 0;
      riseArcM = fallArcM = Infinity;
      arcM = endM - rangeM;
      ray.turnRangeM = Math.min(ray.turnRangeM, rangeM);
    }

    ray.rangesM.push(rangeM);
    ray.heightsM.push(heightM);
    ray.slopes.push(slope);
    ray.bendsPerM.push(bendPerM);
    ray.opticalPathsM.push(opticalPathM);
    if (rangeM >= reachM) return ray;

    const endSlope = slope + bendPerM * arcM;
    if (slope >= 0 && endSlope < 0) ray.turnRangeM = Math.min(ray.turnRangeM, rangeM - slope / bendPerM);
    opticalPathM += opticalLengthM(cell, rangeM, heightM, slope, bendPerM, arcM);
    if (arcM === riseArcM) heightM = cell.topM;
    else if (arcM === fallArcM) heightM = floorM;
    else heightM = clamp(heightM + ((slope + endSlope) * arcM) / 2, floorM, cell.topM);
    rangeM = arcM === endM - rangeM ? endM : rangeM + arcM;
    slope = endSlope;
  }
}

export interface RayPoint {
  readonly heightM: number;
  readonly slope: number;
}

/** The ray's height and slope at a range. */
export function rayAt(ray: Ray, rangeM: number): RayPoint {
  const arc = intervalOf(ray.rangesM, rangeM);
  const alongM = rangeM - ray.rangesM[arc]!;
  const slope = ray.slopes[arc]! + ray.bendsPerM[arc]! * alongM;
  return { heightM: ray.heightsM[arc]! + ((ray.slopes[arc]! + slope) * alongM) / 2, slope };
}

/** The range at which the ray's optical path reaches a length. The ray must go that far. */
export function rangeAtOpticalPathM(ray: Ray, medium: Medium, opticalPathM: number): number {
  const arc = intervalOf(ray.opticalPathsM, opticalPathM);
  const startM = ray.rangesM[arc]!;
  const heightM = ray.heightsM[arc]!;
  const slope = ray.slopes[arc]!;
  const bendPerM = ray.bendsPerM[arc]!;
  const cell = new Cell(medium, startM, heightM);
  cell.enter(startM, heightM, slope > 0 || (slope === 0 && bendPerM >= 0));
  const wantedM = opticalPathM - ray.opticalPathsM[arc]!;
  const guessM = fractionOf(ray.opticalPathsM, arc, opticalPathM) * (ray.rangesM[arc + 1]! - startM);
  if (guessM === 0) return startM;
  // The path per metre changes by parts in 10⁵ along an arc, so one proportional correction is enough.
  return startM + (guessM * wantedM) / opticalLengthM(cell, startM, heightM, slope, bendPerM, guessM);
}
