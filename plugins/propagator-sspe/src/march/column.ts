/* Presents the height grid's field at a stop as a FieldColumn, which can also be read between the grid's points. */
import { clamp, complex, type Complex, type FieldColumn, type Stop } from 'anaprop/plugin';
import { interpolateInBand, SMEAR_POINTS } from '../band.ts';
import type { ComplexArray, Reals } from '../engine/engine.ts';
import { absorberStart } from '../plan/grids.ts';
import { Ghosts, type SurfaceMode } from './ghosts.ts';
import type { Placement } from './placement.ts';
import type { Stencil } from './stencil.ts';
import { waveAt, waveOf } from './surface-mode.ts';

/**
 * To interpolate near the ground, this many of the lowest points are copied and given ghost points. That is more than
 * the interpolation reads, because the recursion that fills the ghost points starts far above the ground.
 */
const NEAR_GROUND_POINTS = 10 * SMEAR_POINTS;

/** A column whose samples have the engine's own precision. */
export interface GridColumn extends Pick<FieldColumn, 'rangeM' | 'bottomM' | 'spacingM'>, ComplexArray {
  readonly at: (heightM: number) => Complex;
}

/** The column shares the engine's arrays, so it is valid only until the next step. */
export function columnOf(
  field: ComplexArray,
  placement: Placement,
  stop: Stop,
  stencil: Stencil | undefined,
): GridColumn {
  const { grid, originM, ground } = placement;
  const positionOf = (heightM: number) => (heightM - originM) / grid.spacingM;
  const end = clamp(Math.ceil(positionOf(stop.topM)) + 1, 1, absorberStart(grid) + 1);
  const first = clamp(Math.floor(positionOf(stop.bottomM)), 0, end - 1);
  let nearGround: NearGround | undefined;

  return {
    rangeM: stop.rangeM,
    bottomM: originM + first * grid.spacingM,
    spacingM: grid.spacingM,
    re: field.re.subarray(first, end),
    im: field.im.subarray(first, end),
    at(heightM) {
      const position = positionOf(heightM);
      if (!stencil || position > ground + SMEAR_POINTS)
        return interpolateInBand(field, position, grid.centrePerM * grid.spacingM);
      // Steep ground may lie a little under the facet that stands for it. The field there is taken from the facet.
      const overGround = Math.max(position - ground, 0);
      nearGround ??= copyNearGround(field, placement, stencil);
      const value = interpolateInBand(nearGround.field, SMEAR_POINTS + overGround, 0);
      return nearGround.mode
        ? complex.add(value, waveAt(waveOf(nearGround.mode, grid), overGround * grid.spacingM))
        : value;
    },
  };
}

/** The same column as the contract has it. */
export function inDoubles({ rangeM, bottomM, spacingM, re, im, at }: GridColumn): FieldColumn {
  const doubled = (part: Reals) => (part instanceof Float64Array ? part : new Float64Array(part));
  return { rangeM, bottomM, spacingM, re: doubled(re), im: doubled(im), at };
}

/** A copy of the field near the ground, continued under it, with its surface mode taken out. */
interface NearGround {
  readonly field: ComplexArray;
  readonly mode: SurfaceMode | undefined;
}

function copyNearGround(field: ComplexArray, { grid, ground }: Placement, stencil: Stencil): NearGround {
  const copy = (part: Reals) => {
    const padded = new Float64Array(SMEAR_POINTS + NEAR_GROUND_POINTS);
    padded.set(part.subarray(ground, Math.min(ground + NEAR_GROUND_POINTS, grid.points)), SMEAR_POINTS);
    return padded;
  };
  const nearGround = { re: copy(field.re), im: copy(field.im) };
  const ghosts = new Ghosts(stencil, SMEAR_POINTS, SMEAR_POINTS, SMEAR_POINTS + NEAR_GROUND_POINTS);
  const amplitude = ghosts.fill(nearGround);
  return { field: nearGround, mode: ghosts.mode && { amplitude, root: ghosts.mode.root } };
}
