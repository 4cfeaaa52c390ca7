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
import { clamp, complex, wavenumberPerM, type Complex, type FieldValues, type Source } from 'anaprop/plugin';
import { clear, pointsFrom, writeProduct } from '../engine/arrays.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import { KERNEL_POINTS, valueAt } from '../engine/interpolation.ts';
import type { AngleGrid } from '../plan/angle-grid.ts';
import { lowerShare } from '../plan/split.ts';
import type { AirAlongRays, Screen } from './air.ts';
import type { CarrierWaves, Samples } from './carrier.ts';
import { Envelopes } from './envelope.ts';
import { Lag } from './lag.ts';
import { addToEnvelopes } from './receive.ts';
import { Temporaries } from '../engine/temporaries.ts';

export class AngleMarch {
  #envelopes: Envelopes;
  #rangeM = 0;
  /** The index of the band that is in use. */
  #band = 0;
  /** Whether the height grid has handed any waves over. Only those drift to the grid's ends and need the absorbers. */
  #hasReceived = false;
  readonly #lag: Lag;
  /** The carrier at the heights that were asked for at this range. A beam's sum and difference ask for the same ones. */
  readonly #wavesByHeights = new Map<Float64Array, CarrierWaves>();
  /** The samples of a column come from these. */
  readonly temporaries = new Temporaries();

  constructor(
    private readonly engine: Engine,
    readonly grid: AngleGrid,
    private readonly air: AirAlongRays,
    sources: readonly Source[],
  ) {
    this.#lag = new Lag(grid);
    this.#envelopes = new Envelopes(engine, grid, grid.bands[0]!, wavenumberPerM(sources[0]!.frequencyHz), this.#lag);
    for (const [index, envelope] of this.#envelopes.all.entries()) {
      if (grid.handover.split) this.#launch(envelope, sources[index]!);
      else clear(envelope, 0, grid.bands[0]!.points);
    }
  }

  /**
   * Starts an envelope as the upper part of the antenna's pattern, which is its value at infinite range. The first step
   * then diffracts it from there back to a finite range (see `driftPerM`).
   */
  #launch(values: ComplexArray, source: Source): void {
    const { engine } = this;
    const { lowestRad, spanRad, handover } = this.grid;
    const { band } = this.#envelopes;
    const phasesRad = engine.workspace.scratch.phases;
    for (let point = 0; point < band.points; point++) {
      const launchRad = lowestRad + (point * spanRad) / band.points;
      const { re, im } = source.amplitude(launchRad);
      const weight = (1 - lowerShare(handover.split, launchRad)) * Math.sqrt(Math.cos(launchRad));
      values.re[point] = weight * re;
      values.im[point] = weight * im;
      phasesRad[point] = -Math.PI / 4 - (2 * Math.PI * band.middleBin * point) / band.points;
    }
    engine.rotate(values, phasesRad, 1, band.points);
    this.#envelopes.absorb(values);
  }

  /** Marches on to a range, which is no farther than the next stop. */
  advanceTo(rangeM: number): void {
    const startM = this.#rangeM;
    if (rangeM <= startM) return;
    this.#wavesByHeights.clear();
    while (rangeM > this.grid.bands[this.#band]!.untilM) {
      const band = this.grid.bands[++this.#band]!;
      const { points, middleBin } = this.#envelopes.band;
      if (band.points !== points || band.middleBin !== middleBin) this.#envelopes = this.#envelopes.withBand(band);
    }

    const isEmpty = !this.grid.handover.split && !this.#hasReceived;
    for (const screen of isEmpty ? [] : this.air.screensBetween(startM, rangeM, this.#envelopes.band.points)) {
      if (screen.rangeM > startM) this.#diffractTo(screen);
      this.#envelopes.refract(screen, { absorbs: this.#hasReceived });
    }
    this.#rangeM = rangeM;
  }

  #diffractTo({ rangeM: toM, lagsRad }: Screen): void {
    const { coordinates, middleRad } = this.grid;
    this.#envelopes.diffract(coordinates.driftPerM(middleRad, this.#rangeM, toM));
    this.#lag.add(lagsRad);
    this.#rangeM = toM;
  }

  get points(): number {
    return this.#envelopes.band.points;
  }

  /** The least distance in height between the grid's points, at the range that the march has reached. */
  get spacingM(): number {
    return this.#envelopes.spacingAtM(this.#rangeM);
  }

  /**
   * Adds a share of the height grid's fields.
   * @param shares What is taken of each of the samples. It must fade to nothing at both ends.
   */
  receive(fieldOf: (index: number) => ComplexArray, shares: Float64Array, samples: Samples): void {
    const { coordinates, lowestRad, spanRad } = this.grid;
    const { rangeM, bottomM, spacingM, count } = samples;
    const sampleAt = (launchRad: number) => Math.round((coordinates.heightM(launchRad, rangeM) - bottomM) / spacingM);
    const first = clamp(sampleAt(lowestRad) - KERNEL_POINTS, 0, count);
    const end = clamp(sampleAt(lowestRad + spanRad) + KERNEL_POINTS, first, count);
    if (end === first) return;
    this.advanceTo(rangeM);
    this.#hasReceived = true;

    const partOf = (index: number) => pointsFrom(fieldOf(index), first);
    const within = { rangeM, bottomM: bottomM + first * spacingM, spacingM, count: end - first };
    this.temporaries.recycle();
    addToEnvelopes(this.engine, this.#envelopes, this.temporaries, {
      partOf,
      shares: shares.subarray(first, end),
      samples: within,
    });
  }

  /** The field of an envelope, at the range that the march has reached. */
  sample(envelope: ComplexArray, samples: Samples): FieldValues {
    const { carrier, band } = this.#envelopes;
    const field = this.temporaries.complex(samples.count);
    const sampled = carrier.across(samples);
    this.engine.interpolate(
      envelope,
      band.points,
      sampled.writePositions(this.temporaries.reals(samples.count)),
      field,
    );
    sampled.apply(field, 1);
    return field;
  }

  fieldsAt(envelope: ComplexArray, heightsM: Float64Array): FieldValues {
    const { carrier, band } = this.#envelopes;
    const waves = this.#wavesByHeights.get(heightsM) ?? carrier.at(this.#rangeM, heightsM);
    this.#wavesByHeights.set(heightsM, waves);
    const field = { re: new Float64Array(heightsM.length), im: new Float64Array(heightsM.length) };
    this.engine.interpolate(envelope, band.points, waves.positions, field);
    writeProduct(field, field, waves, heightsM.length);
    return field;
  }

  fieldAt(envelope: ComplexArray, heightM: number): Complex {
    const { carrier, band } = this.#envelopes;
    const { positions, re, im } = carrier.at(this.#rangeM, Float64Array.of(heightM));
    return complex.mul(valueAt(envelope, band.points, positions[0]!), complex.of(re[0]!, im[0]));
  }
}
