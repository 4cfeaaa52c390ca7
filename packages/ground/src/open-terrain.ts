import { InputError, type Place, type Warn } from '@anaprop/core';
import { profileTerrain } from './profile-terrain.ts';
import type { DemSettings, ProfileSettings } from './terrain-schemas.ts';
import type { Terrain } from './terrain.ts';

export interface TerrainContext {
  readonly site: Place;
  /** The absolute paths that `files` matched. */
  readonly files: readonly string[];
  readonly warn: Warn;
}

/** Opens the terrain that a scenario describes, once its settings have passed `terrainSchemas`. */
export async function openTerrain(settings: { readonly type: string }, context: TerrainContext): Promise<Terrain> {
  switch (settings.type) {
    case 'sea':
      return profileTerrain({ type: 'profile', ranges_km: [0], heights_m: [0] }, context.site);
    case 'profile':
      return profileTerrain(settings as ProfileSettings, context.site);
    case 'dem': {
      const { demTerrain } = await import('./dem/dem-terrain.ts');
      return demTerrain(settings as DemSettings, context);
    }
    default:
      throw new InputError(`There is no terrain of type "${settings.type}".`, 'Choose sea, profile or dem.', {
        key: 'terrain.type',
      });
  }
}
