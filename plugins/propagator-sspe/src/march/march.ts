/* The split step: half a screen, a step through empty space, half a screen, and so on out to the last stop. */
import { clamp } from '@anaprop/core';
import type { FieldColumn, March, Source, Stop } from '@anaprop/propagation';
import { AngleMarch } from '../angles/angle-march.ts';
import type { Engine, EngineFactory } from '../engine/engine.ts';
import type { Plan } from '../plan/plan.ts';
import { lowerPart } from '../plan/split.ts';
import { endOfM, startOfM, stepOfM, type SteppedSegment } from '../plan/stages.ts';
import type { Grid } from '../plan/grids.ts';
import { columnOf } from './column.ts';
import { addMode, fillGhosts } from './ghosts.ts';
import { handOver, joinedColumn } from './handover.ts';
import { launch } from './launch.ts';
import { regrid } from './regrid.ts';
import { clear, placeThrough, type Placement } from './placement.ts';
import type { Stencil } from './stencil.ts';
import { advanceWave, modeOf, waveOf } from './surface-mode.ts';
import { StageTables } from './tables.ts';
import { Facets, type Facet } from './facets.ts';

type Glimpse = Parameters<March['columns']>[1];

/** The step after the one being taken. The field is left on its facet. */
interface NextStep {
  readonly stepM: number;
  readonly grid: Grid;
}

export function* march(plan: Plan, source: Source, engines: EngineFactory, glimpse?: Glimpse): Generator<FieldColumn> {
  const engine = engines(plan.capacity);
  try {
    const { stages, scene } = plan;
    const angles = plan.angles && new AngleMarch(engine, plan.angles.grid, plan.angles.air, source);
    // The two grids are level with each other only at stops and handovers, so there is nothing to glimpse between.
    if (stages.length > 0) yield* marchStages(engine, plan, source, angles, angles ? undefined : glimpse);
    const endM = stages.length > 0 ? endOfM(stages.at(-1)!) : 0;
    for (const stop of scene.problem.stops)
      if (angles && stop.rangeM > endM) yield joinedColumn(angles, stop, scene.wavelengthM);
  } finally {
    engine.release();
  }
}

function* marchStages(
  engine: Engine,
  plan: Plan,
  source: Source,
  angles: AngleMarch | undefined,
  glimpse: Glimpse,
): Generator<FieldColumn> {
  const { stages, scene } = plan;
  const { field } = engine.workspace;
  const heights = new HeightMarch(engine, plan, lowerPart(source, angles?.grid.split), glimpse);

  for (const [index, stage] of stages.entries()) {
    heights.enter(stage.grid, startOfM(stage));
    const tables = new StageTables(engine, plan, stage, source);
    for (const [number, segment] of stage.segments.entries()) {
      const nextStage = number + 1 < stage.segments.length ? stage : stages[index + 1];
      const nextSegment = stage.segments[number + 1] ?? nextStage?.segments[0] ?? segment;
      heights.walk(segment, tables, { stepM: stepOfM(nextSegment), grid: (nextStage ?? stage).grid });
      const { stop } = segment;
      if (!stop) continue;
      const low = columnOf(
        field,
        heights.placement,
        angles ? wholeColumn(stop.rangeM) : stop,
        heights.stencilAt(stop.rangeM),
      );
      yield angles ? joinedColumn(angles, stop, scene.wavelengthM, low) : low;
    }
    const { handoverM } = (stages[index + 1] ?? stage).corridor;
    if (angles) handOver(field, heights.placement, angles, endOfM(stage), handoverM);
  }
}

const wholeColumn = (rangeM: number): Stop => ({ rangeM, bottomM: -Infinity, topM: Infinity });

class HeightMarch {
  placement: Placement;
  #facet: Facet;
  readonly #facets: Facets;

