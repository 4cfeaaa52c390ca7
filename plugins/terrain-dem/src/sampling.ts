import type { Segment } from './mosaic.ts';

/** Where the ground between two crossings bows by more than this, it gets a point between them. */
const MAX_BOW_M = 0.25;
/** Crossings closer than this are one, as where a radial goes through a post. */
const SAME_RANGE_M = 0.001;

/** Visits, in order and after its start, the points that give a segment's ground its shape. Unknown ground is NaN. */
export function sampleSegment({ fromM, toM, chord }: Segment, visit: (rangeM: number, heightM: number) => void): void {
  const lengthM = toM - fromM;
  if (lengthM <= 0) return;
  let start = 0;
  let startM = chord.heightM(0);
  for (const end of chord.crossings()) {
    if (end < 1 && Math.min(end - start, 1 - end) * lengthM < SAME_RANGE_M) continue;
    const endM = chord.heightM(end);
    for (const bend of bendsOf(startM, chord.heightM((start + end) / 2), endM)) {
      const fraction = start + bend * (end - start);
      visit(fromM + fraction * lengthM, chord.heightM(fraction));
    }
    visit(end < 1 ? fromM + end * lengthM : toM, endM);
    if (end >= 1) return;
    start = end;
    startM = endM;
  }
}

/** Where the parabola through three evenly spaced heights needs points, as fractions: at its vertex and its middle. */
function bendsOf(startM: number, middleM: number, endM: number): number[] {
  const bowM = middleM - (startM + endM) / 2;
  if (!(Math.abs(bowM) > MAX_BOW_M)) return [];
  const vertex = 0.5 + (endM - startM) / (8 * bowM);
  const offCentre = Math.abs(vertex - 0.5);
  if (offCentre > 0.49) return [0.5];
  return offCentre < 0.25 ? [vertex] : [Math.min(vertex, 0.5), Math.max(vertex, 0.5)];
}
