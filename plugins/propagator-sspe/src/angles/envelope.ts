/* The envelope on the angle grid's points, for one band of offsets, and what a split step does to it. */
import { fade, taper } from '../band.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import { applyTaper, gatherBins, listWavenumbers, sortByBin } from '../march/spectrum.ts';
import type { AngleGrid, OffsetBand } from '../plan/angle-grid.ts';
import { fillPaths, type Screen } from './air.ts';
import { Carrier } from './carrier.ts';

export class Envelope {
  readonly values: ComplexArray;
  readonly carrier: Carrier;
  /** For each place of the spectrum: its wave's offset, and what the band's taper keeps of it. */
  readonly #offsetsM: Float64Array;
  readonly #kept: Float64Array;
  readonly #absorber: Float64Array;

  /** The values are kept in the engine's workspace, and are not cleared, so `withBand` can pass them on. */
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
    const [offsetsM, kept] = [new Float64Array(points), new Float64Array(points)];
    listWavenumbers(engine.bins(points), 0, 1, offsetsM);
    for (let place = 0; place < points; place++) {
      kept[place] = taper(Math.abs(offsetsM[place]!) / (points / 2)) / points;
      offsetsM[place] = metresPerBin * (middleBin + offsetsM[place]!);
    }
    [this.#offsetsM, this.#kept] = [offsetsM, kept];
  }

  /** The same envelope for another band. What lies outside that is dropped. */
  withBand(band: OffsetBand): Envelope {
    const { engine, values } = this;
    const [from, to] = [this.band.points, band.points];
    const byBin = zeros(from);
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
    const { re, im } = values;
    const { points } = this.band;
    const [offsetsM, kept, pathsM] = [this.#offsetsM, this.#kept, engine.workspace.envelopePaths];
    engine.forward(values, points);
    for (let place = 0; place < points; place++) {
      re[place]! *= kept[place]!;
      im[place]! *= kept[place]!;
      pathsM[place] = offsetsM[place]! * (shiftRad - 0.5 * driftPerM * offsetsM[place]!);
    }
    engine.rotate(values, pathsM, this.wavenumberPerM, points);
    engine.back(values, points);
  }

  refract(screen: Screen): void {
    const pathsM = this.engine.workspace.envelopePaths;
    fillPaths(pathsM, this.band.points, screen);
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
