/*
 * What the real air does to the envelope: the optical path that it adds to each reference ray. A step may climb through
 * many layers, so the path is integrated exactly through them. Each layer's share goes to the screens at the two ends
 * of its step, by how near it is to each. With one screen in the middle, the steps would act as a faint grating.
 */
import type { Medium } from 'anaprop/plugin';
import { stepEdgesM, type AngleGrid } from '../plan/angle-grid.ts';
import { ExcessProfile } from './excess.ts';
import { lagRaysRad } from './lag.ts';

/** The rays that are integrated lie this close, in Fresnel angles √(λ/range). Diffraction blurs any finer detail. */
const RAY_SPACING_FRESNEL = 0.3;
/** They are never farther apart than this, or the fine structure that a sharp layer gives a screen would alias. */
const WIDEST_RAY_SPACING_RAD = 3e-4;
/** A level ray takes the mean of the air over this much height. */
const THINNEST_CLIMB_M = 1;
const NO_LAGS = new Float64Array(0);

/**
 * A phase screen of the angle grid: the optical path that the real air adds to each ray, beyond the reference air's.
 */
export interface Screen {
  readonly rangeM: number;
  /** The added path at every `stride`-th point of the grid, from one stride under point 0 to two over the last. */
  readonly pathsM: Float64Array;
  readonly stride: number;
  /** What the step that ends here adds to the lag (lag.ts). */
  readonly lagsRad: Float64Array;
}

/** What is known of each ray at one end of a step. */
interface StepEnd {
  readonly heightsM: Float64Array;
  readonly pathsM: Float64Array;
}

/** The rays that cut the grid into some equal parts, with one more below and two above. */
interface Rays {
  /** Of their launch angles. */
  readonly tangents: Float64Array;
  readonly ends: readonly [StepEnd, StepEnd];
}

export class AirAlongRays {
  readonly #excess: ExcessProfile;
  readonly #lagRaysRad: Float64Array;
  readonly #raysByParts = new Map<number, Rays>();

  constructor(
    private readonly grid: AngleGrid,
    private readonly medium: Medium,
    private readonly wavelengthM: number,
  ) {
    this.#excess = new ExcessProfile(medium.heightsM, grid);
    this.#lagRaysRad = lagRaysRad(grid);
  }

  /** A screen at each end of every step between two ranges. Each is valid until the next is asked for. */
  *screensBetween(fromM: number, toM: number, points: number): Generator<Screen> {
    const { coordinates, spanRad } = this.grid;
    const spacingRad = spanRad / points;
    const widestRad = Math.min(RAY_SPACING_FRESNEL * Math.sqrt(this.wavelengthM / toM), WIDEST_RAY_SPACING_RAD);
    // The number of points is a multiple of 64.
    const stride = 2 ** Math.min(Math.max(Math.floor(Math.log2(widestRad / spacingRad)), 0), 6);
    const { tangents, ends } = this.#raysOf(points / stride);

    let [start, end] = ends;
    let screen: Screen = { rangeM: fromM, pathsM: start.pathsM.fill(0), stride, lagsRad: NO_LAGS };
    coordinates.writeHeightsM(start.heightsM, tangents, fromM);
    for (const rangeM of stepEdgesM(this.grid, fromM, toM)) {
      const stepM = rangeM - screen.rangeM;
      coordinates.writeHeightsM(end.heightsM, tangents, rangeM);
      end.pathsM.fill(0);
      // On average, a curved ray lies this far under its chord.
      const sagM = (coordinates.gradientPerM * stepM * stepM) / 12;
      const topM = Math.max(start.heightsM.at(-1)!, end.heightsM.at(-1)!) + Math.abs(sagM) + THINNEST_CLIMB_M;
      this.#excess.setProfile(this.medium, rangeM - stepM / 2, topM);
      // A screen cannot stand at the antenna itself, where all the rays meet.
      const startPathsM = screen.rangeM > 0 ? start.pathsM : end.pathsM;
      this.#addPaths(start.heightsM, end.heightsM, stepM, sagM, startPathsM, end.pathsM);
      const lagsRad = this.#lagsRad(screen.rangeM, rangeM);

      // Only now has the screen at the step's start had its share from both sides.
      yield screen;
      screen = { rangeM, pathsM: end.pathsM, stride, lagsRad };
      [start, end] = [end, start];
    }
    yield screen;
  }

