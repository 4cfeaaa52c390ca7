/* Carries a source's field out through the stages of a plan, and then on along the angle grid if there is one. */
import type { FieldColumn, Source } from 'anaprop/plugin';
import { AngleMarch } from '../angles/angle-march.ts';
import type { Engine, EngineFactory } from '../engine/engine.ts';
import type { Plan } from '../plan/plan.ts';
import { lowerPart } from '../plan/split.ts';
import { endOfM, stairOfM } from '../plan/stages.ts';
import { handOver, joinedColumn } from './handover.ts';
import { HeightMarch, type Glimpse } from './height-march.ts';

export function* march(plan: Plan, source: Source, engines: EngineFactory, glimpse?: Glimpse): Generator<FieldColumn> {
  const engine = engines(plan.capacity);
  try {
    const { stages, scene } = plan;
    const angles = plan.angles && new AngleMarch(engine, plan.angles.grid, plan.angles.air, source);
    // The two grids reach the same range only at stops and handovers, so with an angle grid `glimpse` is not called.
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
  const heights = new HeightMarch(engine, plan, lowerPart(source, angles?.grid.handover.split), glimpse);

  for (const [index, stage] of stages.entries()) {
    heights.enterStage(stage);
    for (const [number, segment] of stage.segments.entries()) {
      const nextStage = number + 1 < stage.segments.length ? stage : stages[index + 1];
      const nextSegment = stage.segments[number + 1] ?? nextStage?.segments[0] ?? segment;
      heights.marchSegment(segment, { lengthM: stairOfM(nextSegment), grid: (nextStage ?? stage).grid });
      const { stop, endM } = segment;
      if (stop)
        yield angles ? joinedColumn(angles, stop, scene.wavelengthM, heights.column(endM)) : heights.column(endM, stop);
    }
    const { handoverM } = (stages[index + 1] ?? stage).corridor;
    if (angles)
      handOver(field, heights.placement, angles, endOfM(stage), { fromM: handoverM, toM: stage.corridor.topM });
  }
}
