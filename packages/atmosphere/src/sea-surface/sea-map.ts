/* Where the sea lies about the radar. The terrain is read ahead, because the air must be cut without waiting. */
import { placeAt, type Place } from '@anaprop/core';
import type { SharesAlong } from '../change.ts';

const AZIMUTHS = 360;
const SHORTEST_STEP_M = 250;
/** Farther out the cells are about as long as they are wide. */
const STEP_PER_RANGE = 0.015;

/** For each place, whether it is sea, or undefined if that is not known. */
export type SeaSurvey = (places: readonly Place[]) => Promise<(boolean | undefined)[]>;

export interface SeaMap {
  cover(radiusM: number): Promise<void>;
  /** 1 over the sea and 0 over land. It passes from one to the other just off the coast. */
  sharesAlong(azimuthDeg: number, reachM: number): SharesAlong;
}

export const OPEN_SEA: SeaMap = {
  cover: () => Promise.resolve(),
  sharesAlong: () => ({ rangesM: Float64Array.of(0), shares: Float64Array.of(1) }),
};

/** Rings of samples, one for each degree of azimuth. */
export class SurveyedSea implements SeaMap {
  private readonly rangesM: number[] = [];
  private readonly rings: boolean[][] = [];
  private loading = Promise.resolve();

  constructor(
    private readonly site: Place,
    private readonly survey: SeaSurvey,
  ) {}

  get hasSea(): boolean {
    return this.rings.some((ring) => ring.includes(true));
  }

  cover(radiusM: number): Promise<void> {
    const load = async () => {
      // A ring's share depends on the next ring, so two must lie beyond the radius.
      while (!(this.rangesM.at(-2)! >= radiusM)) await this.addRing();
    };
    return (this.loading = this.loading.then(load, load));
  }

  sharesAlong(azimuthDeg: number, reachM: number): SharesAlong {
    const spoke = ((Math.round(azimuthDeg) % AZIMUTHS) + AZIMUTHS) % AZIMUTHS;
    // All spokes meet at the radar, which counts as sea only if there is sea all round it.
    const isSea = (ring: number) => (ring < 0 ? this.rings[1]!.every(Boolean) : (this.rings[ring]?.[spoke] ?? true));
    // Rings beyond the reach are left out, so that a section does not depend on how much has been surveyed.
    const rangesM = this.rangesM.filter((_, ring) => ring === 0 || this.rangesM[ring - 1]! < reachM);
    const shares = rangesM.map((_, ring) => Number(isSea(ring - 1) && isSea(ring) && isSea(ring + 1)));
    const isNeeded = (_: number, ring: number) =>
      shares[ring - 1] !== shares[ring] || (shares[ring + 1] ?? shares[ring]) !== shares[ring];
    return {
      rangesM: Float64Array.from(rangesM.filter(isNeeded)),
      shares: Float64Array.from(shares.filter(isNeeded)),
    };
  }

  /** Where the terrain ends, what it ended with goes on. */
  private async addRing(): Promise<void> {
    const lastM = this.rangesM.at(-1);
    const rangeM = lastM === undefined ? 0 : lastM + Math.max(SHORTEST_STEP_M, Math.round(STEP_PER_RANGE * lastM));
    const found = await this.survey(Array.from({ length: AZIMUTHS }, (_, spoke) => placeAt(this.site, spoke, rangeM)));
    this.rings.push(found.map((isSea, spoke) => isSea ?? this.rings.at(-1)?.[spoke] ?? false));
    this.rangesM.push(rangeM);
  }
}
