import { InputError, isInputError, type Place, placeAt, type Warn } from '@anaprop/core';
import { ProfileBuilder, SEA, surfaceOver } from './profile-builder.ts';
import type { GroundHeights, TerrainModel } from './terrain-model.ts';
import type { GroundSample, Terrain } from './terrain.ts';

const DEFAULT_SPACING_M = 100;
/** A map is asked for in batches, so that a fault at one place is narrowed down at little cost. */
const MAP_BATCH_PLACES = 1024;

/** Derives all that the rest of the product asks of the ground from a plugin's heights. */
export function terrainOf(model: TerrainModel, site: Place, warn: Warn): Terrain {
  const { belowSeaLevel = 'sea', outside = 'error', spacingM = DEFAULT_SPACING_M } = model;
  const heightsAtRanges = (azimuthDeg: number, rangesM: readonly number[]) =>
    model.heightsAt(rangesM.map((rangeM) => placeAt(site, azimuthDeg, rangeM)));
  let hasWarnedOfMap = false;

  /** Returns only if the gap may be taken for sea. */
  function meetGap(azimuthDeg: number, rangeM: number, heightBeforeM = NaN): void {
    const place = placeAt(site, azimuthDeg, rangeM);
    const point = rangeM === 0 ? 'the radar' : `${(rangeM / 1000).toFixed(1)} km on azimuth ${+azimuthDeg.toFixed(4)}°`;
    const description = `${point} (latitude ${place.latitude.toFixed(4)}, longitude ${place.longitude.toFixed(4)})`;
    model.onGap?.({ place, rangeM, description, heightBeforeM });
    if (outside === 'sea') return;
    const remedy = `${rangeM === 0 ? "Check the radar's position" : 'Shorten the radial'}, or give terrain that covers the place.`;
    throw new InputError(`The terrain has no height at ${description}.`, remedy, { key: 'terrain' });
  }

  async function sampleEvenly(azimuthDeg: number, reachM: number): Promise<GroundHeights> {
    // Whole multiples of the spacing make a longer radial begin exactly as a shorter one does.
    const rangesM = Array.from({ length: Math.ceil(reachM / spacingM) }, (_, index) => index * spacingM);
    if (rangesM.at(-1) !== reachM) rangesM.push(reachM);
    return { rangesM, heightsM: await heightsAtRanges(azimuthDeg, rangesM) };
  }

  /** A map reaches beyond the scan, and a damaged file out there should not cost a finished run. */
  async function mapSamples(places: readonly Place[]): Promise<(GroundSample | null)[]> {
    try {
      const unknown = outside === 'sea' ? SEA : null;
      const heightsM = await model.heightsAt(places);
      return Array.from(heightsM, (heightM) => (Number.isNaN(heightM) ? unknown : surfaceOver(heightM, belowSeaLevel)));
    } catch (error) {
      if (!isInputError(error)) throw error;
      if (!hasWarnedOfMap) warn(`Part of the map is left blank. ${error.message}`);
      hasWarnedOfMap = true;
      return places.length === 1 ? [null] : inBatches(places, 1);
    }
  }

  async function inBatches(places: readonly Place[], size: number): Promise<(GroundSample | null)[]> {
    const samples: (GroundSample | null)[] = [];
    for (let at = 0; at < places.length; at += size) samples.push(...(await mapSamples(places.slice(at, at + size))));
    return samples;
  }

  return {
    async along(azimuthDeg, reachM) {
      const { rangesM, heightsM } = await (model.heightsAlong?.(azimuthDeg, reachM) ??
        sampleEvenly(azimuthDeg, reachM));
      const builder = new ProfileBuilder(belowSeaLevel);
      for (let index = 0; index < rangesM.length; index++) {
        const [rangeM, heightM] = [rangesM[index]!, heightsM[index]!];
        if (Number.isNaN(heightM)) meetGap(azimuthDeg, rangeM, heightsM[index - 1]);
        builder.add(rangeM, Number.isNaN(heightM) ? null : heightM);
      }
      return builder.finish();
    },
    async at(azimuthDeg, rangesM) {
      return Array.from(await heightsAtRanges(azimuthDeg, rangesM), (heightM, index) => {
        if (!Number.isNaN(heightM)) return surfaceOver(heightM, belowSeaLevel);
        meetGap(azimuthDeg, rangesM[index]!);
        return SEA;
      });
    },
    survey: (places) => inBatches(places, MAP_BATCH_PLACES),
    close: async () => model.close?.(),
  };
}
