import type { Atmosphere, RefractivitySection, WeatherColumn } from '@anaprop/atmosphere';
import { placeAt, type Place, type Warn } from '@anaprop/core';
import { WEATHER_MARGIN_M } from '../flight-levels.ts';
import { Edges, EdgeSearch } from './edges.ts';

const CONSEQUENCE = 'For plots that lie farther, the air is taken to go on as it is there.';
/** Edges are kept for sectors this wide, and one more number stands for an edge all round. */
const SECTOR_DEG = 2;
const ALL_ROUND = -1;

const sectorOf = (azimuthDeg: number) => (Math.round(azimuthDeg / SECTOR_DEG) + 360) % (360 / SECTOR_DEG);

/** A scenario's air about its radar. Where a weather model's grid ends, its last column goes on. */
export class KnownAir {
  private readonly edges: Edges;
  private askedM = 0;
  private coveredM = 0;

  constructor(
    private readonly atmosphere: Atmosphere,
    private readonly site: Place,
    warn: Warn,
  ) {
    this.edges = new Edges(warn, CONSEQUENCE);
  }

  isLoaded(reachM: number): boolean {
    return reachM <= this.askedM;
  }

  /** The other methods ask for no air beyond what this has loaded. */
  async load(reachM: number): Promise<void> {
    const search = new EdgeSearch(reachM + WEATHER_MARGIN_M);
    while (search.nextM !== undefined) {
      await this.atmosphere.cover(search.nextM).then(
        () => search.succeeded(),
        (error: unknown) => search.failed(error),
      );
    }
    this.edges.add(ALL_ROUND, search);
    this.coveredM = Math.max(this.coveredM, search.knownM);
    this.askedM = search.refusal ? Infinity : reachM;
  }

  along(azimuthDeg: number, reachM: number): RefractivitySection {
    return this.farthest(azimuthDeg, reachM, (rangeM) => this.atmosphere.along(this.site, azimuthDeg, rangeM));
  }

  weatherAt(azimuthDeg: number, groundRangeM: number): WeatherColumn {
    const weatherAt = (rangeM: number) => this.atmosphere.weatherAt(placeAt(this.site, azimuthDeg, rangeM));
    return this.farthest(azimuthDeg, groundRangeM, weatherAt);
  }

  warnIfBeyond(azimuthDeg: number, rangeM: number): void {
    this.edges.warnIfBeyond(ALL_ROUND, rangeM);
    this.edges.warnIfBeyond(sectorOf(azimuthDeg), rangeM);
  }

  private farthest<Air>(azimuthDeg: number, reachM: number, ask: (rangeM: number) => Air): Air {
    const search = new EdgeSearch(Math.min(reachM, this.coveredM));
    let air: Air | undefined;
    while (search.nextM !== undefined) {
      try {
        air = ask(search.nextM);
        search.succeeded();
      } catch (error) {
        search.failed(error);
      }
    }
    this.edges.add(sectorOf(azimuthDeg), search);
    return air ?? ask(0);
  }
}
