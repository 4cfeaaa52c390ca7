/* Carries the field from one stage's grid into the next. */
import { fade } from '../band.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import { absorberStart, resamplingGhosts, type Grid } from '../plan/grids.ts';
import { addMode, fillGhosts } from './ghosts.ts';
import { applyTaper, gatherBins, listWavenumbers, sortByBin } from './spectrum.ts';
import { clear, groundOfM, alignGrid, type Placement } from './placement.ts';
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

/**
 * Moves the engine's field onto a new grid, and returns where it then lies.
 * @param stencil The ground's boundary condition in the old grid, or undefined if that grid is clear of the ground.
 */
export function regrid(engine: Engine, old: Placement, grid: Grid, stencil: Stencil | undefined): Placement {
  const placement = carryOver(engine, old, grid, stencil);
  fadeEdges(engine.workspace.field, grid);
  return placement;
}

/** A new grid may cut through a strong field, and a sharp edge would wrap round. So it is faded across the absorbers. */
function fadeEdges(field: ComplexArray, grid: Grid): void {
  const { absorberPoints, grounded, points } = grid;
  const start = absorberStart(grid);
  for (const part of [field.re, field.im]) {
    for (let depth = 1; depth <= absorberPoints; depth++) {
      const kept = fade(depth / absorberPoints);
      part[start + depth - 1]! *= kept;
      if (!grounded) part[absorberPoints - depth]! *= kept;
    }
  }
  clear(field, start + absorberPoints, points);
}

function carryOver(engine: Engine, old: Placement, grid: Grid, stencil: Stencil | undefined): Placement {
  const { field } = engine.workspace;
  // The two grids have a point in common: the ground, or aloft the old grid's lowest.
  const shared = stencil ? old.ground : 0;
  const placement = alignGrid(grid, stencil ? groundOfM(old) : old.originM);
  if (!grid.resampling) {
    slide(field, old.grid.points, placement.ground - shared, grid.points);
    return placement;
  }

  const { from, to } = grid.resampling;
  const depth = stencil ? resamplingGhosts(old.grid, grid.spacingM) : 0;
  slide(field, old.grid.points, depth - shared, from);
  const mode = stencil && fillGhosts(field, depth, depth, from, stencil);
  resample(engine, old.grid, grid, depth);
  slide(field, to - Math.ceil((2 * depth * to) / from), placement.ground, grid.points);
  if (mode && grid.grounded) {
    addMode(field, placement.ground, grid.points, modeOf(tapered(waveOf(mode, old.grid), grid), grid, 0));
  }
  return placement;
}

/** Changes the spacing through the spectrum, and brings point `shift` of the old grid to point 0 of the new. */
function resample(engine: Engine, old: Grid, grid: Grid, shift: number): void {
  const { from, to } = grid.resampling!;
  // The propagator's and the wavenumbers' arrays are free until the new stage fills them.
  const { field, propagator: byBin, wavenumbers: waves } = engine.workspace;
  const binPerM = (2 * Math.PI) / (from * old.spacingM);

  engine.forward(field, from);
  sortByBin(field, engine.bins(from), byBin);
  listWavenumbers(engine.bins(to), grid.centrePerM / binPerM, 1, waves);
  gatherBins(byBin, from, waves, field, to);
  // Both bands are tapered. A sharp cut-off would spread ringing from the lowest ghost point up into the field.
  applyTaper(field, waves, to, old.centrePerM / binPerM, old.halfBandPerM / binPerM);
  applyTaper(field, waves, to, grid.centrePerM / binPerM, grid.halfBandPerM / binPerM);
  if (shift !== 0) engine.rotate(field, waves, (2 * Math.PI * shift) / from, to);
  engine.back(field, to);
}
