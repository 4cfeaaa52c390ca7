/* Carries the field from one stage's window into the next. */
import { PASSBAND, taper } from '../band.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import { absorberStart, resamplingGhosts, type Window } from '../plan/windows.ts';
import { addMode, fillGhosts } from './ghosts.ts';
import { aliasNear, clear, groundOfM, placeThrough, type Placement } from './state.ts';
import type { Stencil } from './stencil.ts';
import { modeOf, tapered, waveOf } from './surface-mode.ts';

/** Moves the first `points` up by some points, or down, and zeroes whatever else lies under `end`. */
function slide(field: ComplexArray, points: number, by: number, end: number): void {
  const first = Math.min(Math.max(by, 0), end);
  const last = Math.max(Math.min(points + by, end), first);
  if (last > first) for (const part of [field.re, field.im]) part.copyWithin(first, first - by, last - by);
  clear(field, 0, first);
  clear(field, last, end);
}

/** @param stencil The boundary in the old window, if it has one. */
export function regrid(engine: Engine, old: Placement, window: Window, stencil: Stencil | undefined): Placement {
  const placement = carryOver(engine, old, window, stencil);
  fadeEdges(engine.workspace.field, window);
  return placement;
}

/** A new window may cut through a strong field, and a sharp edge would wrap round. So it is faded across the absorbers. */
function fadeEdges(field: ComplexArray, window: Window): void {
  const { absorberPoints, grounded, points } = window;
  const start = absorberStart(window);
  for (const part of [field.re, field.im]) {
    for (let depth = 1; depth <= absorberPoints; depth++) {
      const kept = taper(PASSBAND + ((1 - PASSBAND) * depth) / absorberPoints);
      part[start + depth - 1]! *= kept;
      if (!grounded) part[absorberPoints - depth]! *= kept;
    }
  }
  clear(field, start + absorberPoints, points);
}

function carryOver(engine: Engine, old: Placement, window: Window, stencil: Stencil | undefined): Placement {
  const { field } = engine.workspace;
  // The two grids have a point in common: the ground, or aloft the old window's lowest.
  const shared = stencil ? old.ground : 0;
  const placement = placeThrough(window, stencil ? groundOfM(old) : old.originM);
  if (!window.resampling) {
    slide(field, old.window.points, placement.ground - shared, window.points);
    return placement;
  }

  const { from, to } = window.resampling;
  const depth = stencil ? resamplingGhosts(old.window, window.spacingM) : 0;
  slide(field, old.window.points, depth - shared, from);
  const mode = stencil && fillGhosts(field, depth, depth, from, stencil);
  resample(engine, old.window, window, depth);
  slide(field, to - Math.ceil((2 * depth * to) / from), placement.ground, window.points);
  if (mode && window.grounded) {
    addMode(field, placement.ground, window.points, modeOf(tapered(waveOf(mode, old.window), window), window, 0));
  }
  return placement;
}

/** Changes the spacing through the spectrum, and brings point `shift` of the old grid to point 0 of the new. */
function resample(engine: Engine, old: Window, window: Window, shift: number): void {
  const { from, to } = window.resampling!;
  // The propagator's and the wavenumbers' arrays are free until the new stage fills them.
  const { field, propagator: byBin, wavenumbers: phases } = engine.workspace;
  const binPerM = (2 * Math.PI) / (from * old.spacingM);
  const oldCentre = old.centrePerM / binPerM;

  engine.forward(from);
  let bins = engine.bins(from);
  for (let place = 0; place < from; place++) {
    byBin.re[bins[place]!] = field.re[place]!;
    byBin.im[bins[place]!] = field.im[place]!;
  }

  const centre = window.centrePerM / binPerM;
  const [perOldBin, perBin] = [binPerM / old.halfBandPerM, binPerM / window.halfBandPerM];
  bins = engine.bins(to);
  for (let place = 0; place < to; place++) {
    const wave = aliasNear(bins[place]!, centre, to);
    // Both bands are tapered: a sharp end to either would ring the ghosts' lower edge up into the field.
    const kept = (taper(Math.abs(wave - oldCentre) * perOldBin) * taper(Math.abs(wave - centre) * perBin)) / from;
    const bin = wave - from * Math.floor(wave / from);
    field.re[place] = kept * byBin.re[bin]!;
    field.im[place] = kept * byBin.im[bin]!;
    phases[place] = wave;
  }
  if (shift !== 0) engine.rotate(field, phases, (2 * Math.PI * shift) / from, to);
  engine.back(to);
}
