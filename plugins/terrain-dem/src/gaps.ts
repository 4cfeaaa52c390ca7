// What the user is told of ground that the files do not give.
import { InputError, type TerrainGap } from 'anaprop/plugin';
import type { Mosaic } from './mosaic.ts';
import { HIGHEST_COAST_M } from './zero-fill.ts';

/** Refuses a gap, or warns where taking it for sea looks like a mistake. */
export function gapHandler(mosaic: Mosaic, isSea: boolean, warnOnce: (message: string, topic: string) => void) {
  return (gap: TerrainGap): void => {
    if (!isSea) throw refusal(mosaic, gap);
    if (gap.rangeM === 0) {
      warnOnce(`The DEM has no height at ${gap.description}, so the radar is taken to be at sea.`, 'site');
    } else if (gap.heightBeforeM > HIGHEST_COAST_M) {
      const cliff = `${Math.round(gap.heightBeforeM)} m above the sea at ${gap.description}`;
      warnOnce(`The DEM ends ${cliff}. If the land goes on, add its tile.`, 'cliff');
    }
  };
}

function refusal(mosaic: Mosaic, { place, rangeM, description }: TerrainGap): InputError {
  const [point] = mosaic.points([place]);
  const holder = point!.startTile();
  const [uncovered, check] =
    rangeM === 0
      ? [`The DEM does not cover the ground at ${description}.`, "Check the radar's position"]
      : [`The DEM ends before the radial does: it does not cover ${description}.`, 'Shorten the radial'];
  return new InputError(
    holder ? `The DEM has no data at ${description}: ${holder.grid.file} is void there.` : uncovered,
    `${check}, add a file that covers the place, or set "outside: sea" under terrain if it is sea.`,
    { key: 'terrain.files' },
  );
}
