/*
 * The carrier is the wave that the antenna would send through the reference air if its pattern were 1 everywhere. The
 * field is the carrier times an envelope, and the angle grid holds only the envelope, which changes slowly with angle.
 */
import type { FieldValues } from 'anaprop/plugin';
import type { ComplexArray } from '../engine/engine.ts';
import type { AngleGrid, OffsetBand } from '../plan/angle-grid.ts';
import type { Lag } from './lag.ts';

/** The carrier is worked out in full at the ends and the middle of so many samples, and is a parabola between. */
const BLOCK = 32;

/** The carrier at some heights of one range. */
interface CarrierPoints {
  /** The places on the angle grid, in points. */
  readonly positions: Float64Array;
  readonly phasesRad: Float64Array;
  readonly magnitudes: Float64Array;
}

export type CarrierWaves = FieldValues & Pick<CarrierPoints, 'positions'>;

/** Evenly spaced heights at one range. */
export interface Samples {
  readonly rangeM: number;
  readonly bottomM: number;
  readonly spacingM: number;
  readonly count: number;
}

/** The same phase, near zero, where its sine is several times quicker. */
const withinTurn = (phaseRad: number) => phaseRad - 2 * Math.PI * Math.round(phaseRad / (2 * Math.PI));

export class Carrier {
  constructor(
    private readonly grid: AngleGrid,
    private readonly band: OffsetBand,
    private readonly wavenumberPerM: number,
    private readonly lag: Lag,
  ) {}

  /** The same carrier, for a band that is centred on the direct wave. */
  ofDirectWave(): Carrier {
    const { untilM, points } = this.band;
    return new Carrier(this.grid, { untilM, points, middleBin: 0 }, this.wavenumberPerM, this.lag);
  }

  /** The carrier at any heights, and their places on the angle grid. */
  at(rangeM: number, heightsM: Float64Array): CarrierWaves {
    const { positions, phasesRad, magnitudes } = this.#pointsAt(rangeM, heightsM);
    const [re, im] = [magnitudes, phasesRad];
    for (let index = 0; index < positions.length; index++) {
      const phaseRad = withinTurn(phasesRad[index]!);
      im[index] = magnitudes[index]! * Math.sin(phaseRad);
      re[index] = magnitudes[index]! * Math.cos(phaseRad);
    }
    return { positions, re, im };
  }

  across({ rangeM, bottomM, spacingM, count }: Samples): SampledCarrier {
    const heightsM = new Float64Array(2 * Math.ceil(count / BLOCK) + 1);
    for (let node = 0; node < heightsM.length; node++) heightsM[node] = bottomM + ((node * BLOCK) / 2) * spacingM;
    return new SampledCarrier(this.#pointsAt(rangeM, heightsM), count);
  }

  #pointsAt(rangeM: number, heightsM: Float64Array): CarrierPoints {
    const { grid, band, wavenumberPerM } = this;
    const { launchesRad, opticalPathsM } = grid.coordinates.raysTo(rangeM, heightsM);
    this.lag.addTo(launchesRad);
    // Two of the results take the place of what they are made from.
    const [positions, magnitudes, phasesRad] = [launchesRad, opticalPathsM, new Float64Array(heightsM.length)];
    for (let index = 0; index < heightsM.length; index++) {
      const share = (launchesRad[index]! - grid.lowestRad) / grid.spanRad;
      // The last term moves the middle of the envelope's band to zero.
      phasesRad[index] = wavenumberPerM * (opticalPathsM[index]! - rangeM) + 2 * Math.PI * band.middleBin * share;
      positions[index] = share * band.points;
      magnitudes[index] = Math.sqrt(wavenumberPerM / (2 * Math.PI * opticalPathsM[index]!));
    }
    return { positions, phasesRad, magnitudes };
  }
}

/** The carrier across evenly spaced samples. */
class SampledCarrier {
  /** @param nodes The carrier at every half block. */
  constructor(
    private readonly nodes: CarrierPoints,
    private readonly count: number,
  ) {}

  /** Writes each sample's place on the angle grid, and returns that array. */
  writePositions(positions: Float64Array): Float64Array {
    const { count } = this;
    const nodes = this.nodes.positions;
    for (let start = 0, node = 0; start < count; start += BLOCK, node += 2) {
      const first = nodes[node]!;
      const bend = bendOf(nodes, node);
      const rise = (nodes[node + 2]! - first) / BLOCK - bend * BLOCK;
      const length = Math.min(BLOCK, count - start);
      for (let step = 0; step < length; step++) positions[start + step] = first + step * (rise + step * bend);
    }
    return positions;
  }

  /** Multiplies a field by the carrier if `power` is 1, and divides it if that is −1. */
  apply({ re, im }: ComplexArray, power: 1 | -1): void {
    const { count } = this;
    const { phasesRad, magnitudes } = this.nodes;
    for (let start = 0, node = 0; start < count; start += BLOCK, node += 2) {
      const phaseRad = withinTurn(power * phasesRad[node]!);
      const bendRad = power * bendOf(phasesRad, node);
      const riseRad = withinTurn((power * (phasesRad[node + 2]! - phasesRad[node]!)) / BLOCK - bendRad * (BLOCK - 1));
      const magnitude = power > 0 ? magnitudes[node]! : 1 / magnitudes[node]!;
      const growth = 1 + (power * (magnitudes[node + 2]! / magnitudes[node]! - 1)) / BLOCK;

      // A phase that is a parabola follows from two products a sample, with no sines.
      let waveRe = magnitude * Math.cos(phaseRad);
      let waveIm = magnitude * Math.sin(phaseRad);
      let turnRe = growth * Math.cos(riseRad);
      let turnIm = growth * Math.sin(riseRad);
      const bendRe = Math.cos(2 * bendRad);
      const bendIm = Math.sin(2 * bendRad);
      for (let sample = start, end = Math.min(start + BLOCK, count); sample < end; sample++) {
        const real = re[sample]!;
        re[sample] = real * waveRe - im[sample]! * waveIm;
        im[sample] = real * waveIm + im[sample]! * waveRe;
        const nextWaveRe = waveRe * turnRe - waveIm * turnIm;
        waveIm = waveRe * turnIm + waveIm * turnRe;
        waveRe = nextWaveRe;
        const nextTurnRe = turnRe * bendRe - turnIm * bendIm;
        turnIm = turnRe * bendIm + turnIm * bendRe;
        turnRe = nextTurnRe;
      }
    }
  }
}

/** The square term of the parabola through a block's first, middle and last values. */
const bendOf = (nodes: Float64Array, first: number) =>
  (2 * (nodes[first]! - 2 * nodes[first + 1]! + nodes[first + 2]!)) / (BLOCK * BLOCK);
