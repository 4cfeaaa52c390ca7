import { InputError, type Place, type Warn } from '@anaprop/core';
import type { Atmosphere } from './atmosphere.ts';
import { evaporationDuctAtmosphere, exponentialAtmosphere, gradientAtmosphere, profileAtmosphere } from './formulas.ts';
import type { Interpolator } from './interpolator.ts';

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

type AtmosphereSettings =
  | { type: 'exponential'; surface_n_units: number; scale_height_km: number }
  | { type: 'gradient'; surface_m_units: number; m_units_per_km: number }
  | { type: 'profile'; heights_m: number[]; m_units: number[] }
  | { type: 'evaporation-duct'; duct_height_m: number; surface_m_units: number };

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
    default:
      throw new InputError(`There is no atmosphere of type "${checked.type}".`, 'Choose another type.', {
        key: 'atmosphere.type',
      });
  }
}
