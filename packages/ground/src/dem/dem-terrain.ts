import { isInputError, type Place, placeAt, type Warn } from '@anaprop/core';
import { ProfileBuilder, SEA, surfaceOver } from '../profile-builder.ts';
import type { BelowSeaLevel, DemSettings } from '../terrain-schemas.ts';
import type { GroundSample, Terrain, TerrainProfile } from '../terrain.ts';
import type { Chord } from './chord.ts';
import { Gaps, warningOnce, type WarnOnce } from './gaps.ts';
import { Mosaic } from './mosaic.ts';
import { openGrids } from './open-grids.ts';
import { sampleLeg } from './sampling.ts';
import { Storage } from './storage.ts';
import { BlockCache, Tile } from './tile.ts';

export interface DemContext {
  readonly site: Place;
  /** The absolute paths that `files` matched. */
  readonly files: readonly string[];
  readonly warn: Warn;
}

/** Terrain from elevation models. Opening it reads their headers and no heights. */
export async function demTerrain(settings: DemSettings, { site, files, warn }: DemContext): Promise<Terrain> {
  const warnOnce = warningOnce(warn);
  const warnOf = (file: string) => (message: string) => warnOnce(message, `${file}: ${message}`);
  const storage = new Storage();
  try {
    const grids = await openGrids(files, { storage, crs: settings.crs, heightUnit: settings.height_unit, warnOf });
    const cache = new BlockCache();
    const tiles = grids.map((grid) => new Tile(grid, cache));
    return new DemTerrain(new Mosaic(tiles, site), storage, site, settings, warnOnce);
  } catch (error) {
    storage.close();
    throw error;
  }
}

class DemTerrain implements Terrain {
  private readonly belowSeaLevel: BelowSeaLevel;
  private readonly outside: GroundSample | null;
  private readonly gaps: Gaps;

  constructor(
    private readonly mosaic: Mosaic,
    private readonly storage: Storage,
    private readonly site: Place,
    settings: DemSettings,
    warnOnce: WarnOnce,
  ) {
    this.belowSeaLevel = settings.below_sea_level ?? 'sea';
    this.outside = settings.outside === 'sea' ? SEA : null;
    this.gaps = new Gaps(mosaic, site, settings.outside === 'sea', warnOnce);
  }

  async along(azimuthDeg: number, reachM: number): Promise<TerrainProfile> {
    const builder = new ProfileBuilder(this.belowSeaLevel);
    let heightBeforeM = NaN;
    const add = (rangeM: number, heightM: number) => {
      if (Number.isNaN(heightM)) this.gaps.meet(azimuthDeg, rangeM, heightBeforeM);
      builder.add(rangeM, Number.isNaN(heightM) ? null : heightM);
      heightBeforeM = heightM;
    };
    for (const leg of this.mosaic.legs(azimuthDeg, reachM)) {
      for (const tile of leg.chord.unloaded()) await tile.load();
      if (leg.fromM === 0) add(0, leg.chord.heightM(0));
      sampleLeg(leg, add);
      this.gaps.noteFilling(leg.chord);
    }
    return builder.finish();
  }

  async at(azimuthDeg: number, rangesM: readonly number[]): Promise<GroundSample[]> {
    const samples: GroundSample[] = [];
    for (const spot of this.mosaic.spots(rangesM.map((rangeM) => placeAt(this.site, azimuthDeg, rangeM)))) {
      const sample = await this.sample(spot);
      if (!sample) this.gaps.meet(azimuthDeg, rangesM[samples.length]!);
      this.gaps.noteFilling(spot);
      samples.push(sample ?? SEA);
    }
    return samples;
  }

  async survey(places: readonly Place[]): Promise<(GroundSample | null)[]> {
    const samples: (GroundSample | null)[] = [];
    for (const spot of this.mosaic.spots(places)) {
      try {
        samples.push((await this.sample(spot)) ?? this.outside);
      } catch (error) {
        // A map reaches beyond the scan, and a fault out there should not cost a finished run.
        if (!isInputError(error)) throw error;
        this.gaps.noteFaultInMap(error);
        samples.push(null);
      }
    }
    return samples;
  }

  close(): Promise<void> {
    this.storage.close();
    return Promise.resolve();
  }

  private async sample(spot: Chord): Promise<GroundSample | undefined> {
    for (const tile of spot.unloaded()) await tile.load();
    const heightM = spot.heightM(0);
    return Number.isNaN(heightM) ? undefined : surfaceOver(heightM, this.belowSeaLevel);
  }
}
