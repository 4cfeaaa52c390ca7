// The paper's sector on a weather model, against the same sector on soundings. It needs the samples.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { timeSolving } from '../commands.js';
import { SECTOR } from '../scenarios.js';

const era5 = resolve(process.env.ANAPROP_SAMPLES ?? '', 'data/models/era5_pl_korea_2010101714.grb');

export const goals = { 'time on ERA5 over that on soundings': 'at most 1.5' };

export async function round() {
  if (!existsSync(era5)) return {};
  const soundings = await timeSolving(SECTOR);
  const model = await timeSolving({ ...SECTOR, atmosphere: { type: 'model', files: [era5] } });
  return {
    seconds: model.seconds,
    'time on ERA5 over that on soundings': model.seconds / soundings.seconds,
    'peak MB': model.megabytes,
  };
}
