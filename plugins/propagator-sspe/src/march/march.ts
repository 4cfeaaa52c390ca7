/* The split step: half a screen, a step through empty space, half a screen, and so on out to the last stop. */
import { clamp } from '@anaprop/core';
import type { FieldColumn, Source } from '@anaprop/propagation';
import type { Engine, EngineFactory } from '../engine/engine.ts';
import type { Plan } from '../plan/plan.ts';
import { stepOfM, type Leg } from '../plan/stages.ts';
import { columnOf } from './column.ts';
import { addMode, fillGhosts, type Stencil } from './ghosts.ts';
import { launch } from './launch.ts';
import { regrid } from './regrid.ts';
import { Staircase } from './staircase.ts';
import { clear, groundOfM, placeThrough, type Placement } from './state.ts';
import { advanceMode, modeAt } from './surface-mode.ts';
import { StageTables } from './tables.ts';

export function* march(plan: Plan, source: Source, engines: EngineFactory): Generator<FieldColumn> {
  const engine = engines(plan.capacity);
  try {
    const marcher = new Marcher(engine, plan, source);
    for (const [index, stage] of plan.stages.entries()) {
      marcher.enter(stage.window, stage.legs[0]!.startM);
      const tables = new StageTables(engine, plan, stage, source);
      for (const [number, leg] of stage.legs.entries()) {
        const next = stage.legs[number + 1] ?? plan.stages[index + 1]?.legs[0];
        marcher.walk(leg, tables, next ? stepOfM(next) : 0);
        if (leg.stop) yield columnOf(engine.workspace.field, marcher.placement, leg.stop, marcher.stencilAt(leg.endM));
      }
    }
  } finally {
    engine.release();
  }
}

class Marcher {
  placement: Placement;
  readonly #staircase: Staircase;

  constructor(
    private readonly engine: Engine,
    plan: Plan,
    source: Source,
  ) {
    const { window, legs } = plan.stages[0]!;
    this.#staircase = new Staircase(plan.survey, source);
    this.placement = placeThrough(
      window,
      window.grounded ? this.#staircase.treadM(0, stepOfM(legs[0]!)) : window.bottomM,
    );
    launch(engine, plan.survey, this.#staircase, source, this.placement);
  }

  stencilAt(rangeM: number): Stencil | undefined {
    const { window } = this.placement;
    return window.grounded ? this.#staircase.stencil(rangeM, groundOfM(this.placement), window) : undefined;
  }

  enter(window: Placement['window'], rangeM: number): void {
    if (window !== this.placement.window)
      this.placement = regrid(this.engine, this.placement, window, this.stencilAt(rangeM));
  }

  /** @param nextStepM The length of the step after the leg's last, whose tread the field is left on. */
  walk(leg: Leg, tables: StageTables, nextStepM: number): void {
    const { engine } = this;
    const { field, screen } = engine.workspace;
    const { points, grounded } = this.placement.window;
    const stepM = stepOfM(leg);
    tables.prepare(leg.startM, stepM);

    engine.multiply(field, screen, points);
    for (let step = 1; step <= leg.steps; step++) {
      const last = step === leg.steps;
      if (grounded) this.#stepOverGround(tables, leg.startM + step * stepM, stepM, last ? nextStepM : stepM);
      else engine.diffract(points);
      tables.advanceScreen();
      if (last) engine.multiply(field, screen, points);
      else engine.multiplyTwice(field, screen, points);
    }
  }

  /** One step along a tread, which ends at `endM` with the grid set on the next tread. */
  #stepOverGround(tables: StageTables, endM: number, stepM: number, nextStepM: number): void {
    const { field } = this.engine.workspace;
    const before = this.placement;
    const { window } = before;
    const guard = window.points - window.ghostPoints;
    const after = placeThrough(window, this.#staircase.treadM(endM, endM + nextStepM));
    const shiftM = after.originM - before.originM;

    const mode = fillGhosts(field, before.ground, window.ghostPoints - 1, guard, this.stencilAt(endM - stepM / 2)!);
    tables.shiftBy(shiftM);
    this.engine.diffract(window.points);
    clear(field, guard, window.points);
    if (mode) {
      const advanced = advanceMode(mode, window, tables.wavenumberPerM, tables.index, stepM);
      addMode(field, before.ground, guard, { ...mode, amplitude: modeAt(advanced, window, shiftM / window.spacingM) });
    }

    // Whatever stands above the next tread, the last one or a crest, is an edge that the field pours over.
    const edgeM = Math.max(groundOfM(before), this.#staircase.crestM(endM - stepM / 2, endM + nextStepM / 2));
    const edge = (edgeM - after.originM) / window.spacingM;
    const cut = edge > after.ground + 0.5 ? Math.min(Math.round(edge), guard) : after.ground;
    clear(field, 0, cut);
    if (cut > after.ground) for (const part of [field.re, field.im]) part[cut]! *= clamp(cut + 0.5 - edge, 0, 1);
    this.placement = after;
  }
}
