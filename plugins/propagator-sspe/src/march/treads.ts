/*
 * The terrain as the march meets it: a straight tread for each step. A tread slopes with the ground as far as the band
 * allows, which makes a gentle slope exact at any length of step. What is left of a steeper slope becomes a riser
 * between treads, and a crest that falls between two steps becomes a knife edge.
 */
import { intervalOf, type Complex } from '@anaprop/core';
import { surfaceAt, type Source } from '@anaprop/propagation';
import { STEEPEST_TILT, STEEPEST_TREAD } from '../band.ts';
import type { Survey } from '../plan/survey.ts';
import { mirroredBandPerM, type Window } from '../plan/windows.ts';
import { stencilFor, type Stencil } from './stencil.ts';

/** The stencil is fitted to no wave steeper than this, in radians of phase per point. */
const STEEPEST_FIT_RAD = 1.5;

export interface Tread {
  /** The height at which it starts. */
  readonly heightM: number;
  readonly slope: number;
  /** Whether its height may be rounded up to the grid, which spares a shift. A stair's is rough in any case. */
  readonly rough: boolean;
}

export class Treads {
  constructor(
    private readonly survey: Survey,
    private readonly source: Source,
  ) {}

  between(startM: number, endM: number, window: Window): Tread {
    const { survey } = this;
    const [fromM, toM] = [survey.groundAtM(startM), survey.groundAtM(endM)];
    const steepest = Math.min((STEEPEST_TILT * mirroredBandPerM(window)) / survey.wavenumberPerM, STEEPEST_TREAD);
    const chord = endM > startM ? (toM - fromM) / (endM - startM) : 0;
    if (Math.abs(chord) <= steepest) return { heightM: fromM, slope: chord, rough: false };

    const slope = Math.sign(chord) * steepest;
    const riseM = slope * (endM - startM);
    const middleM = Math.max(survey.groundAtM((startM + endM) / 2), Math.min(fromM, toM) + Math.abs(riseM) / 2);
    // The first tread must not bury the antenna.
    return { heightM: startM === 0 ? fromM : middleM - riseM / 2, slope, rough: !survey.problem.shadows };
  }

  /** The highest summit after one range and up to another, so that no ridge is stepped over. */
  crestM(afterM: number, untilM: number): number {
    const { rangesM, heightsM } = this.survey.problem.terrain;
    let highestM = -Infinity;
    for (let point = intervalOf(rangesM, afterM); rangesM[point]! <= untilM; point++) {
      const heightM = heightsM[point]!;
      const summit = heightM >= (heightsM[point - 1] ?? heightM) && heightM >= (heightsM[point + 1] ?? heightM);
      if (summit && rangesM[point]! > afterM) highestM = Math.max(highestM, heightM);
    }
    return highestM;
  }

  reflection(rangeM: number, grazingRad: number): Complex {
    const { terrain, boundary, polarization } = this.survey.problem;
    return boundary.reflection({
      surface: surfaceAt(terrain, rangeM),
      grazingRad,
      frequencyHz: this.source.frequencyHz,
      polarization,
    });
  }

  /** The boundary at a range, made exact for the wave that meets it there. */
  stencil(rangeM: number, tread: Tread, window: Window): Stencil {
    const radPerSine = this.survey.wavenumberPerM * window.spacingM;
    const steepest = Math.min(STEEPEST_FIT_RAD, mirroredBandPerM(window) * window.spacingM) / radPerSine;
    const grazingRad = Math.max(this.survey.grazingRad(rangeM, tread.heightM, tread.slope), 1e-9);
    const sine = Math.min(Math.sin(Math.min(grazingRad, Math.PI / 2)), steepest);
    // A wave and its reflection lie to either side of the slope, so their sines' mean is the slope's times cos ψ.
    const tilt = sineOf(tread.slope) * Math.sqrt(1 - sine * sine);
    return stencilFor(this.reflection(rangeM, Math.asin(sine)), radPerSine * sine, radPerSine * tilt);
  }
}

export const sineOf = (slope: number): number => slope / Math.sqrt(1 + slope * slope);
