/*
 * The march on the angle grid, which carries the waves that have risen clear of the ground.
 *
 * With the field written as carrier × envelope (carrier.ts), the envelope v obeys a parabolic equation of its own:
 *
 *     ∂v/∂range = i·cos θ₀/(2k·m₀·R²)·∂²v/∂θ₀²  +  ik·(m − reference)·sec θ·v,      R = sin(g·range)/g.
 *
 * That is the lens transform of optics, in the coordinates of coordinates.ts. It is marched by split steps too:
 * the air's screens, with diffraction between them. Both terms are small, so a step can be a few hundredths of the range.
 */
import { clamp, complex, wavenumberPerM, type Complex, type Source } from 'anaprop/plugin';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import { KERNEL_POINTS, valueAt } from '../engine/interpolation.ts';
import { clear } from '../march/placement.ts';
import type { AngleGrid } from '../plan/angle-grid.ts';
import { lowerShare } from '../plan/split.ts';
import type { AirAlongRays, Screen } from './air.ts';
import { Carrier, type Samples } from './carrier.ts';
import { Envelope, zeros } from './envelope.ts';

export class AngleMarch {
  #envelope: Envelope;
  #rangeM = 0;
  /** The index of the band that is in use. */
  #band = 0;
  /** Whether the height grid has handed any waves over. Only those drift to the grid's ends and need the absorbers. */
  #hasReceived = false;
  readonly #wavenumberPerM: number;

  constructor(
    private readonly engine: Engine,
    readonly grid: AngleGrid,
    private readonly air: AirAlongRays,
    source: Source,
  ) {
    this.#wavenumberPerM = wavenumberPerM(source.frequencyHz);
    this.#envelope = new Envelope(engine, grid, grid.bands[0]!, this.#wavenumberPerM);
    clear(this.#envelope.values, 0, grid.bands[0]!.points);
    /**
     * Starts the envelope as the upper part of the antenna's pattern, which is its value at infinite range. The first
     * step then diffracts it from there back to a finite range (see `driftPerM`).
     */
    if (grid.handover.split) this.#launch(engine, source);
  }

  /** Far from the antenna, the envelope is its pattern. It is written so, and the first step diffracts it back from afar. */
  #launch(engine: Engine, source: Source): void {
    const { lowestRad, spanRad, handover } = this.grid;
    const { values, band } = this.#envelope;
    const phasesRad = engine.workspace.envelopePaths;
    for (let point = 0; point < band.points; point++) {
      const launchRad = lowestRad + (point * spanRad) / band.points;
      const { re, im } = source.amplitude(launchRad);
      const weight = (1 - lowerShare(handover.split, launchRad)) * Math.sqrt(Math.cos(launchRad));
      values.re[point] = weight * re;
      values.im[point] = weight * im;
      phasesRad[point] = -Math.PI / 4 - (2 * Math.PI * band.middleBin * point) / band.points;
    }
    engine.rotate(values, phasesRad, 1, band.points);
    this.#envelope.absorb();
  }

