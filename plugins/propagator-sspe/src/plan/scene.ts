/* What the planner needs to know of the antenna, the air and the ground, before it knows any grid. */
import {
  clamp,
  groundAtM,
  interpolate,
  leastMUnits,
  LIGHT_SPEED_M_PER_S,
  mUnitsAt,
  RAD_PER_DEG,
  RayFan,
  snellAngleRad,
  type PropagationProblem,
  type Source,
} from 'anaprop/plugin';
import { findDucts } from './ducts.ts';
import { DEEPEST_DUCT_M, feltSurfaceAir, type SurfaceAir } from './surface-air.ts';

const PATTERN_STEP_RAD = 0.02 * RAD_PER_DEG;
const PATTERN_STEPS = Math.round((45 * RAD_PER_DEG) / PATTERN_STEP_RAD);
/** The gradient of m in normal air. */
export const NORMAL_GRADIENT_PER_M = 118e-9;

/** The antenna's pattern as magnitudes relative to its peak. */
export class PatternExtent {
  /** Beyond these elevations the pattern is negligible. */
  readonly lowestRad: number;
  readonly highestRad: number;
  readonly beamwidthRad: number;
  /** Over this elevation the pattern is below half power. */
  readonly upperHalfPowerRad: number;
  /** The greatest magnitude at or below each elevation. */
  readonly #greatestBelow: Float64Array;

  constructor(source: Source, negligible: number) {
    const magnitudes = new Float64Array(2 * PATTERN_STEPS + 1);
    let [peak, squares, fourths] = [0, 0, 0];
    for (let step = 0; step < magnitudes.length; step++) {
      const { re, im } = source.amplitude((step - PATTERN_STEPS) * PATTERN_STEP_RAD);
      const power = re * re + im * im;
      squares += power;
      fourths += power * power;
      magnitudes[step] = Math.sqrt(power);
      peak = Math.max(peak, magnitudes[step]!);
    }
    const matters = (magnitude: number) => magnitude >= negligible * peak;
    this.lowestRad = (magnitudes.findIndex(matters) - 1 - PATTERN_STEPS) * PATTERN_STEP_RAD;
    this.highestRad = (magnitudes.findLastIndex(matters) + 1 - PATTERN_STEPS) * PATTERN_STEP_RAD;
    const strongest = magnitudes.findLastIndex((magnitude) => magnitude >= Math.SQRT1_2 * peak);
    this.upperHalfPowerRad = (strongest + 1 - PATTERN_STEPS) * PATTERN_STEP_RAD;
    // The width that a Gaussian beam with these moments has. Unlike a count of samples, it holds for the narrowest beam.
    this.beamwidthRad =
      fourths > 0 ? (PATTERN_STEP_RAD * Math.sqrt((2 * Math.LN2) / Math.PI) * squares * squares) / fourths : Math.PI;
    let greatest = 0;
    this.#greatestBelow = magnitudes.map(
      (magnitude) => (greatest = Math.max(greatest, peak > 0 ? magnitude / peak : 0)),
    );
  }

  greatestBelow(elevationRad: number): number {
    const step = Math.ceil(elevationRad / PATTERN_STEP_RAD) + PATTERN_STEPS;
    return this.#greatestBelow[clamp(step, 0, 2 * PATTERN_STEPS)]!;
  }
}

export class Scene {
  readonly wavelengthM: number;
  readonly wavenumberPerM: number;
  readonly reachM: number;
  readonly pattern: PatternExtent;
  readonly fan: RayFan;
  readonly antennaMUnits: number;
  /** How far the first field spreads above and below the antenna. */
  readonly apertureM: number;
  /** √(λ·reach): a wave is not confined to its ray more closely than this. */
  readonly fresnelM: number;
  /** How far the horizon of the lowest ground lies under the level. */
  readonly horizonRad: number;
  /** The angle at which a wave creeps round the earth in normal air, (λ·∇m)^⅓/2. */
  readonly creepingRad: number;
  readonly highestGroundM: number;
  /** Waves launched at less than this from the level may be turned back by a duct. */
  readonly trappingRad: number;
  /** Over this height, every wave from the antenna is rising and goes on rising. */
  readonly overDuctsM: number;
  /** The air that sets the angle at which the boundary reflects. */
  readonly feltAirAt: (rangeM: number) => SurfaceAir;
  /** The greatest M at or below each level, and the least at or above it, at any range. */
  readonly #greatestMUnits: Float64Array;
  readonly #leastMUnits: Float64Array;
  /** The air as rays meet it at the very surface, with the strongest duct of any range. Steps are planned by it. */
  readonly #steepestAir: SurfaceAir;

