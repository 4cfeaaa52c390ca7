/* A scenario's air, opened a second time with other soundings. Cross-validation withholds stations from a model so. */
import { atmosphereOf, type Atmosphere, type AtmosphereContext, type Station } from '@anaprop/atmosphere';
import type { Place } from '@anaprop/core';
import { FileStore } from '@anaprop/files';
import { atmosphereContext } from './plugins/create-atmosphere.ts';
import { createChosen } from './plugins/create.ts';
import type { Scenario } from './scenario.ts';

export interface Reopening {
  /** The place about which the air is loaded, and how far out. */
  readonly site: Place & { readonly heightM: number };
  readonly reachM: number;
  /** Gives the stations that the plugin gets when it asks for its soundings. `read` reads those that it asked for. */
  soundings(read: () => Promise<Station[]>): Promise<Station[]>;
}

/**
 * Opens the air for as long as `use` takes. It has no surface reading and no calibration, which both belong to the
 * radar's own site. Warnings are dropped, since the scenario has already given those that concern it.
 */
export async function withAirReopened<Outcome>(
  { settings, registry, directory }: Scenario,
  reopening: Reopening,
  use: (air: Atmosphere) => Outcome,
): Promise<Outcome> {
  const { site, reachM } = reopening;
  const typed = { ...settings.atmosphere };
  delete typed.surface;
  const store = new FileStore();
  const host = { directory, store, site, reachM, earthRadiusM: settings.earth_radius_km * 1000, warn: () => undefined };
  const context = atmosphereContext(registry, typed.type, host);
  const withholding: AtmosphereContext = {
    ...context,
    readSoundings: (choice, option) => reopening.soundings(() => context.readSoundings(choice, option)),
  };
  let air: Atmosphere | undefined;
  try {
    const { product } = await createChosen(registry, 'atmosphere', typed, withholding);
    air = atmosphereOf(product, site);
    await air.cover(reachM);
    return use(air);
  } finally {
    await air?.close();
    store.close();
  }
}