  constructor(
    private readonly engine: Engine,
    private readonly plan: Plan,
    source: Source,
    private readonly glimpse?: Glimpse,
  ) {
    const { grid, segments } = plan.stages[0]!;
    this.#facets = new Facets(plan.scene, source);
    this.#facet = this.#facets.between(0, stepOfM(segments[0]!), grid);
    this.placement = placeThrough(grid, grid.grounded ? this.#facet.heightM : grid.bottomM);
    launch(engine, plan.scene, this.#facets, source, this.placement, this.#facet.slope);
  }

  stencilAt(rangeM: number): Stencil | undefined {
    const { grid } = this.placement;
    return grid.grounded ? this.#facets.stencil(rangeM, this.#facet, grid) : undefined;
  }

  enter(grid: Grid, rangeM: number): void {
    if (grid !== this.placement.grid)
      this.placement = regrid(this.engine, this.placement, grid, this.stencilAt(rangeM));
  }

  walk(segment: SteppedSegment, tables: StageTables, afterSegment: NextStep): void {
    const { engine } = this;
    const { field, screen } = engine.workspace;
    const { grid } = this.placement;
    const withinSegment = { stepM: stepOfM(segment), grid };
    tables.prepare(segment.startM, withinSegment.stepM);

    engine.multiply(field, screen, grid.points);
    for (let step = 1; step <= segment.steps; step++) {
      const last = step === segment.steps;
      const endM = last ? segment.endM : segment.startM + step * withinSegment.stepM;
      if (grid.grounded) this.#stepOverGround(tables, endM, withinSegment.stepM, last ? afterSegment : withinSegment);
      else engine.diffract(grid.points);
      tables.advanceScreen();
      if (last) engine.multiply(field, screen, grid.points);
      else engine.multiplyTwice(field, screen, grid.points);

      const nextM = endM < this.plan.scene.reachM ? endM + (last ? afterSegment : withinSegment).stepM : Infinity;
      this.glimpse?.(columnOf(field, this.placement, wholeColumn(endM), undefined), nextM);
    }
  }

  #stepOverGround(tables: StageTables, endM: number, stepM: number, next: NextStep): void {
    const { field } = this.engine.workspace;
    const { grid, ground, originM } = this.placement;
    const { heightM, slope } = this.#facet;
    const guard = grid.points - grid.ghostPoints;
    const stencil = this.stencilAt(endM - stepM / 2)!;
    const facet = this.#facets.between(endM, endM + next.stepM, next.grid);
    const roundedM = originM + Math.ceil((facet.heightM - originM) / grid.spacingM) * grid.spacingM;
    this.#facet = facet.rough ? { ...facet, heightM: roundedM } : facet;
    this.placement = placeThrough(grid, this.#facet.heightM);
    const positionOf = (atM: number) => (atM - this.placement.originM) / grid.spacingM;

    const mode = fillGhosts(field, ground, grid.ghostPoints - 1, guard, stencil);
    tables.shiftBy(this.placement.originM - originM);
    this.engine.diffract(grid.points);
    clear(field, guard, grid.points);

    const facetEnd = positionOf(heightM + slope * stepM);
    if (mode) {
      const first = Math.round(facetEnd);
      const wave = advanceWave(waveOf(mode, grid), tables, stepM, slope);
      addMode(field, first, guard, modeOf(wave, grid, (first - facetEnd) * grid.spacingM));
    }
    this.#cutAtEdge(Math.max(facetEnd, positionOf(this.#facets.crestM(endM - stepM / 2, endM + next.stepM / 2))));
  }

  /** Clears what is under the next facet, or under an edge that stands above it: the last facet's end, or a crest. */
  #cutAtEdge(edge: number): void {
    const { field } = this.engine.workspace;
    const { ground, grid } = this.placement;
    const cut = clamp(Math.round(edge), ground, grid.points - 1);
    clear(field, 0, cut);
    // A point stands for half a spacing to each side of it, or only above it if it is on the ground.
    const kept = clamp((cut + 0.5 - edge) * (cut === ground ? 2 : 1), 0, 1);
    field.re[cut]! *= kept;
    field.im[cut]! *= kept;
  }
}
