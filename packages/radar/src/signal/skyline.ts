/*
 * The shortest way over the ground from the antenna to any point: a string pulled taut over the hills and the bulge of
 * the earth. It is found on an effective earth, where rays are straight (ITU-R P.452-16, attachment 2).
 */
import { groundAtM } from '@anaprop/propagation';
import type { PlanePoint, Radial } from '../radial.ts';

/** The string touches a smooth sea at points this far apart, which places the horizon to 0.015 mrad. */
const LONGEST_GAP_M = 250;

/** The antenna, or a point of the ground with the string that leads to it. */
export interface Support extends PlanePoint {
  /** Its place in `Skyline.supports`. */
  readonly index: number;
  /** Where the string last touched. The antenna has none. */
  readonly previous?: Support;
  /** The slope at which that string leaves the antenna. */
  readonly launchSlope: number;
}

export class Skyline {
  /** The antenna, and then the ground in order of range. */
  readonly supports: Support[];
  /** For each support, the one up to there that the antenna sees highest. */
  private readonly horizons: Support[];

  /** @param bendPerM One over the earth's effective radius. */
  constructor(
    { antennaHeightM, terrain }: Radial,
    reachM: number,
    private readonly bendPerM: number,
  ) {
    const antenna = { index: 0, rangeM: 0, heightM: antennaHeightM, launchSlope: -Infinity };
    this.supports = [antenna];
    this.horizons = [antenna];
    for (const rangeM of groundRangesM(terrain.rangesM, reachM)) {
      const point = { rangeM, heightM: groundAtM(terrain, rangeM) };
      const previous = this.lastTouch(point, this.supports.length - 1);
      const isSeen = previous === antenna;
      const launchSlope = isSeen ? this.slope(antenna, point) : previous.launchSlope;
      const support = { ...point, index: this.supports.length, previous, launchSlope };
      this.supports.push(support);
      this.horizons.push(isSeen ? support : this.horizons.at(-1)!);
    }
  }

  /** Where the string to a point last touches the ground, or the antenna if the point is in sight. */
  lastTouch(point: PlanePoint, nearer = this.lastBefore(point.rangeM)): Support {
    const antenna = this.supports[0]!;
    if (this.slope(antenna, point) >= this.horizons[nearer]!.launchSlope) return antenna;
    let touch = this.supports[nearer]!;
    while (touch.previous && this.slope(touch.previous, point) >= this.slope(touch.previous, touch)) {
      touch = touch.previous;
    }
    return touch;
  }

  /** The angle between the antenna's horizon ray and that of a point beyond it: all that the string turns through. */
  scatterAngleRad(touch: Support, point: PlanePoint): number {
    return Math.atan(touch.launchSlope) - Math.atan(this.slope(touch, point));
  }

  /** Of the ray between two points, against the horizontal at the antenna. */
  private slope(from: PlanePoint, to: PlanePoint): number {
    return (to.heightM - from.heightM) / (to.rangeM - from.rangeM) - (this.bendPerM * (from.rangeM + to.rangeM)) / 2;
  }

  /** The index of the farthest support that is nearer than a range. */
  private lastBefore(rangeM: number): number {
    let [low, high] = [0, this.supports.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.supports[middle]!.rangeM < rangeM - 1e-3) low = middle;
      else high = middle;
    }
    return low;
  }
}

/** The terrain's own ranges beyond 0, with more in its long gaps. */
function* groundRangesM(ownM: Float64Array, reachM: number): Generator<number> {
  let lastM = 0;
  for (const nextM of [...ownM.filter((rangeM) => rangeM < reachM), reachM]) {
    while (nextM - lastM > 1.5 * LONGEST_GAP_M) yield (lastM += LONGEST_GAP_M);
    if (nextM > lastM) yield (lastM = nextM);
  }
}
