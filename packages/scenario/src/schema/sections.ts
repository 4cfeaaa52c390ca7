import type { PluginKind } from '@anaprop/core';

/** A part of a scenario that is chosen by `type`, with its options beside it. */
export interface Section {
  /** A kind of plugin, or one of the two subjects whose types are fixed. */
  readonly subject: PluginKind | 'atmosphere' | 'terrain';
  readonly key: string;
  readonly description: string;
  readonly defaultType: string;
}

function section(subject: Section['subject'], key: string, defaultType: string, description: string): Section {
  return { subject, key, defaultType, description };
}

export const SECTIONS: Readonly<Record<Section['subject'], Section>> = {
  antenna: section('antenna', 'radar.antenna', 'gaussian', "The antenna's pattern in elevation"),
  atmosphere: section('atmosphere', 'atmosphere', 'exponential', 'The refractivity of the air'),
  interpolator: section('interpolator', 'atmosphere.interpolator', 'idw', 'How soundings are spread over the map'),
  terrain: section('terrain', 'terrain', 'sea', 'The height of the ground, and where it is sea'),
  boundary: section('boundary', 'ground', 'impedance', 'How the sea and the land reflect'),
  propagator: section('propagator', 'propagator', 'sspe', 'The solver that marches the field'),
  tracker: section('tracker', 'tracker', 'peak', 'How the beam is found in the field'),
};