  /** Shares one step's paths between its screens. */
  #addPaths(
    startsM: Float64Array,
    endsM: Float64Array,
    stepM: number,
    sagM: number,
    startPathsM: Float64Array,
    endPathsM: Float64Array,
  ): void {
    const count = startsM.length;
    const { start, end } = this.#excess.integralsFor(count);
    const { heightsM: lowsM, firsts: lowFirsts, seconds: lowSeconds } = start;
    const { heightsM: highsM, firsts: highFirsts, seconds: highSeconds } = end;
    for (let ray = 0; ray < count; ray++) {
      const riseM = endsM[ray]! - startsM[ray]!;
      const lackM = Math.abs(riseM) < THINNEST_CLIMB_M ? THINNEST_CLIMB_M - riseM : 0;
      lowsM[ray] = startsM[ray]! - sagM - 0.5 * lackM;
      highsM[ray] = endsM[ray]! - sagM + 0.5 * lackM;
    }
    this.#excess.integrate(start, count);
    this.#excess.integrate(end, count);
    for (let ray = 0; ray < count; ray++) {
      const riseM = endsM[ray]! - startsM[ray]!;
      const perClimb = 1 / (highsM[ray]! - lowsM[ray]!);
      const meanIntegral = (highSeconds[ray]! - lowSeconds[ray]!) * perClimb;
      const scale = 1e-6 * Math.sqrt(stepM * stepM + riseM * riseM) * perClimb;
      startPathsM[ray]! += scale * (meanIntegral - lowFirsts[ray]!);
      endPathsM[ray]! += scale * (highFirsts[ray]! - meanIntegral);
    }
  }

  #lagsRad(fromM: number, toM: number): Float64Array {
    const { coordinates } = this.grid;
    const launchesRad = this.#lagRaysRad;
    const count = launchesRad.length;
    const { start, end } = this.#excess.integralsFor(count);
    for (let ray = 0; ray < count; ray++) start.heightsM[ray] = coordinates.heightM(launchesRad[ray]!, fromM);
    for (let ray = 0; ray < count; ray++) end.heightsM[ray] = coordinates.heightM(launchesRad[ray]!, toM);
    this.#excess.integrate(start, count);
    this.#excess.integrate(end, count);
    const lagsRad = new Float64Array(count);
    for (let ray = 0; ray < count; ray++) {
      // The slope times the length of the step is its climb, so the excess is integrated over height.
      const slope = (end.heightsM[ray]! - start.heightsM[ray]!) / (toM - fromM);
      const lagM = 1e-6 * (end.firsts[ray]! - start.firsts[ray]!) * (1 + slope * slope);
      lagsRad[ray] = lagM / coordinates.metresPerRad(launchesRad[ray]!, (fromM + toM) / 2);
    }
    return lagsRad;
  }

  #raysOf(parts: number): Rays {
    const known = this.#raysByParts.get(parts);
    if (known) return known;
    const { lowestRad, spanRad } = this.grid;
    const tangents = new Float64Array(parts + 3);
    for (let ray = 0; ray < tangents.length; ray++) tangents[ray] = Math.tan(lowestRad + ((ray - 1) * spanRad) / parts);
    const stepEnd = () => ({ heightsM: new Float64Array(tangents.length), pathsM: new Float64Array(tangents.length) });
    const rays: Rays = { tangents, ends: [stepEnd(), stepEnd()] };
    this.#raysByParts.set(parts, rays);
    return rays;
  }
}
