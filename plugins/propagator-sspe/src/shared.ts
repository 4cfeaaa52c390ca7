/* Marches several beams on one plan: every table is made once, and beams that are mixtures of others are not marched. */
import {
  RAD_PER_DEG,
  type Beam,
  type FieldValues,
  type SharedMarch,
  type SharedProblem,
  type Source,
  type Stop,
} from 'anaprop/plugin';
import { chooseBasis, powerOf } from './basis.ts';
import type { EngineChooser } from './engine/choose.ts';
import { march, type Marched } from './march/march.ts';
import { MOST_POINTS, type Options } from './options.ts';
import { planMarch, type Plan } from './plan/plan.ts';

/**
 * The share by which a mixture may miss a pattern. For the beam alone, it moves a peak or a monopulse reading by about
 * as many beamwidths. A rough picture can do with five times as much.
 */
const TOLERANCE = { shadows: 1e-6, beam: 1e-3, rough: 5e-3 };
/** The fields are thinned out many times on the way, so each time may miss only this share of that. */
const THINNING_SHARE = 0.3;
/** Patterns are compared at least this closely, and at so many points to a beamwidth. */
const WIDEST_SAMPLE_RAD = 0.05 * RAD_PER_DEG;
const SAMPLES_PER_BEAMWIDTH = 8;

export function planShared(
  problem: SharedProblem,
  options: Options,
  chooseEngine: EngineChooser,
): SharedMarch | undefined {
  const { beams: given, ...scene } = problem;
  const beams = given.filter(({ stops }) => stops.length > 0);
  const sources = beams.map(({ source }) => source);
  const plan = planMarch({ ...scene, source: sources[0]!, stops: stopsOfAll(beams) }, options, sources);
  const { marched, weights } = basisFor(plan, sources);
  if (marched.sources.length * plan.capacity > MOST_POINTS) return undefined;

  const precision = scene.shadows ? 'double' : 'single';
  const { start, warnings } = chooseEngine({ capacity: plan.capacity, fields: marched.sources.length, precision });
  return {
    grid: plan.summary,
    warnings: [...plan.warnings, ...warnings],
    *columns() {
      const reached = beams.map(() => 0);
      for (const arrival of march(plan, marched, start())) {
        for (const [beam, { stops }] of beams.entries()) {
          const stop = stops[reached[beam]!];
          if (stop?.rangeM !== arrival.stop.rangeM) continue;
          reached[beam]!++;
          yield { beam: given.indexOf(beams[beam]!), column: arrival.column(weights[beam]!, stop) };
        }
      }
    },
  };
}

/** At each range that any beam stops at, the heights of them all. */
function stopsOfAll(beams: readonly Beam[]): Stop[] {
  const byRange = new Map<number, Stop>();
  for (const stop of beams.flatMap(({ stops }) => stops)) {
    const { rangeM, bottomM, topM } = byRange.get(stop.rangeM) ?? stop;
    byRange.set(rangeM, { rangeM, bottomM: Math.min(bottomM, stop.bottomM), topM: Math.max(topM, stop.topM) });
  }
  return [...byRange.values()].sort((a, b) => a.rangeM - b.rangeM);
}

function basisFor({ scene: { pattern, problem } }: Plan, sources: readonly Source[]) {
  const stepRad = Math.min(WIDEST_SAMPLE_RAD, pattern.beamwidthRad / SAMPLES_PER_BEAMWIDTH);
  const length = Math.ceil((pattern.highestRad - pattern.lowestRad) / stepRad) + 1;
  const vectors = sources.map((source) => amplitudesOf(source, pattern.lowestRad, stepRad, length));
  const forBeam = problem.refinement < 1 ? TOLERANCE.rough : TOLERANCE.beam / problem.refinement ** 2;
  const tolerance = problem.shadows ? TOLERANCE.shadows : forBeam;
  const strengths = vectors.map(powerOf);
  const { chosen, weights } = chooseBasis(
    vectors,
    strengths.map((strength) => tolerance ** 2 * strength),
  );
  const marched: Marched = {
    sources: chosen.map((index) => sources[index]!),
    strengths: chosen.map((index) => strengths[index]!),
    tolerance: THINNING_SHARE * tolerance,
  };
  return { marched, weights };
}

function amplitudesOf(source: Source, fromRad: number, stepRad: number, length: number): FieldValues {
  const amplitudes = { re: new Float64Array(length), im: new Float64Array(length) };
  for (let sample = 0; sample < length; sample++) {
    const { re, im } = source.amplitude(fromRad + sample * stepRad);
    amplitudes.re[sample] = re;
    amplitudes.im[sample] = im;
  }
  return amplitudes;
}
