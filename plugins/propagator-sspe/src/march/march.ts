/* Carries some sources' fields out through the stages of a plan, and then on along the angle grid if there is one. */
import type { FieldColumn, Source, Stop } from 'anaprop/plugin';
import { AngleMarch } from '../angles/angle-march.ts';
import type { Weights } from '../basis.ts';
import type { Engine } from '../engine/engine.ts';
import type { Plan } from '../plan/plan.ts';
import { lowerPart } from '../plan/split.ts';
import { endOfM, stairOfM, startOfM } from '../plan/stages.ts';
import { inDoubles } from './column.ts';
import { handOver } from './handover.ts';
import { HeightMarch } from './height-march.ts';
import { joinedColumn } from './joined-column.ts';
import { mix, Mixture, type Thinning } from './mixture.ts';

/** The marched fields at one of the plan's stops. */
export interface Arrival {
  readonly stop: Stop;
  /** The sum of the fields, each times its weight, between some of the stop's heights. It is valid until the next call. */
  readonly column: (weights: Weights, heights: Stop) => FieldColumn;
}

/** The sources that are marched side by side, one for each of the engine's fields. */
export interface Marched extends Thinning {
  readonly sources: readonly Source[];
}

/** The fields are thinned out each time that the range has grown by this factor. */
const THINNING_RATIO = 1.2;

/** The engine is released at the end. */
export function* march(plan: Plan, marched: Marched, engine: Engine): Generator<Arrival> {
  try {
    const { stages, scene } = plan;
    const angles = plan.angles && new AngleMarch(engine, plan.angles.grid, plan.angles.air, marched.sources);
    if (stages.length > 0) yield* marchStages(engine, plan, marched, angles);
    const endM = stages.length > 0 ? endOfM(stages.at(-1)!) : 0;
    for (const stop of scene.problem.stops) if (stop.rangeM > endM) yield arriveAt(stop, engine, { angles });
  } finally {
    engine.release();
  }
}

function* marchStages(
  engine: Engine,
  plan: Plan,
  marched: Marched,
  angles: AngleMarch | undefined,
): Generator<Arrival> {
  const { stages } = plan;
  const lowerParts = marched.sources.map((source) => lowerPart(source, angles?.grid.handover.split));
  const mixture = new Mixture(engine, engine.workspace.fields, marched);
  const heights = new HeightMarch(engine, plan, lowerParts, mixture);
  let thinnedAtM = 0;

  for (const [index, stage] of stages.entries()) {
    if (startOfM(stage) > THINNING_RATIO * thinnedAtM) {
      const spanRad = (stage.corridor.topM - stage.corridor.bottomM) / startOfM(stage);
      mixture.thinOut(heights.placement.grid.points, spanRad / plan.scene.pattern.beamwidthRad);
      thinnedAtM = startOfM(stage);
    }
    heights.enterStage(stage);
    for (const [number, segment] of stage.segments.entries()) {
      const nextStage = number + 1 < stage.segments.length ? stage : stages[index + 1];
      const nextSegment = stage.segments[number + 1] ?? nextStage?.segments[0] ?? segment;
      heights.marchSegment(segment, { lengthM: stairOfM(nextSegment), grid: (nextStage ?? stage).grid });
      if (segment.stop) yield arriveAt(segment.stop, engine, { heights, angles });
    }
    if (!angles) continue;
    const handed = { fromM: (stages[index + 1] ?? stage).corridor.handoverM, toM: stage.corridor.topM };
    handOver(mixture, heights.placement, angles, endOfM(stage), handed);
  }
}

/** Brings the angle grid to a stop. The height grid is there already, unless its march has ended. */
function arriveAt(
  stop: Stop,
  engine: Engine,
  { heights, angles }: { heights?: HeightMarch; angles?: AngleMarch },
): Arrival {
  const { envelopes, mixedEnvelope } = engine.workspace;
  angles?.advanceTo(stop.rangeM);
  return {
    stop,
    column(weights, wanted) {
      const field = heights?.mixture.sum(weights, heights.placement.grid.points);
      if (!angles) return inDoubles(heights!.column(field!, stop.rangeM, wanted));
      angles.temporaries.recycle();
      const envelope = mix(engine, envelopes, weights, angles.points, mixedEnvelope);
      return joinedColumn(angles, envelope, wanted, heights?.column(field!, stop.rangeM));
    },
  };
}
