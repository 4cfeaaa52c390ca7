/* The angles that uneven ground adds to the field: reflection off its slopes, and diffraction behind its crests. */
import { clamp, mUnitsAt, rayAt, type Stop } from 'anaprop/plugin';
import type { Handover } from './handover.ts';
import { NORMAL_GRADIENT_PER_M, type Scene } from './scene.ts';
import type { Segment } from './segments.ts';

/** How steep a wave is followed up from the ground: what the steepest facet reflects, or for the beam alone 11°. */
const STEEPEST_UP = 0.25;
const STEEPEST_UP_FOR_BEAM = 0.2;
/** How far the field is followed down behind a crest: 20° where shadows are wanted, and 3° where they are not. */
const STEEPEST_DOWN = 0.35;
const STEEPEST_DOWN_FOR_BEAM = 0.05;
/** Ground that is lit more faintly than this, as a share of the pattern's peak, is stepped over coarsely. */
const FAINTEST_ILLUMINATION = 1e-4;
const FAINTEST_ILLUMINATION_FOR_BEAM = 0.01;
const GRADIENT_DEPTH_M = 2000;

export interface Scatter {
  /** For each segment, the steepest slope of a scattered wave that is on the height grid and on its way to a stop. */
  readonly slopes: Float64Array;
  /** For each segment, the steepest slope at which a wave leaves its ground for a stop. */
  readonly leavingSlopes: Float64Array;
  /** The farthest stop that a scattered wave reaches. */
  readonly farthestM: number;
  /** The range of the farthest ground that scatters to a stop. */
  readonly lastCrestM: number;
  /** For each stop, how far under the antenna a wave may seem to come from that is scattered before it to it or beyond. */
  readonly offsetsM: Float64Array;
}

/** Whether the shape of a segment's ground shows in what is asked for. */
export function groundMatters({ problem }: Scene, segment: Segment): boolean {
  if (problem.shadows) return segment.illumination > FAINTEST_ILLUMINATION;
  return !segment.hidden && segment.illumination > FAINTEST_ILLUMINATION_FOR_BEAM / problem.refinement;
}

/** The heights of a stop at which scatter matters: all of them, or for the beam alone its strong middle. */
function strongPartOf({ problem, fan, pattern, reachM }: Scene, stop: Stop): Stop {
  if (problem.shadows) return stop;
  const skylineRad = fan.lowestOver(stop.rangeM, stop.bottomM).elevationRad;
  const upperRad = Math.max(pattern.upperHalfPowerRad, skylineRad + pattern.beamwidthRad / 2);
  return { ...stop, topM: Math.min(stop.topM, rayAt(fan.near(upperRad, reachM).ray, stop.rangeM).heightM) };
}

/** The mean gradient of m from the lowest ground up to where far scatter goes. */
function meanGradientPerM({ problem: { medium }, fan }: Scene): number {
  const riseMUnits = mUnitsAt(medium, 0, fan.floorM + GRADIENT_DEPTH_M) - mUnitsAt(medium, 0, fan.floorM);
  return (1e-6 * riseMUnits) / GRADIENT_DEPTH_M;
}

export function findScatter(scene: Scene, segments: readonly Segment[], handover: Handover | undefined): Scatter {
  const { problem, wavelengthM } = scene;
  const [mostUp, mostDown] = problem.shadows
    ? [STEEPEST_UP, STEEPEST_DOWN]
    : [STEEPEST_UP_FOR_BEAM * Math.min(problem.refinement, 1), STEEPEST_DOWN_FOR_BEAM];
  // Waves curve up from the flattened ground, so they leave it less steeply than a straight line would.
  const bendPerM = problem.shadows ? 0 : clamp(meanGradientPerM(scene), 0, NORMAL_GRADIENT_PER_M);
  const scatters = segments.map((segment) => segment.steepestSlope > 0 && groundMatters(scene, segment));
  const [slopes, leavingSlopes] = [new Float64Array(segments.length), new Float64Array(segments.length)];
  const first = scatters.indexOf(true);
  const offsetsM = new Float64Array(problem.stops.length);
  let [farthestM, lastCrestM, stopIndex] = [0, 0, problem.stops.length];

  for (let last = segments.length - 1; first >= 0 && last >= first; last--) {
    if (!segments[last]!.stop) continue;
    const stop = strongPartOf(scene, segments[last]!.stop!);
    stopIndex--;
    let steepest = 0;
    for (let index = first; index <= last; index++) {
      const segment = segments[index]!;
      if (scatters[index]) {
        const distanceM = Math.max(stop.rangeM - segment.crestM, wavelengthM);
        const spread = Math.min(2 * Math.sqrt(wavelengthM / distanceM), 2 * segment.steepestSlope);
        const underAntennaM = problem.source.heightM - segment.lowestGroundM;
        const steepestUp = Math.min(
          2 * segment.steepestSlope + Math.abs(underAntennaM) / segment.endM + spread,
          mostUp,
        );
        const fall = (segment.highestGroundM - stop.bottomM) / distanceM;
        if (-fall < steepestUp + spread) {
          const climb = (stop.topM - segment.lowestGroundM) / distanceM - (bendPerM * distanceM) / 2;
          const up = Math.min(Math.max(climb, 0) + spread, steepestUp);
          // Twice the fall, for the wave that bounces once more on its way.
          const down = Math.min(Math.max(2 * fall, index === last ? segment.steepestSlope : 0) + spread, mostDown);
          steepest = Math.max(steepest, up, down);
          leavingSlopes[index] = Math.max(leavingSlopes[index]!, up);
          farthestM = Math.max(farthestM, stop.rangeM);
          lastCrestM = Math.max(lastCrestM, segment.endM);
        }
        // The stops are taken from the last, so the leaving slope is that for this one and those beyond.
        const offsetM = (leavingSlopes[index]! - (bendPerM * segment.endM) / 2) * segment.endM + underAntennaM;
        if (leavingSlopes[index]! > 0) offsetsM[stopIndex] = Math.max(offsetsM[stopIndex]!, offsetM);
      }
      slopes[index] = Math.max(slopes[index]!, steepest);
    }
  }

  // Some way behind the last ground that scatters, its steep waves have all risen through the handover.
  if (handover) {
    let source: Segment | undefined;
    segments.forEach((segment, index) => {
      if (scatters[index]) source = segment;
      else if (source) {
        const pathM =
          handover.heightsM[index]! + handover.overlapAtM(segment.endM) + source.highestGroundM - 2 * scene.fan.floorM;
        slopes[index] = Math.min(slopes[index]!, pathM / (segment.startM - source.endM));
      }
    });
  }
  return { slopes, leavingSlopes, farthestM, lastCrestM, offsetsM };
}