  constructor(readonly problem: PropagationProblem) {
    const { source, medium, terrain, stops, shadows } = problem;
    this.wavelengthM = LIGHT_SPEED_M_PER_S / source.frequencyHz;
    this.wavenumberPerM = (2 * Math.PI) / this.wavelengthM;
    this.reachM = stops.at(-1)!.rangeM;
    this.pattern = new PatternExtent(source, shadows ? 1e-6 : 1e-4);
    this.fan = new RayFan(medium, terrain, source.heightM, this.reachM);
    this.antennaMUnits = mUnitsAt(medium, 0, source.heightM);
    this.apertureM = (2 * this.wavelengthM) / this.pattern.beamwidthRad;
    this.fresnelM = Math.sqrt(this.wavelengthM * this.reachM);

    const levels = medium.heightsM.length;
    [this.#greatestMUnits, this.#leastMUnits] = [new Float64Array(levels), new Float64Array(levels)];
    for (let up = 0, down = levels - 1, greatest = -Infinity, least = Infinity; up < levels; up++, down--) {
      for (const profile of medium.mUnits) {
        greatest = Math.max(greatest, profile[up]!);
        least = Math.min(least, profile[down]!);
      }
      this.#greatestMUnits[up] = greatest;
      this.#leastMUnits[down] = least;
    }

    this.highestGroundM = terrain.heightsM.reduce(
      (highest, heightM, point) => (terrain.rangesM[point]! <= this.reachM ? Math.max(highest, heightM) : highest),
      this.groundAtM(this.reachM),
    );
    ({ trappingRad: this.trappingRad, overDuctsM: this.overDuctsM } = findDucts(medium, source.heightM));

    const { floorM } = this.fan;
    const surfaceMUnits = mUnitsAt(medium, 0, floorM);
    const gradientPerM = (1e-6 * (this.antennaMUnits - surfaceMUnits)) / Math.max(source.heightM - floorM, 1e-3);
    this.horizonRad = snellAngleRad(this.antennaMUnits - surfaceMUnits);
    this.creepingRad = Math.cbrt(this.wavelengthM * NORMAL_GRADIENT_PER_M) / 2;
    const ductedRad = snellAngleRad(surfaceMUnits - leastMUnits(medium, floorM, floorM + DEEPEST_DUCT_M));
    this.#steepestAir = { ductedRad, gradientPerM };
    this.feltAirAt = feltSurfaceAir(medium, floorM, source.heightM, this.wavenumberPerM);
  }

  groundAtM(rangeM: number): number {
    return groundAtM(this.problem.terrain, rangeM);
  }

  /** The steepest, as m·sin θ, that a wave launched at an angle becomes under a height. */
  steepestSine(launchRad: number, underM: number): number {
    return this.sineWhere(launchRad, interpolate(this.problem.medium.heightsM, this.#greatestMUnits, underM));
  }

  /** The steepest that a wave can be at a range and still be under a height, if it has met nothing but level ground. */
  steepestSineUnder(rangeM: number, underM: number): number {
    const { heightM } = this.problem.source;
    const launchRad = Math.atan2(underM + heightM - 2 * this.fan.floorM, rangeM);
    return Math.sin(launchRad) + Math.hypot(this.horizonRad, this.steepestSine(0, Math.max(underM, heightM)));
  }

  /** The shallowest that it becomes over a height. */
  shallowestSine(launchRad: number, overM: number): number {
    return this.sineWhere(launchRad, interpolate(this.problem.medium.heightsM, this.#leastMUnits, overM));
  }

  /** Snell's law: m·sin θ of a wave launched at an angle, where M has a value. It is 0 where the wave cannot go. */
  sineWhere(launchRad: number, mUnits: number): number {
    const invariant = (1 + 1e-6 * this.antennaMUnits) * Math.cos(launchRad);
    return Math.sqrt(Math.max((1 + 1e-6 * mUnits) ** 2 - invariant * invariant, 0));
  }

  /** The angle at which the strongest wave meets the ground at a range: the direct ray's, or else the guided wave's. */
  grazingRad(rangeM: number, groundM: number, slope: number, { ductedRad, gradientPerM } = this.#steepestAir): number {
    const mastM = this.problem.source.heightM - groundM;
    // Where M falls with height, no ray comes straight to the ground from farther than this.
    const directM = gradientPerM < 0 && mastM > 0 ? Math.min(rangeM, Math.sqrt((2 * mastM) / -gradientPerM)) : rangeM;
    const bendRad = (Math.max(gradientPerM, mastM > 0 ? -Infinity : 0) * directM) / 2;
    return Math.max(Math.atan2(mastM, directM) - bendRad + Math.atan(slope), this.creepingRad, ductedRad);
  }
}
