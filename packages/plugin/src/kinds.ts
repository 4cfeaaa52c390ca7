import type { AntennaPattern } from '@anaprop/antenna';
import type { Interpolator } from '@anaprop/atmosphere';
import type { PluginDefinition, PluginKind } from '@anaprop/core';
import type { BoundaryModel } from '@anaprop/ground';
import type { BeamTracker, Propagator } from '@anaprop/propagation';

/** What each kind of plugin creates. */
export interface PluginProducts {
  interpolator: Interpolator;
  boundary: BoundaryModel;
  antenna: AntennaPattern;
  propagator: Propagator;
  tracker: BeamTracker;
}

/** A plugin of one kind, such as `Plugin<'antenna', { beamwidth_deg: number }>`. Bare `Plugin` is any of them. */
export type Plugin<Kind extends PluginKind = PluginKind, Options = never> = Kind extends PluginKind
  ? PluginDefinition<Kind, PluginProducts[Kind], Options>
  : never;
