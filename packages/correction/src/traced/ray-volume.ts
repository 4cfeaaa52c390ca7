/*
 * The errors of every ray of a scenario, before terrain is considered.
 *
 * Tracing a ray to each plot would take a millisecond, mostly to cut the air along its azimuth. So fans of rays are
 * traced every 2° of azimuth, when a plot first needs them, and the plot is interpolated among the nearest three. Each
 * step of that checks itself, and a plot that fails a check gets a ray of its own after all. A fan does not depend on
 * which plot asked for it, so neither does any answer.
 */
import { clamp, DEG_PER_RAD } from '@anaprop/core';
import type { RadarOnSphere } from '@anaprop/radar';
import { Fan, JUMP, type FanReading } from './fan.ts';
import { pathOf, Plane, type RayWorld } from './plane.ts';
import { nodeRangeM, RANGE_ZONES, zoneOf } from './range-nodes.ts';
import { TOLERANCE } from './refine.ts';

const AZIMUTH_STEP_DEG = 2;
const AZIMUTHS = 360 / AZIMUTH_STEP_DEG;

const DESCENDING_STEP_DEG = 1 / 64;
/** An antenna above 2500 m has them farther apart. */
const MOST_DESCENDING = 110;

/** The bands of elevation, from the top. Nearly every plot lies in the second, which ends under the sea's horizon. */
const [STEEP_UP, MAIN] = [0, 1];

/**
 * Each band's first rays. They are closest under the horizontal, where a layer only ten metres thick turns the few rays
 * that run level in it, and could hide between two others.
 */
function bandsFor({ antennaHeightM, earthRadiusM }: RadarOnSphere): number[][] {
  const dipDeg = Math.sqrt((2 * Math.max(antennaHeightM, 0)) / earthRadiusM) * DEG_PER_RAD;
  const lowDeg = -(dipDeg + 0.05);
  const count = Math.min(Math.ceil(-lowDeg / DESCENDING_STEP_DEG), MOST_DESCENDING);
  const descendingDeg = Array.from({ length: count }, (_, step) => lowDeg * (1 - step / count));
  return [
    [20, 30, 45, 65, 90],
    [...descendingDeg, 0, 0.06, 0.12, 0.2, 0.3, 0.4, 0.55, 0.75, 1, 1.5, 2, 3, 4, 6, 9, 13, 20],
    [-5, -3, -2, -1, -0.5, -0.25, 0].map((belowDeg) => lowDeg + belowDeg),
    [-90, -65, -45, -30, -20, lowDeg - 5],
  ];
}

export class RayVolume {
  private readonly bands: number[][];
  private readonly fans = new Map<number, Fan>();

  constructor(private readonly world: RayWorld) {
    this.bands = bandsFor(world.sphere);
  }

  atElevation(azimuthDeg: number, elevationDeg: number, rangeM: number): FanReading {
    const band = this.bandOf(elevationDeg);
    const nearest = Math.round(azimuthDeg / AZIMUTH_STEP_DEG);
    const read = (azimuth: number) => this.fan(azimuth, band, rangeM).atElevation(elevationDeg, rangeM);
    const reading = blend(read(nearest - 1), read(nearest), read(nearest + 1), azimuthDeg / AZIMUTH_STEP_DEG - nearest);
    return reading.isAccurate ? reading : this.traceTo(azimuthDeg, elevationDeg, rangeM);
  }

  /**
   * The ray that ends at a true elevation. The target's height already fixes its elevation, so only the range error has
   * to be accurate. The fans always give that, except across a jump.
   */
  toward(
    azimuthDeg: number,
    trueElevationDeg: number,
    rangeM: number,
    heightM: number,
  ): FanReading | 'below_horizon' | 'trapped' {
    const { floor, sphere } = this.world;
    if (floor === 'sea' && heightM < 0 && sphere.antennaHeightM > 0) return 'below_horizon';
    const nearest = Math.round(azimuthDeg / AZIMUTH_STEP_DEG);
    const middle = this.aim(nearest, trueElevationDeg, rangeM);
    if (typeof middle === 'string') return middle;
    const [left, right] = [-1, 1].map((side) => {
      const reading = this.aim(nearest + side, trueElevationDeg, rangeM);
      return typeof reading === 'string' ? middle : reading;
    });
    const reading = blend(left!, middle, right!, azimuthDeg / AZIMUTH_STEP_DEG - nearest);
    const isTrapped = left!.path === 'trapped' || right!.path === 'trapped';
    return isTrapped ? { ...reading, path: 'trapped' } : reading;
  }

