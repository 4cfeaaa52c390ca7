/* Carries the fields from one stage's grid into the next. */
import { fade } from '../band.ts';
import { clear, fillWith } from '../engine/arrays.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import { absorberStart, resamplingGhosts, type Grid } from '../plan/grids.ts';
import { addMode, Ghosts } from './ghosts.ts';
import { resize, Spectrum } from './spectrum.ts';
import { groundOfM, alignGrid, type Placement } from './placement.ts';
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
 * Moves some fields onto a new grid, and returns where they then lie.
 * @param stencil The ground's boundary condition in the old grid, or undefined if that grid is clear of the ground.
 */
export function regrid(
  engine: Engine,
  fields: readonly ComplexArray[],
  old: Placement,
  grid: Grid,
  stencil: Stencil | undefined,
): Placement {
  const placement = carryOver(engine, fields, old, grid, stencil);
  fadeEdges(fields, grid);
  return placement;
}

/** A new grid may cut through a strong field, and a sharp edge would wrap round. So it is faded across the absorbers. */
function fadeEdges(fields: readonly ComplexArray[], grid: Grid): void {
  const { absorberPoints, grounded, points } = grid;
  const start = absorberStart(grid);
  for (const { re, im } of fields) {
    for (let depth = 1; depth <= absorberPoints; depth++) {
      const kept = fade(depth / absorberPoints);
      re[start + depth - 1]! *= kept;
      im[start + depth - 1]! *= kept;
      if (grounded) continue;
      re[absorberPoints - depth]! *= kept;
      im[absorberPoints - depth]! *= kept;
    }
  }
  for (const field of fields) clear(field, start + absorberPoints, points);
}

function carryOver(
  engine: Engine,
  fields: readonly ComplexArray[],
  old: Placement,
  grid: Grid,
  stencil: Stencil | undefined,
): Placement {
  // The two grids have a point in common: the ground, or aloft the old grid's lowest.
  const shared = stencil ? old.ground : 0;
  const placement = alignGrid(grid, stencil ? groundOfM(old) : old.originM);
  if (!grid.resampling) {
    for (const field of fields) slide(field, old.grid.points, placement.ground - shared, grid.points);
    return placement;
  }

  const { from, to } = grid.resampling;
  const depth = stencil ? resamplingGhosts(old.grid, grid.spacingM) : 0;
  for (const field of fields) slide(field, old.grid.points, depth - shared, from);
  const ghosts = stencil && new Ghosts(stencil, depth, depth, from);
  const amplitudes = ghosts && fields.map((field) => ghosts.fill(field));
  resample(engine, fields, old.grid, grid, depth);
  for (const field of fields) slide(field, to - Math.ceil((2 * depth * to) / from), placement.ground, grid.points);
  if (ghosts?.mode && grid.grounded) {
    const mode = modeOf(tapered(waveOf(ghosts.mode, old.grid), grid), grid, 0);
    fields.forEach((field, index) => addMode(field, placement.ground, grid.points, mode, amplitudes![index]!));
  }
  return placement;
}

/** Changes the spacing through the spectrum, and brings point `shift` of the old grid to point 0 of the new. */
function resample(engine: Engine, fields: readonly ComplexArray[], old: Grid, grid: Grid, shift: number): void {
  const { from, to } = grid.resampling!;
  const { factors, phases: bins } = engine.workspace.scratch;
  const binPerM = (2 * Math.PI) / (from * old.spacingM);

  const spectrum = new Spectrum(engine, to, grid.centrePerM / binPerM);
  fillWith(factors, 1 / from, to);
  // Both bands are tapered. A sharp cut-off would spread ringing from the lowest ghost point up into the field.
  spectrum.applyTaper(factors, old.centrePerM / binPerM, old.halfBandPerM / binPerM);
  spectrum.applyTaper(factors, grid.centrePerM / binPerM, grid.halfBandPerM / binPerM);
  if (shift !== 0) {
    spectrum.listWavenumbers(1, bins);
    engine.rotate(factors, bins, (2 * Math.PI * shift) / from, to);
  }
  resize(engine, fields, from, spectrum.placesIn(engine.placesOfBins(from), 0), factors);
}
