/* An evaporation duct as gradients of N that take the place of the air's own near the sea, and whether to trust it. */
import { clamp, intervalOf, type Warn } from '@anaprop/core';
import type { Profile } from '../column.ts';
import { surfaceLayerOf, type SeaSurface, type SurfaceLayer } from './similarity.ts';

/** N falls this fast where M is level. */
const TRAPPING_N_UNITS_PER_M = -0.157;
/** Similarity describes the lowest tenth of the boundary layer, which over the sea is about this deep. */
const SURFACE_LAYER_M = 50;
const HIGHEST_DUCT_M = 100;
/** The duct's gradients hold in full up to this height, or to 1.5 duct heights, and fade out by twice as high. */
const LEAST_FULL_HEIGHT_M = 30;

export interface EvaporationDuct {
  /** The height of least M. It is 0 where M rises from the surface. */
  readonly heightM: number;
  /** Its own share of N. That is 0 at the last height, above which the air is unchanged. */
  readonly own: Profile;
  /** For the layer above each of those heights, how much of the gradient is the duct's and not the air's. */
  readonly weights: Float64Array;
}

/** Geometric near the surface, where N is logarithmic, and then close enough to place the duct's top within 2%. */
function levelsUpTo(topM: number, roughnessM: number): Float64Array {
  const levelsM = [0];
  for (let heightM = roughnessM; heightM < topM; heightM += Math.min(0.2 * heightM, Math.max(0.25, 0.03 * heightM))) {
    levelsM.push(heightM);
  }
  return Float64Array.from(levelsM);
}

function gradientsOf(layer: SurfaceLayer, levelsM: Float64Array): Float64Array {
  const nUnits = levelsM.map((heightM) => layer.nUnitsAt(heightM));
  return levelsM.slice(1).map((upperM, level) => (nUnits[level + 1]! - nUnits[level]!) / (upperM - levelsM[level]!));
}

/** It is undefined if M is still falling at the greatest height that a duct may have. */
function ductHeightM(layer: SurfaceLayer): number | undefined {
  const levelsM = levelsUpTo(HIGHEST_DUCT_M, layer.roughnessM);
  return levelsM[gradientsOf(layer, levelsM).findIndex((gradient) => gradient >= TRAPPING_N_UNITS_PER_M)];
}

function ductIn(layer: SurfaceLayer, heightM: number): EvaporationDuct {
  const fullM = Math.max(LEAST_FULL_HEIGHT_M, 1.5 * heightM);
  const heightsM = levelsUpTo(2 * fullM, layer.roughnessM);
  const weights = heightsM.map((levelM) => (1 + Math.cos(Math.PI * clamp(levelM / fullM - 1, 0, 1))) / 2);
  const gradients = gradientsOf(layer, heightsM);
  // Far above the Obukhov length the stable functions steepen again, which would make a second, false trapping layer.
  for (let level = 1; heightM > 0 && level < gradients.length; level++) {
    if (heightsM[level]! > heightM) gradients[level] = Math.max(gradients[level]!, gradients[level - 1]!);
  }
  const nUnits = new Float64Array(heightsM.length);
  for (let level = gradients.length - 1; level >= 0; level--) {
    nUnits[level] =
      nUnits[level + 1]! - weights[level]! * gradients[level]! * (heightsM[level + 1]! - heightsM[level]!);
  }
  return { heightM, own: { heightsM, nUnits }, weights };
}

/** Warns where the duct is doubtful. Where similarity gives no sound answer it warns, and returns nothing. */
export function evaporationDuctOf(sea: SeaSurface, warn: Warn): EvaporationDuct | undefined {
  const layer = surfaceLayerOf(sea);
  const heightM = layer && ductHeightM(layer);
  const warmerK = sea.air_temperature_c - sea.temperature_c;
  const reading = `The air in sea_surface is ${Math.abs(warmerK).toFixed(1)} °C ${warmerK > 0 ? 'warmer' : 'colder'} than the sea, in a wind of ${sea.wind_m_per_s} m/s.`;
  // The stability functions were measured up to about z/L = 1.
  const stabilityAt = (levelM: number) => Math.max(levelM, sea.height_m, 10) / (layer?.obukhovLengthM ?? 0);

  if (!layer || heightM === undefined || stabilityAt(0) > 2) {
    const why = stabilityAt(0) > 0 ? 'air this stable' : 'this weather';
    warn(
      `${reading} Similarity theory gives no sound answer for ${why}, so no evaporation duct is added. The real air may ` +
        'bend or trap low paths strongly: use a measured profile of its lowest 100 m.',
    );
    return undefined;
  }
  if (stabilityAt(heightM) > 1 || heightM > SURFACE_LAYER_M) {
    const why = stabilityAt(heightM) > 1 ? 'Air this stable' : 'A duct this deep';
    warn(
      `${reading} ${why} is at the limit of similarity theory, so the duct's height of ${heightM.toFixed(0)} m is ` +
        'unreliable. A small error in the readings changes it greatly.',
    );
  }
  return ductIn(layer, heightM);
}

/** What to add to a profile to take out the share of its own gradient that the duct replaces. */
export function withoutOwnGradient({ own, weights }: EvaporationDuct, { heightsM, nUnits }: Profile): Float64Array {
  const topM = own.heightsM.at(-1)!;
  const added = new Float64Array(heightsM.length);
  for (let level = intervalOf(heightsM, topM); level >= 0; level--) {
    const heightM = heightsM[level]!;
    const weight = heightM >= 0 && heightM < topM ? weights[intervalOf(own.heightsM, heightM)]! : 0;
    added[level] = added[level + 1]! + weight * (nUnits[level + 1]! - nUnits[level]!);
  }
  return added;
}
