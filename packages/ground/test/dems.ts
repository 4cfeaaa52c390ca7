// Small elevation models, written from a formula, and the means to open them.
import { interpolate } from '@anaprop/core';
import { onTestFinished } from 'vitest';
import { openTerrain } from '../src/index.ts';

export async function openDem(files, site, options = {}) {
  const warnings = [];
  const terrain = await openTerrain({ type: 'dem', ...options }, { site, files, warn: (text) => warnings.push(text) });
  onTestFinished(() => terrain.close());
  return { terrain, warnings };
}

export const heightAt = (profile, rangeM) => interpolate(profile.rangesM, profile.heightsM, rangeM);
