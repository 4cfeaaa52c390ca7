/* The terrain as the march meets it: a level tread for each step, and a knife edge wherever a crest falls between. */
import { clamp, intervalOf, type Complex } from '@anaprop/core';
import type { Source } from '@anaprop/propagation';
import type { Survey } from '../plan/survey.ts';
import type { Window } from '../plan/windows.ts';
import { stencilFor, type Stencil } from './ghosts.ts';

/** The stencil is fitted to no wave steeper than this, in radians of phase per point. */
const STEEPEST_FIT_RAD = 1.5;

export class Staircase {
  constructor(
    private readonly survey: Survey,
    private readonly source: Source,
  ) {}

  /** The height of the tread between two ranges. The first is never above the antenna's foot. */
  treadM(startM: number, endM: number): number {
    const middleM = this.survey.groundAtM((startM + endM) / 2);
    return startM === 0 ? Math.min(middleM, this.survey.groundAtM(0)) : middleM;
  }

  /** The highest of the terrain's own points after one range and up to another, so that no ridge is stepped over. */
  crestM(afterM: number, untilM: number): number {
    const { rangesM, heightsM } = this.survey.problem.terrain;
    let highestM = -Infinity;
    for (let point = intervalOf(rangesM, afterM); rangesM[point]! <= untilM; point++) {
      if (rangesM[point]! > afterM) highestM = Math.max(highestM, heightsM[point]!);
    }
    return highestM;
  }

  reflection(rangeM: number, grazingRad: number): Complex {
    const { terrain, boundary, polarization } = this.survey.problem;
    const facet = rangeM >= terrain.rangesM.at(-1)! ? terrain.rangesM.length - 1 : intervalOf(terrain.rangesM, rangeM);
    return boundary.reflection({
      surface: terrain.surfaces[facet]!,
      grazingRad,
      frequencyHz: this.source.frequencyHz,
      polarization,
    });
  }

  /** The boundary at a range, made exact for the wave that meets it there. */
  stencil(rangeM: number, treadM: number, window: Window): Stencil {
    const { wavenumberPerM } = this.survey;
    const steepest = Math.min(STEEPEST_FIT_RAD / window.spacingM, window.halfBandPerM) / wavenumberPerM;
    const sine = clamp(Math.sin(this.survey.grazingRad(rangeM, treadM)), 1e-9, steepest);
    return stencilFor(this.reflection(rangeM, Math.asin(sine)), wavenumberPerM * sine * window.spacingM);
  }
}
