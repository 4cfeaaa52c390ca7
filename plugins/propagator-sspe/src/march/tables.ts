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
import { taper } from '../band.ts';
import type { Engine } from '../engine/engine.ts';
import type { Plan, Stage } from '../plan/plan.ts';
import { absorberStart, type Window } from '../plan/windows.ts';
import { sampleProfile } from './profile.ts';
import { aliasNear } from './state.ts';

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
      for (let point = 0; point < window.points; point++) profileChange[point]! -= profile[point]!;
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
    const bins = this.engine.bins(points);
    const binPerM = (2 * Math.PI) / (points * spacingM);
    const [centre, vacuumPerM, squared] = [
      centrePerM / binPerM,
      this.wavenumberPerM,
      (this.wavenumberPerM * this.index) ** 2,
    ];
    for (let place = 0; place < points; place++) {
      const perM = binPerM * aliasNear(bins[place]!, centre, points);
      wavenumbers[place] = perM;
      advances[place] = Math.sqrt(Math.max(squared - perM * perM, 0)) - vacuumPerM;
    }
  }

  /** Heo et al. 2023, eq. 9, with the taper and the transforms' scale folded in. */
  #makePropagator(): void {
    const { points, centrePerM, halfBandPerM } = this.#window;
    const { propagator, wavenumbers, advances } = this.engine.workspace;
    const { re } = propagator;
    const [perBand, scale] = [1 / halfBandPerM, 1 / points];
    for (let place = 0; place < points; place++)
      re[place] = scale * taper(Math.abs(wavenumbers[place]! - centrePerM) * perBand);
    propagator.im.fill(0, 0, points);
    this.engine.rotate(propagator, advances, this.#stepM, points);
  }

  #makeScreen(share: number): void {
    const { points, grounded, spacingM, absorberPoints, steepestSlope } = this.#window;
    const { screen, drift, profile, profileChange } = this.engine.workspace;
    screen.re.fill(1, 0, points);
    screen.im.fill(0, 0, points);

    // The loss grows as the fourth power of the depth, which reflects under 10⁻⁶ of any wave that can cross it.
    const deepestNepers = (5 * ABSORBER_NEPERS * steepestSlope * this.#stepM) / (2 * absorberPoints * spacingM);
    const start = absorberStart(this.#window);
    for (let depth = 1; depth <= absorberPoints; depth++) {
      const squared = (depth / absorberPoints) * (depth / absorberPoints);
      const kept = Math.exp(-deepestNepers * squared * squared);
      screen.re[start + depth - 1] = kept;
      if (!grounded) screen.re[absorberPoints - depth] = kept;
    }

    const phasePerUnit = (this.#phasePerM * this.#stepM) / 2;
    this.engine.rotate(screen, profile, phasePerUnit, points);
    if (!this.#drifts) return;
    if (share > 0) this.engine.rotate(screen, profileChange, phasePerUnit * share, points);
    drift.re.fill(1, 0, points);
    drift.im.fill(0, 0, points);
    this.engine.rotate(drift, profileChange, (phasePerUnit * this.#stepM) / this.#lengthM, points);
  }
}
