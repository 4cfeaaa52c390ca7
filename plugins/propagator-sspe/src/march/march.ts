/* The split step: half a screen, a step through empty space, half a screen, and so on out to the last stop. */
import { clamp } from '@anaprop/core';
import type { FieldColumn, March, Source } from '@anaprop/propagation';
import type { Engine, EngineFactory } from '../engine/engine.ts';
import type { Plan } from '../plan/plan.ts';
import { stepOfM, type Leg } from '../plan/stages.ts';
import type { Window } from '../plan/windows.ts';
import { columnOf } from './column.ts';
import { addMode, fillGhosts } from './ghosts.ts';
import { launch } from './launch.ts';
import { regrid } from './regrid.ts';
import { clear, placeThrough, type Placement } from './state.ts';
import type { Stencil } from './stencil.ts';
import { advanceWave, modeOf, waveOf } from './surface-mode.ts';
import { StageTables } from './tables.ts';
import { Treads, type Tread } from './treads.ts';

type Glimpse = Parameters<March['columns']>[1];

/** The step after the one being taken. The field is left on its tread. */
interface NextStep {
  readonly stepM: number;
  readonly window: Window;
}

export function* march(plan: Plan, source: Source, engines: EngineFactory, glimpse?: Glimpse): Generator<FieldColumn> {
  const engine = engines(plan.capacity);
  try {
    const marcher = new Marcher(engine, plan, source, glimpse);
    for (const [index, stage] of plan.stages.entries()) {
      marcher.enter(stage.window, stage.legs[0]!.startM);
      const tables = new StageTables(engine, plan, stage, source);
      for (const [number, leg] of stage.legs.entries()) {
        const nextStage = number + 1 < stage.legs.length ? stage : plan.stages[index + 1];
        const nextLeg = stage.legs[number + 1] ?? nextStage?.legs[0] ?? leg;
        marcher.walk(leg, tables, { stepM: stepOfM(nextLeg), window: (nextStage ?? stage).window });
        if (leg.stop) yield columnOf(engine.workspace.field, marcher.placement, leg.stop, marcher.stencilAt(leg.endM));
      }
    }
  } finally {
    engine.release();
  }
}

class Marcher {
  placement: Placement;
  #tread: Tread;
  readonly #treads: Treads;

  constructor(
    private readonly engine: Engine,
    private readonly plan: Plan,
    source: Source,
    private readonly glimpse?: Glimpse,
  ) {
    const { window, legs } = plan.stages[0]!;
    this.#treads = new Treads(plan.survey, source);
    this.#tread = this.#treads.between(0, stepOfM(legs[0]!), window);
    this.placement = placeThrough(window, window.grounded ? this.#tread.heightM : window.bottomM);
    launch(engine, plan.survey, this.#treads, source, this.placement, this.#tread.slope);
  }

  stencilAt(rangeM: number): Stencil | undefined {
    const { window } = this.placement;
    return window.grounded ? this.#treads.stencil(rangeM, this.#tread, window) : undefined;
  }

  enter(window: Window, rangeM: number): void {
    if (window !== this.placement.window)
      this.placement = regrid(this.engine, this.placement, window, this.stencilAt(rangeM));
  }

  walk(leg: Leg, tables: StageTables, afterLeg: NextStep): void {
    const { engine } = this;
    const { field, screen } = engine.workspace;
    const { window } = this.placement;
    const withinLeg = { stepM: stepOfM(leg), window };
    tables.prepare(leg.startM, withinLeg.stepM);

    engine.multiply(field, screen, window.points);
    for (let step = 1; step <= leg.steps; step++) {
      const last = step === leg.steps;
      const endM = last ? leg.endM : leg.startM + step * withinLeg.stepM;
      if (window.grounded) this.#stepOverGround(tables, endM, withinLeg.stepM, last ? afterLeg : withinLeg);
      else engine.diffract(window.points);
      tables.advanceScreen();
      if (last) engine.multiply(field, screen, window.points);
      else engine.multiplyTwice(field, screen, window.points);

      const nextM = endM < this.plan.survey.reachM ? endM + (last ? afterLeg : withinLeg).stepM : Infinity;
      this.glimpse?.(
        columnOf(field, this.placement, { rangeM: endM, bottomM: -Infinity, topM: Infinity }, undefined),
        nextM,
      );
    }
  }

  #stepOverGround(tables: StageTables, endM: number, stepM: number, next: NextStep): void {
    const { field } = this.engine.workspace;
    const { window, ground, originM } = this.placement;
    const { heightM, slope } = this.#tread;
    const guard = window.points - window.ghostPoints;
    const stencil = this.stencilAt(endM - stepM / 2)!;
    const tread = this.#treads.between(endM, endM + next.stepM, next.window);
    const roundedM = originM + Math.ceil((tread.heightM - originM) / window.spacingM) * window.spacingM;
    this.#tread = tread.rough ? { ...tread, heightM: roundedM } : tread;
    this.placement = placeThrough(window, this.#tread.heightM);
    const positionOf = (atM: number) => (atM - this.placement.originM) / window.spacingM;

    const mode = fillGhosts(field, ground, window.ghostPoints - 1, guard, stencil);
    tables.shiftBy(this.placement.originM - originM);
    this.engine.diffract(window.points);
    clear(field, guard, window.points);

    const treadEnd = positionOf(heightM + slope * stepM);
    if (mode) {
      const first = Math.round(treadEnd);
      const wave = advanceWave(waveOf(mode, window), tables, stepM, slope);
      addMode(field, first, guard, modeOf(wave, window, (first - treadEnd) * window.spacingM));
    }
    this.#pourOver(Math.max(treadEnd, positionOf(this.#treads.crestM(endM - stepM / 2, endM + next.stepM / 2))));
  }

  /** Clears what is under the next tread, or under an edge that stands above it: the last tread's end, or a crest. */
  #pourOver(edge: number): void {
    const { field } = this.engine.workspace;
    const { ground, window } = this.placement;
    const cut = clamp(Math.round(edge), ground, window.points - 1);
    clear(field, 0, cut);
    // A point stands for half a spacing to each side of it, or only above it if it is on the ground.
    const kept = clamp((cut + 0.5 - edge) * (cut === ground ? 2 : 1), 0, 1);
    field.re[cut]! *= kept;
    field.im[cut]! *= kept;
  }
}
