/*
 * What a step multiplies by. The exact one-way operator √(k²m² + ∂²/∂x²) is split about a reference, an index m̄ and an
 * angle θ̄, into a part in wavenumber and a part in height:
 *
 *     √(k²m̄² − p²)  +  k·(m − m̄)/cos θ̄.
 *
 * What is left over goes as (m − m̄)·(sec θ − sec θ̄). The reference follows the beam, so that both factors stay small.
 */
import { wavenumberPerM } from '@anaprop/core';
import { mUnitsAt, profileAt, rayAt, type Source } from '@anaprop/propagation';
import type { Engine } from '../engine/engine.ts';
import type { Plan, Stage } from '../plan/plan.ts';
import { absorberStart, type Window } from '../plan/windows.ts';
import { sampleProfile } from './profile.ts';
import { applyTaper, listWaves } from './spectrum.ts';

/** The absorber takes this many nepers from the steepest wave that crosses it once, and more from any other. */
const ABSORBER_NEPERS = 14;

export class StageTables {
  readonly wavenumberPerM: number;
  /** The reference index m̄. */
  readonly index: number;
  readonly #window: Window;
  readonly #startM: number;
  readonly #lengthM: number;
  /** The screen's phase for each metre of range and each M-unit. */
  readonly #phasePerM: number;
  readonly #drifts: boolean;
  #stepM = NaN;
  #shiftM = 0;

  constructor(
    private readonly engine: Engine,
    plan: Plan,
    stage: Stage,
    source: Source,
  ) {
    const { medium } = plan.survey.problem;
    const { window, legs } = stage;
    const endM = legs.at(-1)!.endM;
    [this.#window, this.#startM, this.#lengthM] = [window, legs[0]!.startM, endM - legs[0]!.startM];

    const middleM = (this.#startM + endM) / 2;
    const guide = rayAt(plan.guide.ray, middleM);
    const reference = mUnitsAt(medium, middleM, guide.heightM);
    this.wavenumberPerM = wavenumberPerM(source.frequencyHz);
    this.index = 1 + 1e-6 * reference;
    this.#phasePerM = 1e-6 * this.wavenumberPerM * Math.hypot(1, guide.slope);
    this.#drifts = medium.rangesM.at(-1)! > this.#startM;

    const { profile, profileChange } = engine.workspace;
    sampleProfile(profile, window, medium.heightsM, profileAt(medium, this.#startM), reference, plan.smoothing);
    if (this.#drifts) {
      sampleProfile(profileChange, window, medium.heightsM, profileAt(medium, endM), reference, plan.smoothing);
      subtract(profileChange, profile, window.points);
    }
    this.#listWavenumbers();
  }

  /** Makes the tables for steps of a length, from a range on. Those of the last leg serve if its steps were the same. */
  prepare(rangeM: number, stepM: number): void {
    if (Math.abs(stepM / this.#stepM - 1) < 1e-12) return;
    [this.#stepM, this.#shiftM] = [stepM, 0];
    this.#makePropagator();
    this.#makeScreen((rangeM - this.#startM) / this.#lengthM);
  }

  /** Makes the next step also raise the grid by a fraction of its spacing. */
  shiftBy(shiftM: number): void {
    if (Math.abs(shiftM - this.#shiftM) < 1e-9 * this.#window.spacingM) return;
    const { propagator, wavenumbers } = this.engine.workspace;
    this.engine.rotate(propagator, wavenumbers, shiftM - this.#shiftM, this.#window.points);
    this.#shiftM = shiftM;
  }

  /** Moves the screen one step on, by a recurrence that needs no sines. */
  advanceScreen(): void {
    const { screen, drift } = this.engine.workspace;
    if (this.#drifts) this.engine.multiply(screen, drift, this.#window.points);
  }

  #listWavenumbers(): void {
    const { points, spacingM, centrePerM } = this.#window;
    const { wavenumbers, advances } = this.engine.workspace;
    const binPerM = (2 * Math.PI) / (points * spacingM);
    listWaves(this.engine.bins(points), centrePerM / binPerM, binPerM, wavenumbers);
    listAdvances(wavenumbers, points, this.wavenumberPerM, this.index, advances);
  }

  /** Heo et al. 2023, eq. 9, with the taper and the transforms' scale folded in. */
  #makePropagator(): void {
    const { points, centrePerM, halfBandPerM } = this.#window;
    const { propagator, wavenumbers, advances } = this.engine.workspace;
    propagator.re.fill(1 / points, 0, points);
    propagator.im.fill(0, 0, points);
    applyTaper(propagator, wavenumbers, points, centrePerM, halfBandPerM);
    this.engine.rotate(propagator, advances, this.#stepM, points);
  }

  #makeScreen(share: number): void {
    const { points } = this.#window;
    const { screen, drift, profile, profileChange } = this.engine.workspace;
    screen.re.fill(1, 0, points);
    screen.im.fill(0, 0, points);
    writeAbsorbers(screen.re, this.#window, this.#stepM);

    const phasePerUnit = (this.#phasePerM * this.#stepM) / 2;
    this.engine.rotate(screen, profile, phasePerUnit, points);
    if (!this.#drifts) return;
    if (share > 0) this.engine.rotate(screen, profileChange, phasePerUnit * share, points);
    drift.re.fill(1, 0, points);
    drift.im.fill(0, 0, points);
    this.engine.rotate(drift, profileChange, (phasePerUnit * this.#stepM) / this.#lengthM, points);
  }
}

function subtract(values: Float64Array, others: Float64Array, points: number): void {
  for (let point = 0; point < points; point++) values[point]! -= others[point]!;
}

function listAdvances(
  wavenumbers: Float64Array,
  points: number,
  vacuumPerM: number,
  index: number,
  out: Float64Array,
): void {
  const squared = (vacuumPerM * index) ** 2;
  for (let place = 0; place < points; place++) {
    const rest = squared - wavenumbers[place]! * wavenumbers[place]!;
    out[place] = (rest > 0 ? Math.sqrt(rest) : 0) - vacuumPerM;
  }
}

/** What half a step keeps. The loss grows as the fourth power of the depth, so gently that it reflects next to nothing. */
function writeAbsorbers(kept: Float64Array, window: Window, stepM: number): void {
  const { grounded, spacingM, absorberPoints, steepestSlope } = window;
  const deepestNepers = (5 * ABSORBER_NEPERS * steepestSlope * stepM) / (2 * absorberPoints * spacingM);
  const start = absorberStart(window);
  for (let depth = 1; depth <= absorberPoints; depth++) {
    const squared = (depth / absorberPoints) * (depth / absorberPoints);
    kept[start + depth - 1] = Math.exp(-deepestNepers * squared * squared);
    if (!grounded) kept[absorberPoints - depth] = kept[start + depth - 1]!;
  }
}
