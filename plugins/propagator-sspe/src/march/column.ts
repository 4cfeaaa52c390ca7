/* The field at a stop, as the host sees it. */
import { clamp, complex, type FieldColumn, type Stop } from 'anaprop/plugin';
import { interpolateInBand, SMEAR_POINTS } from '../band.ts';
import type { ComplexArray } from '../engine/engine.ts';
import { absorberStart } from '../plan/grids.ts';
import { fillGhosts, type SurfaceMode } from './ghosts.ts';
import type { Placement } from './placement.ts';
import type { Stencil } from './stencil.ts';
import { waveAt, waveOf } from './surface-mode.ts';

/** Points from the ground up that are continued under it for interpolation. The recursion needs the spare ones. */
const FOOT_POINTS = 10 * SMEAR_POINTS;

/** A view of the engine's field, good until the march goes on. */
export function columnOf(
  field: ComplexArray,
  placement: Placement,
  stop: Stop,
  stencil: Stencil | undefined,
): FieldColumn {
  const { grid, originM, ground } = placement;
  const positionOf = (heightM: number) => (heightM - originM) / grid.spacingM;
  const end = clamp(Math.ceil(positionOf(stop.topM)) + 1, 1, absorberStart(grid) + 1);
  const first = clamp(Math.floor(positionOf(stop.bottomM)), 0, end - 1);
  let foot: Foot | undefined;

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
      // Steep ground lies up to half a riser under its facet.
      const overGround = Math.max(position - ground, 0);
      foot ??= footOf(field, placement, stencil);
      const value = interpolateInBand(foot.field, SMEAR_POINTS + overGround, 0);
      return foot.mode ? complex.add(value, waveAt(waveOf(foot.mode, grid), overGround * grid.spacingM)) : value;
    },
  };
}

interface Foot {
  readonly field: ComplexArray;
  readonly mode: SurfaceMode | undefined;
}

function footOf(field: ComplexArray, { grid, ground }: Placement, stencil: Stencil): Foot {
  const copy = (part: Float64Array) => {
    const padded = new Float64Array(SMEAR_POINTS + FOOT_POINTS);
    padded.set(part.subarray(ground, Math.min(ground + FOOT_POINTS, grid.points)), SMEAR_POINTS);
    return padded;
  };
  const foot = { re: copy(field.re), im: copy(field.im) };
  return { field: foot, mode: fillGhosts(foot, SMEAR_POINTS, SMEAR_POINTS, SMEAR_POINTS + FOOT_POINTS, stencil) };
}
