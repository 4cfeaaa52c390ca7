/* The field at a stop, as the host sees it. */
import { clamp, complex, type Complex } from '@anaprop/core';
import type { FieldColumn, Stop } from '@anaprop/propagation';
import { interpolationWeight, SMEAR_POINTS } from '../band.ts';
import type { ComplexArray } from '../engine/engine.ts';
import { absorberStart } from '../plan/windows.ts';
import { fillGhosts, type SurfaceMode } from './ghosts.ts';
import type { Placement } from './state.ts';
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
  const { window, originM, ground } = placement;
  const positionOf = (heightM: number) => (heightM - originM) / window.spacingM;
  const end = clamp(Math.ceil(positionOf(stop.topM)) + 1, 1, absorberStart(window) + 1);
  const first = clamp(Math.floor(positionOf(stop.bottomM)), 0, end - 1);
  let foot: Foot | undefined;

  return {
    rangeM: stop.rangeM,
    bottomM: originM + first * window.spacingM,
    spacingM: window.spacingM,
    re: field.re.subarray(first, end),
    im: field.im.subarray(first, end),
    at(heightM) {
      const position = positionOf(heightM);
      if (!stencil || position > ground + SMEAR_POINTS)
        return interpolate(field, position, window.centrePerM * window.spacingM);
      // Steep ground lies up to half a riser under its tread.
      const overGround = Math.max(position - ground, 0);
      foot ??= footOf(field, placement, stencil);
      const value = interpolate(foot.field, SMEAR_POINTS + overGround, 0);
      return foot.mode ? complex.add(value, waveAt(waveOf(foot.mode, window), overGround * window.spacingM)) : value;
    },
  };
}

interface Foot {
  readonly field: ComplexArray;
  readonly mode: SurfaceMode | undefined;
}

function footOf(field: ComplexArray, { window, ground }: Placement, stencil: Stencil): Foot {
  const copy = (part: Float64Array) => {
    const padded = new Float64Array(SMEAR_POINTS + FOOT_POINTS);
    padded.set(part.subarray(ground, Math.min(ground + FOOT_POINTS, window.points)), SMEAR_POINTS);
    return padded;
  };
  const foot = { re: copy(field.re), im: copy(field.im) };
  return { field: foot, mode: fillGhosts(foot, SMEAR_POINTS, SMEAR_POINTS, SMEAR_POINTS + FOOT_POINTS, stencil) };
}

/** The band-limited field between its samples, for a band centred on so many radians per point. */
function interpolate({ re, im }: ComplexArray, position: number, centreRad: number): Complex {
  let [sumRe, sumIm] = [0, 0];
  const last = Math.min(Math.floor(position + SMEAR_POINTS), re.length - 1);
  for (let point = Math.max(Math.ceil(position - SMEAR_POINTS), 0); point <= last; point++) {
    const weight = interpolationWeight(position - point);
    const weightRe = centreRad === 0 ? weight : weight * Math.cos(centreRad * (position - point));
    const weightIm = centreRad === 0 ? 0 : weight * Math.sin(centreRad * (position - point));
    sumRe += weightRe * re[point]! - weightIm * im[point]!;
    sumIm += weightRe * im[point]! + weightIm * re[point]!;
  }
  return complex.of(sumRe, sumIm);
}
