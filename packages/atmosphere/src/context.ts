import type { SiteContext } from '@anaprop/core';
import type { Interpolator } from './interpolator.ts';
import type { AtmosphereModel } from './model.ts';
import type { StationSettings } from './soundings/stations.ts';
import type { Station } from './station.ts';
import type { SurfaceReading } from './surface.ts';

/** An interpolator plugin's name, with its options beside it. */
export interface InterpolatorChoice {
  readonly type: string;
  readonly [option: string]: unknown;
}

/** What the host offers an atmosphere plugin while it is being created. */
export interface AtmosphereContext extends SiteContext {
  /**
   * Reads soundings as `type: soundings` does, in every format that the host and its plugins know, and gives one
   * launch for each station.
   * @param option The option that holds the paths or globs, for messages. The default is `files`.
   */
  readSoundings(choice: StationSettings & { readonly files: readonly string[] }, option?: string): Promise<Station[]>;
  /** Creates one of the registered interpolators. */
  createInterpolator(choice: InterpolatorChoice): Promise<Interpolator>;
  /**
   * Spreads stations over the map, with `idw` unless another interpolator is chosen. A plugin that returns the result
   * as it is also gets the spread columns and cross-validation, which leave each station out in turn.
   */
  interpolateSoundings(
    stations: readonly Station[],
    options?: { readonly interpolator?: InterpolatorChoice; readonly surface?: SurfaceReading },
  ): Promise<AtmosphereModel>;
  /** The same air, brought to a reading at the radar. The change fades with height and distance, and makes no duct. */
  blendSurfaceReading(air: AtmosphereModel, reading: SurfaceReading): Promise<AtmosphereModel>;
}
