import { fileURLToPath } from 'node:url';
import { openAtmosphere } from '@anaprop/atmosphere';
import type { PluginKind, Warn } from '@anaprop/core';
import type { Plugin } from '@anaprop/plugin';
import { checkSettings } from './check-settings.ts';
import { createPlugin } from './plugins/create.ts';
import { findFile, findFiles } from './files.ts';
import { hashInputs, type Input } from './inputs.ts';
import { forKey, type Locate } from './locations.ts';
import { expandScan } from './scan.ts';
import type { InputRecord, Scenario } from './scenario.ts';
import type { Typed } from './settings.ts';
import { openSiteTerrain } from './site-terrain.ts';

export interface Origin {
  readonly plugins: readonly Plugin[];
  /** Absolute. */
  readonly directory: string;
  readonly onWarning?: Warn;
  readonly locate: Locate;
  readonly file?: { readonly path: string; readonly input: Input };
}

/** Turns what was written into a scenario. The quick checks come first, and the reading of data last. */
export async function assemble(
  written: unknown,
  { plugins, directory, onWarning, locate, file }: Origin,
): Promise<Scenario> {
  const warnings: string[] = [];
  const warn: Warn = (message) => {
    if (warnings.includes(message)) return;
    warnings.push(message);
    onWarning?.(message);
  };

  const { settings, registry, pluginModules } = await checkSettings(written, plugins, directory);
  const scan = expandScan(settings.scan, warn);
  const soundingFiles = await findFiles(settings.atmosphere.files, 'atmosphere.files', directory);
  const terrainFiles = await findFiles(settings.terrain.files, 'terrain.files', directory);
  const inputs: Input[] = [
    ...(file ? [file.input] : []),
    ...soundingFiles.map((path) => ({ path, role: 'sounding' as const })),
    ...terrainFiles.map((path) => ({ path, role: 'terrain' as const })),
    ...pluginModules.map(({ url }) => ({ path: fileURLToPath(url), role: 'plugin' as const })),
  ];

  async function create<Kind extends PluginKind>(kind: Kind, typed: Typed) {
    const created = await createPlugin(registry, kind, typed, { directory, warn });
    for (const [path, content] of Object.entries(created.choice.files)) {
      inputs.push({ path: findFile(path, directory), role: 'plugin-file', content });
    }
    return created;
  }
  const { radar } = settings;
  const antenna = await create('antenna', radar.antenna);
  const boundary = await create('boundary', settings.ground);
  const propagator = await create('propagator', settings.propagator);
  const tracker = await create('tracker', settings.tracker);
  const interpolatorSettings = settings.atmosphere.interpolator as Typed | undefined;
  const interpolator = interpolatorSettings && (await create('interpolator', interpolatorSettings)).product;

  const site = { latitude: radar.latitude, longitude: radar.longitude };
  const earthRadiusM = settings.earth_radius_km * 1000;
  const terrain = await openSiteTerrain(settings, { files: terrainFiles, warn, locate });
  const context = {
    site: { ...site, heightM: radar.height_m },
    earthRadiusM,
    files: soundingFiles,
    interpolator,
    warn,
  };
  const atmosphere = await forKey('atmosphere', () => openAtmosphere(settings.atmosphere, context)).catch(
    async (error: unknown) => {
      await terrain.close();
      throw error;
    },
  );

  let records: Promise<InputRecord[]> | undefined;
  return {
    file: file?.path,
    directory,
    settings,
    scan,
    warnings,
    warn,
    atmosphere,
    terrain,
    registry,
    pluginModules,
    choices: {
      antenna: antenna.choice,
      boundary: boundary.choice,
      propagator: propagator.choice,
      tracker: tracker.choice,
    },
    models: {
      antenna: antenna.product,
      boundary: boundary.product,
      propagator: propagator.product,
      tracker: tracker.product,
    },
    inputs: () => (records ??= hashInputs(inputs, directory)),
    radial: async (azimuthDeg, elevationDeg, reachM) => ({
      site,
      antennaHeightM: radar.height_m,
      azimuthDeg,
      elevationDeg,
      frequencyHz: radar.frequency_ghz * 1e9,
      polarization: radar.polarization,
      earthRadiusM,
      terrain: await terrain.along(azimuthDeg, reachM),
      refractivity: atmosphere.along(site, azimuthDeg, reachM),
    }),
    close: () => terrain.close(),
  };
}
