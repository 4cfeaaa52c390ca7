import { clamp, RAD_PER_DEG, type Source } from 'anaprop/plugin';

const STEP_RAD = 0.02 * RAD_PER_DEG;
/** Patterns are read to 45° on each side of the horizontal. */
const STEPS = Math.round((45 * RAD_PER_DEG) / STEP_RAD);
/** A first look takes so many steps at once, and finds where the power is over this share of the greatest that it sees. */
const STRIDE = 10;
const FAINTEST_POWER = 1e-16;

/** Where some patterns send their power: the greatest of their magnitudes at each elevation, relative to its peak. */
export class PatternExtent {
  /** Beyond these elevations every pattern is negligible. */
  readonly lowestRad: number;
  readonly highestRad: number;
  /** That of the narrowest. */
  readonly beamwidthRad: number;
  /** Beyond these elevations every pattern is below half power. */
  readonly lowerHalfPowerRad: number;
  readonly upperHalfPowerRad: number;
  /** The greatest magnitude at or below each elevation. */
  readonly #greatestBelow: Float64Array;

  /** @param negligible The share of the peak's amplitude under which a pattern is ignored. */
  constructor(sources: readonly Source[], negligible: number) {
    const magnitudes = new Float64Array(2 * STEPS + 1);
    this.beamwidthRad = Math.min(...sources.map((source) => raiseToPattern(magnitudes, source)));
    const peak = greatestOf(magnitudes);
    [this.lowestRad, this.highestRad] = boundsRad(magnitudes, negligible * peak);
    [this.lowerHalfPowerRad, this.upperHalfPowerRad] = boundsRad(magnitudes, Math.SQRT1_2 * peak);
    // The magnitudes are needed no more, and give up their array.
    for (let step = 0, greatest = 0; step < magnitudes.length; step++) {
      if (magnitudes[step]! > greatest) greatest = magnitudes[step]!;
      magnitudes[step] = peak > 0 ? greatest / peak : 0;
    }
    this.#greatestBelow = magnitudes;
  }

  /** The greatest magnitude at or below an elevation, as a share of the peak. */
  greatestBelow(elevationRad: number): number {
    const step = Math.ceil(elevationRad / STEP_RAD) + STEPS;
    return this.#greatestBelow[clamp(step, 0, 2 * STEPS)]!;
  }
}

function greatestOf(values: Float64Array): number {
  let greatest = 0;
  for (let index = 0; index < values.length; index++) greatest = Math.max(greatest, values[index]!);
  return greatest;
}

/** The indices of the first value and the last that reach a level. At least one must. */
function firstAndLast(values: Float64Array, level: number): [number, number] {
  let [first, last] = [0, values.length - 1];
  while (values[first]! < level) first++;
  while (values[last]! < level) last--;
  return [first, last];
}

/** The elevations beyond which every magnitude is under a level. */
function boundsRad(magnitudes: Float64Array, level: number): [number, number] {
  const [first, last] = firstAndLast(magnitudes, level);
  return [(first - 1 - STEPS) * STEP_RAD, (last + 1 - STEPS) * STEP_RAD];
}

/** Raises each magnitude that is under a pattern's, and returns that pattern's beamwidth. */
function raiseToPattern(magnitudes: Float64Array, source: Source): number {
  let squares = 0;
  let fourths = 0;
  const [first, end] = stepsOfAnyPower(source);
  for (let step = first; step < end; step++) {
    const { re, im } = source.amplitude((step - STEPS) * STEP_RAD);
    const power = re * re + im * im;
    squares += power;
    fourths += power * power;
    magnitudes[step] = Math.max(magnitudes[step]!, Math.sqrt(power));
  }
  // The width that a Gaussian beam with these moments has. Unlike a count of samples, it holds for the narrowest beam.
  return fourths > 0 ? (STEP_RAD * Math.sqrt((2 * Math.LN2) / Math.PI) * squares * squares) / fourths : Math.PI;
}

/** The first step at which a pattern has any power to speak of, and the step after the last. */
function stepsOfAnyPower(source: Source): [number, number] {
  const powers = new Float64Array((2 * STEPS) / STRIDE + 1);
  for (let stride = 0; stride < powers.length; stride++) {
    const { re, im } = source.amplitude((stride * STRIDE - STEPS) * STEP_RAD);
    powers[stride] = re * re + im * im;
  }
  const [first, last] = firstAndLast(powers, FAINTEST_POWER * greatestOf(powers));
  return [Math.max((first - 1) * STRIDE, 0), Math.min((last + 1) * STRIDE, 2 * STEPS) + 1];
}
