/** `anaprop/plugin`: all that a plugin needs. Whatever is exported here is promised for good. */
export type { AntennaPattern } from '@anaprop/antenna';
export type { Interpolator, StationSample, StationWeights } from '@anaprop/atmosphere';
export { complex, distanceM, InputError, LIGHT_SPEED_M_PER_S, PLUGIN_API_VERSION } from '@anaprop/core';
export type { Complex, InputLocation, Place, PluginContext, PluginKind, Warn } from '@anaprop/core';
export { fresnelReflection, materialSchemas } from '@anaprop/ground';
export type { BoundaryModel, Incidence, Material, Polarization, Surface, TerrainProfile } from '@anaprop/ground';
export type {
  BeamCut,
  BeamTracker,
  FieldColumn,
  GridSummary,
  March,
  Medium,
  PropagationProblem,
  Propagator,
  Source,
  Stop,
} from '@anaprop/propagation';
export type { Plugin, PluginProducts } from './kinds.ts';
