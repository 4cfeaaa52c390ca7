/* The envelope on the angle grid's points, for one band of offsets, and what a split step does to it. */
import { fade, taper } from '../band.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import { applyTaper, gatherBins, listWavenumbers, sortByBin } from '../march/spectrum.ts';
import type { AngleGrid, OffsetBand } from '../plan/angle-grid.ts';
import type { Screen } from './air.ts';
import { Carrier } from './carrier.ts';

export class Envelope {
  readonly values: ComplexArray;
  readonly carrier: Carrier;
  readonly #absorber: Float64Array;

  /** The values and tables are in the engine's workspace. The values are not cleared, so `withBand` can pass them on. */
  constructor(
    private readonly engine: Engine,
    private readonly grid: AngleGrid,
    readonly band: OffsetBand,
    private readonly wavenumberPerM: number,
  ) {
    const { points, middleBin } = band;
    this.values = engine.workspace.envelope;
    this.carrier = new Carrier(grid, band, wavenumberPerM);
    this.#absorber = new Float64Array(Math.floor((points * grid.absorberRad) / grid.spanRad));
    for (let point = 0; point < this.#absorber.length; point++)
      this.#absorber[point] = fade(1 - point / this.#absorber.length);

    const metresPerBin = (2 * Math.PI) / (wavenumberPerM * grid.spanRad);
    const { envelopeOffsetsM: offsetsM, envelopeKept: kept } = engine.workspace;
    listWavenumbers(engine.bins(points), 0, 1, offsetsM);
    for (let place = 0; place < points; place++) {
      kept[place] = taper(Math.abs(offsetsM[place]!) / (points / 2)) / points;
      offsetsM[place] = metresPerBin * (middleBin + offsetsM[place]!);
    }
  }

  /** The same envelope for another band. What lies outside that is dropped, and this one is then spent. */
  withBand(band: OffsetBand): Envelope {
    const { engine, values } = this;
    const [from, to] = [this.band.points, band.points];
    // The tables' arrays are free until the new envelope fills them.
    const byBin = { re: engine.workspace.envelopeOffsetsM, im: engine.workspace.envelopeKept };
    const bins = engine.workspace.envelopePaths;
    engine.forward(values, from);
    sortByBin(values, engine.bins(from), byBin);
    listWavenumbers(engine.bins(to), 0, 1, bins);
    for (let place = 0; place < to; place++) bins[place]! += band.middleBin - this.band.middleBin;
    gatherBins(byBin, from, bins, values, to);
    applyTaper(values, bins, to, 0, from / 2);
    applyTaper(values, bins, to, band.middleBin - this.band.middleBin, to / 2);
    engine.back(values, to);
    return new Envelope(engine, this.grid, band, this.wavenumberPerM);
  }

  /** Moves each wave across the rays: all by a shift, and each by a drift for every metre of its offset. */
  diffract(driftPerM: number, shiftRad: number): void {
    const { engine, values } = this;
    const { points } = this.band;
    const { envelopeOffsetsM: offsetsM, envelopeKept: kept, envelopePaths: pathsM } = engine.workspace;
    engine.forward(values, points);
    engine.multiplyReal(values, kept, points);
    engine.fillParabola(pathsM, offsetsM, shiftRad, -0.5 * driftPerM, points);
    engine.rotate(values, pathsM, this.wavenumberPerM, points);
    engine.back(values, points);
  }

  refract(screen: Screen): void {
    const pathsM = this.engine.workspace.envelopePaths;
    this.engine.fillCubics(pathsM, screen.pathsM, screen.stride, this.band.points);
    this.engine.rotate(this.values, pathsM, this.wavenumberPerM, this.band.points);
  }

  absorb(): void {
    const { re, im } = this.values;
    const absorber = this.#absorber;
    for (let low = 0, high = this.band.points - 1; low < absorber.length; low++, high--) {
      re[low]! *= absorber[low]!;
      im[low]! *= absorber[low]!;
      re[high]! *= absorber[low]!;
      im[high]! *= absorber[low]!;
    }
  }
}

export const zeros = (count: number): ComplexArray => ({ re: new Float64Array(count), im: new Float64Array(count) });