  /** Marches on to a range, which is no farther than the next stop. */
  advanceTo(rangeM: number): void {
    const startM = this.#rangeM;
    if (rangeM <= startM) return;
    if (rangeM > this.grid.bands[this.#band]!.untilM) {
      const band = this.grid.bands[++this.#band]!;
      const { points, middleBin } = this.#envelope.band;
      if (band.points !== points || band.middleBin !== middleBin) this.#envelope = this.#envelope.withBand(band);
    }

    const isEmpty = !this.grid.handover.split && !this.#hasReceived;
    for (const screen of isEmpty ? [] : this.air.screensBetween(startM, rangeM, this.#envelope.band.points)) {
      if (screen.rangeM > startM) this.#diffractTo(screen);
      this.#envelope.refract(screen);
      if (this.#hasReceived) this.#envelope.absorb();
    }
    this.#rangeM = rangeM;
  }

  #diffractTo({ rangeM: toM, middleExcess }: Screen): void {
    const { coordinates, middleRad } = this.grid;
    const fromM = this.#rangeM;
    // This corrects the error of splitting the two terms. In air that is denser than the reference, a wave of the same
    // vertical wavenumber climbs less.
    const slope = coordinates.slopeOf(middleRad, (fromM + toM) / 2);
    const lagM = middleExcess * slope * (1 + slope * slope) * (toM - fromM);
    const shiftRad = lagM / coordinates.metresPerRad(middleRad, (fromM + toM) / 2);
    this.#envelope.diffract(coordinates.driftPerM(middleRad, fromM, toM), shiftRad);
    this.#rangeM = toM;
  }

  /** The least distance in height between the grid's points, at the range that the march has reached. */
  get spacingM(): number {
    return (this.grid.spanRad * this.#rangeM) / this.#envelope.band.points;
  }

  /** Adds a part of the height grid's field, which must fade to nothing at both ends. It overwrites that part. */
  receive(field: ComplexArray, samples: Samples): void {
    const { coordinates, lowestRad, spanRad } = this.grid;
    const { rangeM, bottomM, spacingM, count } = samples;
    const sampleAt = (launchRad: number) => Math.round((coordinates.heightM(launchRad, rangeM) - bottomM) / spacingM);
    const first = clamp(sampleAt(lowestRad) - KERNEL_POINTS, 0, count);
    const end = clamp(sampleAt(lowestRad + spanRad) + KERNEL_POINTS, first, count);
    if (end === first) return;
    this.advanceTo(rangeM);
    this.#hasReceived = true;

    const [part, within] = this.#upsampleToGrid(
      { re: field.re.subarray(first, end), im: field.im.subarray(first, end) },
      { rangeM, bottomM: bottomM + first * spacingM, spacingM, count: end - first },
    );
    const { carrier, values, band } = this.#envelope;
    carrier.apply(part, within, -1);
    this.engine.spread(values, band.points, carrier.positionsOf(within), part);
  }

  /** Near the antenna this grid's points are closer than the height grid's, whose field is then interpolated. */
  #upsampleToGrid(field: ComplexArray, samples: Samples): [ComplexArray, Samples] {
    const denser = Math.ceil(samples.spacingM / this.spacingM);
    if (denser === 1) return [field, samples];
    const { rangeM, bottomM } = samples;
    const denseSamples = { rangeM, bottomM, spacingM: samples.spacingM / denser, count: samples.count * denser };
    const dense = zeros(denseSamples.count);
    const positions = new Float64Array(denseSamples.count);
    for (let sample = 0; sample < positions.length; sample++) positions[sample] = sample / denser;

    // The kernel needs a band about zero, so the direct wave's phase is taken out meanwhile.
    const { untilM, points } = this.#envelope.band;
    const direct = new Carrier(this.grid, { untilM, points, middleBin: 0 }, this.#wavenumberPerM);
    // The engine interpolates within its workspace, where the strip's arrays are free between steps.
    const sparse = this.engine.workspace.strip.field;
    sparse.re.set(field.re);
    sparse.im.set(field.im);
    direct.apply(sparse, samples, -1);
    this.engine.interpolate(sparse, samples.count, positions, dense);
    direct.apply(dense, denseSamples, 1);
    return [dense, denseSamples];
  }

  /** The field at the range that the march has reached. */
  sample(samples: Samples): ComplexArray {
    const { carrier, values, band } = this.#envelope;
    const field = zeros(samples.count);
    this.engine.interpolate(values, band.points, carrier.positionsOf(samples), field);
    carrier.apply(field, samples, 1);
    return field;
  }

  fieldAt(heightM: number): Complex {
    const { carrier, values, band } = this.#envelope;
    const { position, phaseRad, magnitude } = carrier.at(this.#rangeM, heightM);
    return complex.mul(valueAt(values, band.points, position), complex.polar(magnitude, phaseRad));
  }
}
