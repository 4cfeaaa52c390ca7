/*
 * The march on the angle grid, which carries the waves that have risen clear of the ground.
 *
 * With the field written as carrier × envelope (carrier.ts), the envelope v obeys a parabolic equation of its own:
 *
 *     ∂v/∂range = i·cos θ₀/(2k·m₀·R²)·∂²v/∂θ₀²  +  ik·(m − reference)·sec θ·v,      R = sin(g·range)/g.
 *
 * That is the lens transform (Talanov 1970), in the coordinates of coordinates.ts. It is marched by split steps too:
 * the air's screens, with diffraction between them. Both terms are small, so a step can be a few hundredths of the range.
 */
import { clamp, complex, wavenumberPerM, type Complex } from '@anaprop/core';
import type { Source } from '@anaprop/propagation';
import { fade, taper } from '../band.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import { clear } from '../march/placement.ts';
import { listWaves } from '../march/spectrum.ts';
import type { AngleGrid } from '../plan/angle-grid.ts';
import { lowerShare } from '../plan/split.ts';
import { fillPaths, type AirAlongRays, type Screen } from './air.ts';
import { Carrier, type Samples } from './carrier.ts';
import { interpolateAt, KERNEL_POINTS, spreadInto, valueAt } from './kernel.ts';

export class AngleMarch {
  /** The range at which the envelope stands. It is undefined while the grid is empty. */
  #rangeM: number | undefined;
  /** Only waves from the height grid cross the angles, and need to be absorbed at the ends. */
  #hasReceived = false;
  readonly #wavenumberPerM: number;
  readonly #carrier: Carrier;
  /** For each place of the spectrum: its wave's offset, and what the band's taper keeps of it. */
  readonly #offsetsM: Float64Array;
  readonly #kept: Float64Array;
  readonly #absorber: Float64Array;

