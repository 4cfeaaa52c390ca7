/* Reading a terrain profile at a range. */
import { interpolate, intervalOf } from '@anaprop/core';
import type { Surface, TerrainProfile } from '@anaprop/ground';

export function groundAtM(terrain: TerrainProfile, rangeM: number): number {
  return interpolate(terrain.rangesM, terrain.heightsM, rangeM);
}

export function surfaceAt({ rangesM, surfaces }: TerrainProfile, rangeM: number): Surface {
  return surfaces[rangeM >= rangesM.at(-1)! ? rangesM.length - 1 : intervalOf(rangesM, rangeM)]!;
}
