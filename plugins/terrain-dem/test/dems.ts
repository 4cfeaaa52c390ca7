// Small elevation models, written from a formula, and the means to open them.
import { join } from 'node:path';
import { interpolate, placeAt } from '@anaprop/core';
import { onTestFinished } from 'vitest';
import { scratch } from '../../../tools/testing/index.ts';
import { openTerrain } from './open-terrain.ts';

export * from './writers.ts';

export async function openDem(files, site, options = {}) {
  const warnings = [];
  const terrain = await openTerrain(options, { site, files, warn: (text) => warnings.push(text) });
  onTestFinished(() => terrain.close());
  return { terrain, warnings };
}

/** Opens files given by name and content. */
export function openFiles(files, site, options = {}) {
  const folder = scratch(files);
  return openDem(
    Object.keys(files).map((name) => join(folder, name)),
    site,
    options,
  );
}

export const heightAt = (profile, rangeM) => interpolate(profile.rangesM, profile.heightsM, rangeM);

/** The largest difference between a profile and `heightOf(longitude, latitude)` along the geodesic. */
export async function worstErrorM(terrain, site, azimuthDeg, reachM, heightOf) {
  const profile = await terrain.along(azimuthDeg, reachM);
  const errorsM = Array.from({ length: 1001 }, (_, index) => {
    const { latitude, longitude } = placeAt(site, azimuthDeg, (index * reachM) / 1000);
    return Math.abs(heightAt(profile, (index * reachM) / 1000) - heightOf(longitude, latitude));
  });
  return Math.max(...errorsM);
}
