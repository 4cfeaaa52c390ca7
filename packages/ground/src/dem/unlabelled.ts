// What is taken for a file's coordinate system and unit of height when it states none.
import { InputError, type Warn } from '@anaprop/core';
import { type Crs, crsOfDefinition, METRES_PER_FOOT, WGS84 } from './crs.ts';
import { crsOfEpsg } from './geo-keys.ts';
import type { Lattice, ReaderContext, Source } from './reader.ts';

/** Datums on a modern ellipsoid that lie far from WGS 84, by their names in well-known text. */
const OFFSET_MODERN_DATUMS = /DATUM\["[^"]*(Israel|GGRS|Greek_Geodetic|Vietnam|VN.2000|KUDAMS|Kuwait_Utility|ST87)/i;

type Extent = Omit<Lattice, 'crs'> & { columns: number; rows: number };

/** The system of a file that states none: the scenario's, or its .prj file's, or degrees if the numbers allow. */
export async function crsOfUnlabelled(source: Source, extent: Extent, context: ReaderContext): Promise<Crs> {
  const { name: file } = source;
  const warn = context.warnOf(file);
  if (context.crs !== undefined) return crsOfEpsg(Number(context.crs.replace(/\D/g, '')), file, warn);
  const text = (await source.projectionText())?.trim();
  if (text) return crsOfProjectionText(text, file, warn);
  if (!fitsDegrees(extent)) {
    throw new InputError(
      `It states no coordinate system, and its corner (${extent.origin.join(', ')}) or spacing is not in degrees.`,
      'Name the system in terrain.crs, such as "crs: EPSG:32652", or put its .prj file beside it.',
      { file },
    );
  }
  warn('It states no coordinate system, and is taken to be in degrees on WGS 84. Set terrain.crs to say so.');
  return WGS84;
}

function crsOfProjectionText(text: string, file: string, warn: Warn): Promise<Crs> {
  if (!/^[A-Z_]+\s*\[/.test(text)) {
    throw new InputError('Its .prj file is not well-known text.', 'Name the system in terrain.crs.', { file });
  }
  if (/^GEOGCS\["(GCS_WGS_1984|WGS 84)"/.test(text)) return Promise.resolve(WGS84);
  const shift = text.includes('TOWGS84[') ? 'known' : OFFSET_MODERN_DATUMS.test(text) ? 'unknown' : undefined;
  return crsOfDefinition(text, shift, file, warn);
}

export function fitsDegrees({ origin, perColumn, perRow, columns, rows }: Extent): boolean {
  const far = (axis: 0 | 1) => origin[axis] + (columns - 1) * perColumn[axis] + (rows - 1) * perRow[axis];
  const within = (axis: 0 | 1, limit: number) => Math.max(Math.abs(origin[axis]), Math.abs(far(axis))) <= limit;
  return within(0, 361) && within(1, 91);
}

/** The unit of heights in a file that states none. Maps drawn in feet have their heights in either unit. */
export function metresPerHeightUnit(file: string, { unitM = 1 }: Crs, { heightUnit }: ReaderContext): number {
  if (heightUnit !== undefined) return heightUnit === 'ft' ? METRES_PER_FOOT : 1;
  if (Math.abs(unitM - METRES_PER_FOOT) > 0.001) return 1;
  throw new InputError(
    'Its map is in feet, and it does not say whether its heights are in feet or metres.',
    'Set terrain.height_unit to ft or m.',
    { file },
  );
}
