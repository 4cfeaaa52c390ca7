import { PLUGIN_API_VERSION, type PluginDefinition, type SiteContext } from '@anaprop/core';
import { profileTerrain } from './profile-terrain.ts';
import { terrainSchemas, type DemSettings, type ProfileSettings } from './terrain-schemas.ts';
import type { Terrain } from './terrain.ts';

type TerrainPlugin<Options> = PluginDefinition<'terrain', Terrain, Options, SiteContext>;

function terrainPlugin<Options>(
  name: keyof typeof terrainSchemas,
  create: TerrainPlugin<Options>['create'],
): TerrainPlugin<Options> {
  const { description, ...optionsSchema } = terrainSchemas[name];
  return {
    apiVersion: PLUGIN_API_VERSION,
    kind: 'terrain',
    name,
    description: description as string,
    optionsSchema,
    create,
  };
}

/** The built-in types of terrain. */
export const terrainPlugins = [
  terrainPlugin('sea', (_options, { site }) => profileTerrain({ ranges_km: [0], heights_m: [0] }, site)),
  terrainPlugin('profile', (options: ProfileSettings, { site }) => profileTerrain(options, site)),
  terrainPlugin('dem', async (options: DemSettings, context) => {
    const files = await context.findFiles(options.files);
    const { demTerrain } = await import('./dem/dem-terrain.ts');
    return demTerrain(options, { site: context.site, files, warn: context.warn });
  }),
];
