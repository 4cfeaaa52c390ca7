/*
 * Geometrical optics on the flattened earth. A ray of slope t obeys t' = (1 + t²)·(∂m/∂height − t·∂m/∂range)/m, which
 * is Snell's law in differential form. Within one layer of the medium the right side is all but constant, so the ray is
 * followed as a chain of parabolic arcs. They end exactly on the layers' edges, so a thin layer costs no accuracy.
 */
import { Cell, type RayMedium } from './cell.ts';
import type { Ray } from './ray.ts';

const LONGEST_ARC_M = 2000;
/**
 * A ray that turns twice in a row within this distance is oscillating about a maximum of M. It is sent level along it.
 */
const SHORTEST_HOP_M = 1;

/** Every ray is written here and then copied, since growing its own lists would take as long as tracing it. */
const DRAFT = { rangesM: [NaN], heightsM: [NaN], slopes: [NaN], bendsPerM: [NaN], opticalPathsM: [NaN] };

/** A level surface, such as the sea, that reflects the ray at the ranges where `covers` is true. */
export interface Mirror {
  readonly heightM: number;
  covers(rangeM: number): boolean;
}

/**
 * Traces a ray from range 0 out to `reachM`. Land does not stop it: `firstContactM` finds where it would. A run follows
 * millions of arcs, and V8 puts on the heap each number that passes between functions, so one loop does nearly all.
 */
export function traceRay(
  medium: RayMedium,
  startHeightM: number,
  elevationRad: number,
  reachM: number,
  mirror: Mirror,
  longestArcM = LONGEST_ARC_M,
): Ray {
  const { rangesM, heightsM, slopes, bendsPerM, opticalPathsM } = DRAFT;
  const bounceRangesM: number[] = [];
  const cell = new Cell(medium, startHeightM);
  const mirrorM = mirror.heightM;
  let arcs = 0;
  let turnRangeM = Infinity;
  let rangeM = 0;
  // V8 keeps this off the heap only if it is sure of a number, which it is not of an argument or of a call's result.
  let heightM = cell.heightM;
  let slope = Math.tan(elevationRad);
  let opticalPathM = 0;
  // How many arcs in a row have turned within `SHORTEST_HOP_M`.
  let shortHops = 0;

  for (;;) {
    if (heightM === mirrorM && slope < 0 && mirror.covers(rangeM)) {
      slope = -slope;
      bounceRangesM.push(rangeM);
    }
    cell.rangeM = rangeM;
    cell.heightM = heightM;
    // On the edge between two layers, the ray enters the one toward which it points or, if it is level, bends.
    cell.enter(slope >= 0);
    if (slope === 0 && cell.perHeight < 0) cell.enter(false);
    const { topM, index, perHeight, perRange, perHeightPerRange } = cell;

    // A ray that is on the mirror and still descending has found no sea there, and passes through.
    const isOverMirror = (heightM > mirrorM || (heightM === mirrorM && slope >= 0)) && topM > mirrorM;
    const floorM = isOverMirror ? Math.max(mirrorM, cell.bottomM) : cell.bottomM;
    const lastRangeM = Math.min(rangeM + longestArcM, cell.endM, rangeM < reachM ? reachM : Infinity);
    const mostM = lastRangeM - rangeM;

    // This is the midpoint method. The curvature at the start locates the arc's middle, where it is taken again.
    let arcM = 0;
    let bendPerM = 0;
    let endHeightM = heightM;
    for (let pass = 0; pass < 2; pass++) {
      const alongM = 0.5 * arcM;
      const middleSlope = slope + bendPerM * alongM;
      const upM = 0.5 * (slope + middleSlope) * alongM;
      const middlePerHeight = perHeight + alongM * perHeightPerRange;
      const across = middlePerHeight - middleSlope * (perRange + upM * perHeightPerRange);
      bendPerM = ((1 + middleSlope * middleSlope) * across) / (index + alongM * perRange + upM * middlePerHeight);

      // The arc ends at the top, the floor or the last range, whichever comes first. It is put exactly on an edge, so
      // that rounding cannot choose the wrong cell.
      const lastSlope = slope + bendPerM * mostM;
      const isMonotonic = slope * lastSlope > 0;
      arcM = mostM;
      endHeightM = heightM + 0.5 * (slope + lastSlope) * mostM;
      if (isMonotonic) {
        if (endHeightM < topM && endHeightM > floorM) continue;
        endHeightM = slope > 0 ? topM : floorM;
        const riseM = endHeightM - heightM;
        const steepness = Math.abs(slope) + Math.sqrt(Math.abs(slope * slope + 2 * bendPerM * riseM));
        const toEdgeM = (2 * Math.abs(riseM)) / steepness;
        if (toEdgeM < mostM) arcM = toEdgeM;
      } else {
        const toTopM = distanceToRiseM(topM - heightM, slope, bendPerM);
        const toFloorM = distanceToRiseM(floorM - heightM, slope, bendPerM);
        arcM = Math.min(mostM, toTopM, toFloorM);
        endHeightM = arcM === toTopM ? topM : arcM === toFloorM ? floorM : Math.min(Math.max(endHeightM, floorM), topM);
      }
    }

    // A ray is caught on a maximum of M if the layers on both sides bend it back, or if it hops about it.
    const isBentBack = slope === 0 && heightM === (bendPerM > 0 ? topM : floorM);
    shortHops = arcM < SHORTEST_HOP_M && slope * (slope + bendPerM * arcM) < 0 ? shortHops + 1 : 0;
    if (isBentBack || shortHops >= 2) {
      slope = 0;
      bendPerM = 0;
      arcM = mostM;
      endHeightM = heightM;
      turnRangeM = Math.min(turnRangeM, rangeM);
    }

    rangesM[arcs] = rangeM;
    heightsM[arcs] = heightM;
    slopes[arcs] = slope;
    bendsPerM[arcs] = bendPerM;
    opticalPathsM[arcs++] = opticalPathM;
    if (rangeM >= reachM) return draftedRay(arcs, bounceRangesM, turnRangeM);

    const endSlope = slope + bendPerM * arcM;
    if (slope >= 0 && endSlope < 0) turnRangeM = Math.min(turnRangeM, rangeM - slope / bendPerM);
    // Simpson's rule for ∫ m ds.
    const halfM = 0.5 * arcM;
    const middleSlope = slope + bendPerM * halfM;
    const middleUpM = 0.5 * (slope + middleSlope) * halfM;
    const middleIndex = index + halfM * perRange + middleUpM * (perHeight + halfM * perHeightPerRange);
    const endIndex = index + arcM * perRange + (endHeightM - heightM) * (perHeight + arcM * perHeightPerRange);
    const rates =
      index * Math.sqrt(1 + slope * slope) +
      4 * middleIndex * Math.sqrt(1 + middleSlope * middleSlope) +
      endIndex * Math.sqrt(1 + endSlope * endSlope);
    opticalPathM += (rates * arcM) / 6;
    rangeM = arcM === mostM ? lastRangeM : rangeM + arcM;
    heightM = endHeightM;
    slope = endSlope;
  }
}

function draftedRay(arcs: number, bounceRangesM: number[], turnRangeM: number): Ray {
  return {
    rangesM: DRAFT.rangesM.slice(0, arcs),
    heightsM: DRAFT.heightsM.slice(0, arcs),
    slopes: DRAFT.slopes.slice(0, arcs),
    bendsPerM: DRAFT.bendsPerM.slice(0, arcs),
    opticalPathsM: DRAFT.opticalPathsM.slice(0, arcs),
    bounceRangesM,
    turnRangeM,
  };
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
