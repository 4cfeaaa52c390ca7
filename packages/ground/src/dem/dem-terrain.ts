import { InputError, isInputError, type Place, placeAt, type Warn } from '@anaprop/core';
import { ProfileBuilder, SEA, surfaceOver } from '../profile-builder.ts';
import type { DemSettings } from '../terrain-schemas.ts';
import type { GroundSample, Terrain, TerrainProfile } from '../terrain.ts';
import type { Chord } from './chord.ts';
import { Mosaic } from './mosaic.ts';
import { openGrids } from './open-grids.ts';
import { Storage } from './storage.ts';
import { BlockCache, Tile } from './tile.ts';

/** Where the ground between two crossings bows by more than this, the profile gets a point between them. */
const MAX_BOW_M = 0.25;
/** Crossings closer than this are one, as where a radial goes through a post. */
const SAME_RANGE_M = 0.001;
/** Data that end on ground higher than this are more likely to lack a tile than to have met the sea. */
const HIGHEST_COAST_M = 100;

export async function demTerrain(
  settings: DemSettings,
  site: Place,
  files: readonly string[],
  warn: Warn,
): Promise<Terrain> {
  const said = new Set<string>();
  const warnOnce = (topic: string, message: string) => {
    if (!said.has(topic)) warn(message);
    said.add(topic);
  };
  const storage = new Storage();
  try {
    const warnOf = (file: string) => (message: string) => warnOnce(message, `${file}: ${message}`);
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
  constructor(
    private readonly mosaic: Mosaic,
    private readonly storage: Storage,
    private readonly site: Place,
    private readonly settings: DemSettings,
    private readonly warnOnce: (topic: string, message: string) => void,
  ) {}

  async along(azimuthDeg: number, reachM: number): Promise<TerrainProfile> {
    const builder = new ProfileBuilder(this.settings.below_sea_level ?? 'sea');
    let last = { rangeM: -Infinity, heightM: NaN };
    for (const { fromM, toM, chord } of this.mosaic.legs(azimuthDeg, reachM)) {
      for (const tile of chord.unloaded()) await tile.load();
      const groundAt = (rangeM: number) => chord.heightM((rangeM - fromM) / (toM - fromM || 1));
      const add = (rangeM: number, heightM: number) => {
        if (Number.isNaN(heightM)) this.meetUnknown(azimuthDeg, rangeM, last.heightM);
        builder.add(rangeM, Number.isNaN(heightM) ? null : heightM);
        last = { rangeM, heightM };
      };
      if (fromM === 0) add(0, groundAt(0));
      for (const fraction of chord.crossings()) {
        const rangeM = fraction === 1 ? toM : fromM + fraction * (toM - fromM);
        if (rangeM - last.rangeM <= (fraction === 1 ? 0 : SAME_RANGE_M)) continue;
        const heightM = groundAt(rangeM);
        const bend = bendOf(last.heightM, groundAt((last.rangeM + rangeM) / 2), heightM);
        const bendM = bend && last.rangeM + bend * (rangeM - last.rangeM);
        if (bendM) add(bendM, groundAt(bendM));
        add(rangeM, heightM);
      }
      this.noteFilling(chord);
    }
    return builder.finish();
  }

  async at(azimuthDeg: number, rangesM: readonly number[]): Promise<GroundSample[]> {
    const samples: GroundSample[] = [];
    for (const rangeM of rangesM) {
      const chord = this.mosaic.spot(placeAt(this.site, azimuthDeg, rangeM));
      const sample = await this.sample(chord);
      if (!sample) this.meetUnknown(azimuthDeg, rangeM, NaN);
      this.noteFilling(chord);
      samples.push(sample ?? SEA);
    }
    return samples;
  }

  async survey(places: readonly Place[]): Promise<(GroundSample | null)[]> {
    const outside = this.settings.outside === 'sea' ? SEA : null;
    const samples: (GroundSample | null)[] = [];
    for (const place of places) {
      try {
        samples.push((await this.sample(this.mosaic.spot(place))) ?? outside);
      } catch (error) {
        // A map reaches beyond the scan, and a fault out there should not cost a finished run.
        if (!isInputError(error)) throw error;
        this.warnOnce('map', `Part of the map is left blank. ${error.message}`);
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
    return Number.isNaN(heightM) ? undefined : surfaceOver(heightM, this.settings.below_sea_level ?? 'sea');
  }

  private noteFilling({ filled }: Chord): void {
    if (filled)
      this.warnOnce(
        'holes',
        `${filled.grid.file}: It has voids on the scan's path, which are filled from the ground about them.`,
      );
  }

  /** Refuses ground that is not known, or warns where taking it for sea looks like a mistake. */
  private meetUnknown(azimuthDeg: number, rangeM: number, lastHeightM: number): void {
    const isSea = this.settings.outside === 'sea';
    if (isSea && rangeM > 0 && !(lastHeightM > HIGHEST_COAST_M)) return;
    const place = placeAt(this.site, azimuthDeg, rangeM);
    const position = `latitude ${place.latitude.toFixed(4)}, longitude ${place.longitude.toFixed(4)}`;
    const where =
      rangeM === 0
        ? `at the radar (${position})`
        : `at ${(rangeM / 1000).toFixed(1)} km on azimuth ${+azimuthDeg.toFixed(4)}° (${position})`;
    if (isSea) {
      if (rangeM === 0) this.warnOnce('site', `The DEM has no height ${where}, so the radar is taken to be at sea.`);
      else
        this.warnOnce(
          'cliff',
          `The DEM ends ${Math.round(lastHeightM)} m above the sea ${where}. If the land goes on, add its tile.`,
        );
      return;
    }
    const holder = this.mosaic.spot(place).tileAt(0)?.grid.file;
    const cause = holder
      ? `has no data ${where}: ${holder} is void there`
      : rangeM === 0
        ? `does not cover the ground ${where}`
        : `does not cover the whole radial: it ends before the point ${where}`;
    const check = rangeM === 0 ? "Check the radar's position" : 'Shorten the scan';
    throw new InputError(
      `The DEM ${cause}.`,
      `${check}, add a file that covers the place, or set "outside: sea" under terrain if it is sea.`,
      {
        key: 'terrain.files',
      },
    );
  }
}

/** Where a parabola through three evenly spaced heights needs a point, as a fraction: its crest, or else its middle. */
function bendOf(startM: number, middleM: number, endM: number): number | undefined {
  const bowM = middleM - (startM + endM) / 2;
  if (!(Math.abs(bowM) > MAX_BOW_M)) return undefined;
  const vertex = 0.5 + (endM - startM) / (8 * bowM);
  return vertex > 0.1 && vertex < 0.9 ? vertex : 0.5;
}
