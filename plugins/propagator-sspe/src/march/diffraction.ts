/* A step through uniform air, which multiplies each bin of the field's spectrum. Heo et al. 2023, eq. 9. */
import { fillWith } from '../engine/arrays.ts';
import type { ComplexArray, Engine, GridArrays } from '../engine/engine.ts';
import type { Grid } from '../plan/grids.ts';
import { Spectrum } from './spectrum.ts';

/** A table that is changed by a recurrence gathers rounding errors, so it is made afresh after so many changes. */
export const MOST_RECURRENCES = 64;

export class Diffraction {
  readonly #spectrum: Spectrum;
  readonly #binPerM: number;
  #stepM = NaN;
  #shiftM = 0;
  #shifts = 0;

  /** @param index The refractive index of the uniform air, which is the reference m̄ of screen.ts. */
  constructor(
    private readonly engine: Engine,
    readonly arrays: GridArrays,
    private readonly grid: Grid,
    readonly wavenumberPerM: number,
    readonly index: number,
  ) {
    const { points, spacingM, centrePerM } = grid;
    const { wavenumbers, horizontalPerM } = arrays;
    this.#binPerM = (2 * Math.PI) / (points * spacingM);
    this.#spectrum = new Spectrum(engine, points, centrePerM / this.#binPerM);
    this.#spectrum.listWavenumbers(this.#binPerM, wavenumbers);
    const squared = (wavenumberPerM * index) ** 2;
    for (let place = 0; place < points; place++) {
      const rest = squared - wavenumbers[place]! * wavenumbers[place]!;
      horizontalPerM[place] = (rest > 0 ? Math.sqrt(rest) : 0) - wavenumberPerM;
    }
  }

  /** Makes the table for a step that also raises the grid by a fraction of its spacing. */
  prepare(stepM: number, shiftM = 0): void {
    const { engine, arrays, grid } = this;
    const { propagator, wavenumbers, horizontalPerM } = arrays;
    if (!(Math.abs(stepM / this.#stepM - 1) < 1e-12) || this.#shifts >= MOST_RECURRENCES) {
      [this.#stepM, this.#shiftM, this.#shifts] = [stepM, 0, 0];
      // The band's taper and the transforms' scale are folded in.
      fillWith(propagator, 1 / grid.points, grid.points);
      this.#spectrum.applyTaper(propagator, grid.centrePerM / this.#binPerM, grid.halfBandPerM / this.#binPerM);
      engine.rotate(propagator, horizontalPerM, stepM, grid.points);
    }
    if (Math.abs(shiftM - this.#shiftM) >= 1e-9 * grid.spacingM) {
      engine.rotate(propagator, wavenumbers, shiftM - this.#shiftM, grid.points);
      this.#shiftM = shiftM;
      this.#shifts++;
    }
  }

  /** Takes the step that was prepared. */
  step(field: ComplexArray): void {
    this.engine.filter(field, this.arrays.propagator, this.grid.points);
  }
}
