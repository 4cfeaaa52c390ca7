/* The envelopes on the angle grid's points, for one band of offsets, and what a split step does to them. */
import { fade } from '../band.ts';
import { copy, fillWith } from '../engine/arrays.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import { resize, Spectrum } from '../march/spectrum.ts';
import type { AngleGrid, OffsetBand } from '../plan/angle-grid.ts';
import type { Screen } from './air.ts';
import { Carrier } from './carrier.ts';
import type { Lag } from './lag.ts';

export class Envelopes {
  readonly all: readonly ComplexArray[];
  readonly carrier: Carrier;
  readonly #absorber: Float64Array;

  /** The values and tables are in the engine's workspace. The values are not cleared, so `withBand` can pass them on. */
  constructor(
    private readonly engine: Engine,
    private readonly grid: AngleGrid,
    readonly band: OffsetBand,
    private readonly wavenumberPerM: number,
    private readonly lag: Lag,
  ) {
    const { points, middleBin } = band;
    this.all = engine.workspace.envelopes;
    this.carrier = new Carrier(grid, band, wavenumberPerM, lag);
    this.#absorber = new Float64Array(Math.floor((points * grid.absorberRad) / grid.spanRad));
    for (let point = 0; point < this.#absorber.length; point++)
      this.#absorber[point] = fade(1 - point / this.#absorber.length);

    const metresPerBin = (2 * Math.PI) / (wavenumberPerM * grid.spanRad);
    const { envelopeSquaresM2: squaresM2, envelopeKept: kept } = engine.workspace;
    const spectrum = new Spectrum(engine, points, 0);
    fillWith(kept, 1 / points, points);
    spectrum.applyTaper(kept, 0, points / 2);
    spectrum.listWavenumbers(metresPerBin, squaresM2);
    squareAbout(squaresM2, metresPerBin * middleBin, points);
  }

  /** The least distance in height between the grid's points, at a range. */
  spacingAtM(rangeM: number): number {
    return (this.grid.spanRad * rangeM) / this.band.points;
  }

  /** The same envelopes for another band. What lies outside that is dropped, and this object is then spent. */
  withBand(band: OffsetBand): Envelopes {
    const { engine } = this;
    const [from, to] = [this.band.points, band.points];
    const { factors } = engine.workspace.scratch;
    const shiftBins = band.middleBin - this.band.middleBin;
    const spectrum = new Spectrum(engine, to, 0);
    fillWith(factors, 1 / from, to);
    spectrum.applyTaper(factors, -shiftBins, from / 2);
    spectrum.applyTaper(factors, 0, to / 2);
    resize(engine, this.all, from, spectrum.placesIn(engine.placesOfBins(from), shiftBins), factors);
    return new Envelopes(engine, this.grid, band, this.wavenumberPerM, this.lag);
  }

  /** Moves each wave across the rays, by a drift for every metre of its offset. */
  diffract(driftPerM: number): void {
    const { engine } = this;
    const { points } = this.band;
    const { envelopeSquaresM2: squaresM2, envelopeKept: kept, scratch } = engine.workspace;
    const { factors } = scratch;
    copy(kept, factors, points);
    engine.rotate(factors, squaresM2, -0.5 * driftPerM * this.wavenumberPerM, points);
    for (const envelope of this.all) engine.filter(envelope, factors, points);
  }

  refract(screen: Screen, { absorbs }: { absorbs: boolean }): void {
    const { factors, phases: pathsM } = this.engine.workspace.scratch;
    this.engine.fillCubics(pathsM, screen.pathsM, screen.stride, this.band.points);
    fillWith(factors, 1, this.band.points);
    if (absorbs) this.absorb(factors);
    this.engine.rotate(factors, pathsM, this.wavenumberPerM, this.band.points);
    for (const envelope of this.all) this.engine.multiply(envelope, factors, this.band.points);
  }

  absorb({ re, im }: ComplexArray): void {
    const absorber = this.#absorber;
    for (let low = 0, high = this.band.points - 1; low < absorber.length; low++, high--) {
      re[low]! *= absorber[low]!;
      im[low]! *= absorber[low]!;
      re[high]! *= absorber[low]!;
      im[high]! *= absorber[low]!;
    }
  }
}

/** Replaces each offset from the band's middle by the square of the whole offset. */
function squareAbout(offsetsM: Float64Array, middleM: number, points: number): void {
  for (let place = 0; place < points; place++) {
    const offsetM = middleM + offsetsM[place]!;
    offsetsM[place] = offsetM * offsetM;
  }
}