  /** The true elevation of each point of a ray, from the nearest fans alone. That is good enough to test terrain. */
  trueElevationDeg(azimuthDeg: number, elevationDeg: number, rangeM: number): number {
    const fan = this.fan(Math.round(azimuthDeg / AZIMUTH_STEP_DEG), this.bandOf(elevationDeg), rangeM);
    return elevationDeg + fan.atElevation(elevationDeg, rangeM).elevationDeg;
  }

  private bandOf(elevationDeg: number): number {
    return this.bands.findIndex((band) => elevationDeg >= band[0]!);
  }

  private aim(azimuth: number, trueElevationDeg: number, rangeM: number): FanReading | 'below_horizon' | 'trapped' {
    let fan = this.fan(azimuth, MAIN, rangeM);
    let found = fan.toward(trueElevationDeg, rangeM);
    if (found === 'above') {
      fan = this.fan(azimuth, STEEP_UP, rangeM);
      found = fan.toward(trueElevationDeg, rangeM);
      return typeof found === 'string' ? fan.atElevation(clamp(trueElevationDeg, 20, 90), rangeM) : found;
    }
    for (let band = MAIN + 1; found === 'below' && band < this.bands.length && fan.isOpenBelow(rangeM); band++) {
      fan = this.fan(azimuth, band, rangeM);
      found = fan.toward(trueElevationDeg, rangeM);
    }
    if (typeof found !== 'string') return found;
    return found === 'hole' ? 'trapped' : 'below_horizon';
  }

  /** @param azimuth In steps from north, either way round. */
  private fan(azimuth: number, band: number, rangeM: number): Fan {
    const zone = zoneOf(rangeM)!;
    const fromNorth = ((azimuth % AZIMUTHS) + AZIMUTHS) % AZIMUTHS;
    const key = (fromNorth * this.bands.length + band) * RANGE_ZONES.length + zone.index;
    let fan = this.fans.get(key);
    if (!fan) {
      const plane = new Plane(this.world, fromNorth * AZIMUTH_STEP_DEG, nodeRangeM(zone.lastNode));
      fan = new Fan(plane, this.bands[band]!, zone);
      this.fans.set(key, fan);
    }
    return fan;
  }

  private traceTo(azimuthDeg: number, elevationDeg: number, rangeM: number): FanReading {
    const plane = new Plane(this.world, azimuthDeg, rangeM);
    const rayAt = (launchDeg: number) => {
      const { rangeErrorsM, elevationErrorsDeg, bounceM, turnM } = plane.sample(launchDeg, [rangeM]);
      return { rangeM: rangeErrorsM[0]!, elevationDeg: elevationErrorsDeg[0]!, path: pathOf(bounceM, turnM, rangeM) };
    };
    const own = rayAt(elevationDeg);
    const jumpsTo = (side: number) => {
      const beside = rayAt(elevationDeg + side * JUMP.elevationDeg);
      const changeDeg = Math.abs(beside.elevationDeg - own.elevationDeg);
      return beside.path !== 'reflected' && changeDeg > JUMP.errorDeg;
    };
    const path = own.path === 'direct' && (jumpsTo(-1) || jumpsTo(1)) ? 'trapped' : own.path;
    return { ...own, apparentElevationDeg: elevationDeg, path, isAccurate: true };
  }
}

/** A parabola through three azimuths, at an offset in steps from the middle one. */
function blend(left: FanReading, middle: FanReading, right: FanReading, offset: number): FanReading {
  const bendOf = (a: number, b: number, c: number) => (a + c) / 2 - b;
  const through = (a: number, b: number, c: number) => b + offset * ((c - a) / 2 + offset * bendOf(a, b, c));
  const isSmooth =
    Math.abs(bendOf(left.rangeM, middle.rangeM, right.rangeM)) <= TOLERANCE.rangeM &&
    Math.abs(bendOf(left.elevationDeg, middle.elevationDeg, right.elevationDeg)) <= TOLERANCE.elevationDeg;
  const isAlike = (side: FanReading) => side.isAccurate && side.path === middle.path;
  return {
    rangeM: through(left.rangeM, middle.rangeM, right.rangeM),
    elevationDeg: through(left.elevationDeg, middle.elevationDeg, right.elevationDeg),
    apparentElevationDeg: through(left.apparentElevationDeg, middle.apparentElevationDeg, right.apparentElevationDeg),
    path: middle.path,
    isAccurate: isSmooth && middle.isAccurate && isAlike(left) && isAlike(right),
  };
}
