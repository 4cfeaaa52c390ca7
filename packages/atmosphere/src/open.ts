import { InputError, type Place, type Warn } from '@anaprop/core';
import type { Atmosphere } from './atmosphere.ts';
import { evaporationDuctAtmosphere, exponentialAtmosphere, gradientAtmosphere, profileAtmosphere } from './formulas.ts';
import { InterpolatedAtmosphere } from './interpolated.ts';
import type { Interpolator } from './interpolator.ts';
import { Network } from './network.ts';
import { openStations, type StationSettings } from './soundings/stations.ts';
import { blendSurface } from './surface.ts';

export interface AtmosphereContext {
  /** The radar's antenna. */
  readonly site: Place & { readonly heightM: number };
  readonly earthRadiusM: number;
  /** The soundings' absolute paths. */
  readonly files: readonly string[];
  /** Needed for soundings. */
  readonly interpolator?: Interpolator;
  readonly warn: Warn;
}

interface SoundingSettings extends StationSettings {
  type: 'soundings';
  interpolator?: { type?: string };
}

type AtmosphereSettings =
  | { type: 'exponential'; surface_n_units: number; scale_height_km: number }
  | { type: 'gradient'; surface_m_units: number; m_units_per_km: number }
  | { type: 'profile'; heights_m: number[]; m_units: number[] }
  | { type: 'evaporation-duct'; duct_height_m: number; surface_m_units: number }
  | SoundingSettings;

/** Opens a scenario's `atmosphere`, which has passed its schema and has its defaults filled in. */
export async function openAtmosphere(
  checked: { readonly type: string; readonly [option: string]: unknown },
  context: AtmosphereContext,
): Promise<Atmosphere> {
  const settings = checked as AtmosphereSettings;
  const { earthRadiusM, warn } = context;
  switch (settings.type) {
    case 'exponential':
      return exponentialAtmosphere(settings.surface_n_units, settings.scale_height_km * 1000);
    case 'gradient':
      return gradientAtmosphere(settings.surface_m_units, settings.m_units_per_km / 1000, earthRadiusM);
    case 'profile':
      return profileAtmosphere(settings.heights_m, settings.m_units, earthRadiusM, warn);
    case 'evaporation-duct':
      return evaporationDuctAtmosphere(settings.duct_height_m, settings.surface_m_units, earthRadiusM);
    case 'soundings':
      return openSoundings(settings, context);
    default:
      throw new InputError(`There is no atmosphere of type "${checked.type}".`, 'Choose another type.', {
        key: 'atmosphere.type',
      });
  }
}

async function openSoundings(settings: SoundingSettings, context: AtmosphereContext): Promise<Atmosphere> {
  const { interpolator } = context;
  if (!interpolator || context.files.length === 0) throw new TypeError('Soundings need files and an interpolator.');
  const name = settings.interpolator?.type ?? 'unnamed';

  const stations = await openStations(settings, context);
  const soundings = new InterpolatedAtmosphere(new Network(stations), interpolator, name);
  if (!settings.surface) return soundings;

  const blend = blendSurface(settings.surface, soundings, context);
  return new InterpolatedAtmosphere(new Network(stations, blend), interpolator, name);
}
