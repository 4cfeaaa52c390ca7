import { groundAtM, type FieldColumn, type GridSummary } from '@anaprop/propagation';
import { BeamWindow, lobeOf } from './beam-window.ts';
import { traceBoresight } from './boresight-ray.ts';
import { flatHeightM } from './geometry.ts';
import type { LossPicture, PictureFrame } from './loss-picture.ts';
import { DEFAULT_COLUMNS, Painter, type Subject } from './painter.ts';
import { flattenForField, problemOn } from './problem.ts';
import type { Radial, RadialModels } from './radial.ts';

/** A picture is read to a decibel or two. */
const REFINEMENT = 0.5;
/** A march's own steps make a picture if none is longer than so many of its columns. */
const COARSEST_STEP_COLUMNS = 1.5;

/**
 * Marches a radial for its picture. Without a top the frame holds the main lobe, and only that is marched. With one, all
 * of the frame is, shadows included.
 */
export function pictureRadial(radial: Radial, models: RadialModels, frame: PictureFrame): LossPicture {
  const { reachM } = frame;
  const topM = frame.topM === undefined ? undefined : flatHeightM(frame.topM, radial.earthRadiusM);
  const framed = topM === undefined ? [] : [{ rangeM: reachM, bottomM: 0, topM }];
  const flat = flattenForField(radial, models, lobeOf(radial, models).halfRad, reachM, framed);
  const window = new BeamWindow(flat, radial, models, reachM);
  const wedge = window.wedgeTo(reachM);
  const painter = new Painter(
    { radial, models, flat, window, wedge, boresight: traceBoresight(flat, radial, reachM) },
    frame,
  );

  const stops = painter.rangesM.map((rangeM) => {
    const lobe = window.stopIn(wedge, rangeM);
    if (topM === undefined) return lobe;
    // Not up into the empty corner over the antenna, whose steep angles would cost more than all the rest.
    const groundM = groundAtM(flat.terrain, rangeM);
    return { rangeM, bottomM: groundM, topM: Math.max(Math.min(topM, lobe.topM + 0.05 * rangeM), groundM) };
  });
  const problem = problemOn(flat, radial, models, { stops, shadows: topM !== undefined, refinement: REFINEMENT });
  let index = 0;
  for (const column of models.propagator.plan(problem).columns(problem.source))
    painter.paint(index, column, stops[index++]!);
  return painter.picture;
}

/** A picture that is painted from what a march for the radar errors passes, at a tenth of the cost of its own march. */
export interface Sketch {
  readonly glimpse: (column: FieldColumn, nextRangeM: number) => void;
  /** It is undefined if the propagator showed too little. */
  finish(): LossPicture | undefined;
}

export function startSketch(subject: Subject, frame: PictureFrame, grid: GridSummary): Sketch | undefined {
  const { columns = DEFAULT_COLUMNS, reachM } = frame;
  if (grid.longest_step_m > (COARSEST_STEP_COLUMNS * reachM) / columns) return undefined;
  const painter = new Painter(subject, frame);
  let next = 0;
  return {
    glimpse(column, nextRangeM) {
      const known = subject.window.stopIn(subject.wedge, column.rangeM);
      // Each of the picture's columns takes the nearest glimpse.
      while (next < columns && painter.rangesM[next]! <= (column.rangeM + nextRangeM) / 2)
        painter.paint(next++, column, known);
    },
    finish: () => (next === columns ? painter.picture : undefined),
  };
}