  constructor(
    private readonly engine: Engine,
    readonly grid: AngleGrid,
    private readonly air: AirAlongRays,
    source: Source,
  ) {
    const { points, spacingRad, middleOffsetM, absorberPoints } = grid;
    this.#wavenumberPerM = wavenumberPerM(source.frequencyHz);
    this.#carrier = new Carrier(grid, this.#wavenumberPerM);
    this.#absorber = new Float64Array(absorberPoints).map((_, point) => fade(1 - point / absorberPoints));

    const metresPerBin = (2 * Math.PI) / (this.#wavenumberPerM * points * spacingRad);
    const [offsetsM, kept] = [new Float64Array(points), new Float64Array(points)];
    listWaves(engine.bins(points), 0, 1, offsetsM);
    for (let place = 0; place < points; place++) {
      kept[place] = taper(Math.abs(offsetsM[place]!) / (points / 2)) / points;
      offsetsM[place] = middleOffsetM + metresPerBin * offsetsM[place]!;
    }
    [this.#offsetsM, this.#kept] = [offsetsM, kept];
    clear(engine.workspace.envelope, 0, points);
    if (grid.split) this.#launch(source);
  }

  /** Far from the antenna, the envelope is its pattern. It is written so, and the first step diffracts it back from afar. */
  #launch(source: Source): void {
    const { points, lowestRad, spacingRad, middleOffsetM, split } = this.grid;
    const { envelope, envelopePaths } = this.engine.workspace;
    for (let point = 0; point < points; point++) {
      const launchRad = lowestRad + point * spacingRad;
      const { re, im } = source.amplitude(launchRad);
      const weight = (1 - lowerShare(split, launchRad)) * Math.sqrt(Math.cos(launchRad));
      envelope.re[point] = weight * re;
      envelope.im[point] = weight * im;
      envelopePaths[point] = -Math.PI / 4 - this.#wavenumberPerM * middleOffsetM * launchRad;
    }
    this.engine.rotate(envelope, envelopePaths, 1, points);
    this.#absorb();
    this.#rangeM = 0;
  }

  advanceTo(rangeM: number): void {
    const startM = this.#rangeM;
    if (startM === undefined || rangeM <= startM) return;
    const { points } = this.grid;
    const { envelope, envelopePaths } = this.engine.workspace;
    for (const screen of this.air.screensBetween(startM, rangeM)) {
      if (screen.rangeM > startM) this.#diffractTo(screen);
      fillPaths(envelopePaths, points, screen);
      this.engine.rotate(envelope, envelopePaths, this.#wavenumberPerM, points);
      if (this.#hasReceived) this.#absorb();
    }
  }

  /** Adds a part of the height grid's field, which must fade to nothing at both ends. It overwrites that part. */
  receive(field: ComplexArray, samples: Samples): void {
    const { coordinates, lowestRad, spacingRad, points } = this.grid;
    const { rangeM, bottomM, spacingM, count } = samples;
    const [lowestM, highestM] = [lowestRad, lowestRad + points * spacingRad].map((launchRad) =>
      coordinates.heightM(launchRad, rangeM),
    ) as [number, number];
    const sampleAt = (heightM: number) => Math.round((heightM - bottomM) / spacingM);
    const first = clamp(sampleAt(lowestM) - KERNEL_POINTS, 0, count);
    const end = clamp(sampleAt(highestM) + KERNEL_POINTS, first, count);
    if (end === first) return;
    this.advanceTo(rangeM);
    [this.#rangeM, this.#hasReceived] = [rangeM, true];

    const [part, within] = this.#asDenseAsGrid(
      { re: field.re.subarray(first, end), im: field.im.subarray(first, end) },
      { rangeM, bottomM: bottomM + first * spacingM, spacingM, count: end - first },
    );
    this.#carrier.apply(part, within, -1);
    spreadInto(this.engine.workspace.envelope, points, this.#carrier.positionsOf(within), part);
  }

  /** The least distance in height between the grid's points at a range. */
  spacingAtM(rangeM: number): number {
    return this.grid.spacingRad * rangeM;
  }

  /** The field at the range that the march has reached. */
  sample(samples: Samples): ComplexArray {
    const field = zeros(samples.count);
    if (this.#rangeM === undefined) return field;
    interpolateAt(this.engine.workspace.envelope, this.grid.points, this.#carrier.positionsOf(samples), field);
    this.#carrier.apply(field, samples, 1);
    return field;
  }

  fieldAt(heightM: number): Complex {
    if (this.#rangeM === undefined) return complex.of(0);
    const { position, phaseRad, magnitude } = this.#carrier.at(this.#rangeM, heightM);
    const envelope = valueAt(this.engine.workspace.envelope, this.grid.points, position);
    return complex.mul(envelope, complex.polar(magnitude, phaseRad));
  }

  /** Near the antenna this grid's points are closer than the height grid's, whose field is then interpolated. */
  #asDenseAsGrid(field: ComplexArray, samples: Samples): [ComplexArray, Samples] {
    const denser = Math.ceil(samples.spacingM / this.spacingAtM(samples.rangeM));
    if (denser === 1) return [field, samples];
    const denseSamples = { ...samples, spacingM: samples.spacingM / denser, count: samples.count * denser };
    const dense = zeros(denseSamples.count);
    const positions = new Float64Array(denseSamples.count);
    for (let sample = 0; sample < positions.length; sample++) positions[sample] = sample / denser;

    // The kernel needs a band about zero, so the direct wave's phase is taken out meanwhile.
    const direct = new Carrier({ ...this.grid, middleOffsetM: 0 }, this.#wavenumberPerM);
    direct.apply(field, samples, -1);
    interpolateAt(field, samples.count, positions, dense);
    direct.apply(dense, denseSamples, 1);
    return [dense, denseSamples];
  }

  #diffractTo({ rangeM: toM, middleExcess }: Screen): void {
    const fromM = this.#rangeM!;
    this.#rangeM = toM;
    const { coordinates, middleRad, points } = this.grid;
    const { envelope, envelopePaths } = this.engine.workspace;
    const { re, im } = envelope;
    const [offsetsM, kept] = [this.#offsetsM, this.#kept];
    const halfDriftPerM = coordinates.driftPerM(middleRad, fromM, toM) / 2;
    // The split's cross term: in denser air than the reference, a wave of the same vertical wavenumber climbs less.
    const slope = coordinates.slopeOf(middleRad, (fromM + toM) / 2);
    const lagM = middleExcess * slope * (1 + slope * slope) * (toM - fromM);
    const shiftRad = lagM / coordinates.metresPerRad(middleRad, (fromM + toM) / 2);

    this.engine.forward(envelope, points);
    for (let place = 0; place < points; place++) {
      re[place]! *= kept[place]!;
      im[place]! *= kept[place]!;
      envelopePaths[place] = offsetsM[place]! * (shiftRad - halfDriftPerM * offsetsM[place]!);
    }
    this.engine.rotate(envelope, envelopePaths, this.#wavenumberPerM, points);
    this.engine.back(envelope, points);
  }

  #absorb(): void {
    const { re, im } = this.engine.workspace.envelope;
    const absorber = this.#absorber;
    for (let low = 0, high = this.grid.points - 1; low < absorber.length; low++, high--) {
      re[low]! *= absorber[low]!;
      im[low]! *= absorber[low]!;
      re[high]! *= absorber[low]!;
      im[high]! *= absorber[low]!;
    }
  }
}

const zeros = (count: number): ComplexArray => ({ re: new Float64Array(count), im: new Float64Array(count) });
