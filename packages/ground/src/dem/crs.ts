import { InputError, messageOf, type Place, type Warn } from '@anaprop/core';
import { crsOfEpsg } from './geo-keys.ts';
import type { Lattice, ReaderContext, Source } from './reader.ts';

export const METRES_PER_FOOT = 0.3048;
export const REPROJECT = 'Reproject it: gdalwarp -t_srs EPSG:4326 -r bilinear FILE dem.tif';

/** A coordinate reference system. */
export interface Crs {
  /** The same for files that share the system. */
  readonly definition: string;
  /** The length of its unit, or undefined if it counts in degrees. */
  readonly unitM: number | undefined;
  /** Easting and northing, or longitude and latitude. They are NaN where the system does not reach. */
  project(place: Place): readonly [number, number];
}

export const WGS84: Crs = {
  definition: 'WGS 84',
  unitM: undefined,
  project: ({ latitude, longitude }) => [longitude, latitude],
};

/** The semi-major axis of WGS 84 and GRS 80. Datums on them are taken for WGS 84 unless they state a shift. */
const MODERN_AXIS_M = 6_378_137;

/** The projections whose answers from proj4 have been compared with PROJ's. */
const PROJECTIONS =
  /^(longlat|tmerc|utm|merc|lcc|aea|laea|stere|sterea|omerc|somerc|krovak|nzmg|sinu|cea|eqdc|poly|cass|(gauss.kruger|transverse.mercator|lambert.(conformal|azimuthal)|albers|polar.stereographic|(double|oblique).stereographic|mercator|hotine|stereographic.(north|south)).*)$/i;

interface Parsed {
  projName?: string;
  a?: number;
  to_meter?: number;
  axis?: string;
  datum_params?: unknown[];
}

/** The system of a PROJ string or of well-known text. */
export async function crsOfDefinition(definition: string, file: string, warn: Warn): Promise<Crs> {
  const { default: proj4 } = await import('proj4');
  let converter;
  try {
    converter = proj4('WGS84', definition);
  } catch (error) {
    throw new InputError(`Its coordinate system cannot be read: ${messageOf(error).slice(0, 100)}.`, REPROJECT, {
      file,
    });
  }
  const parsed = new proj4.Proj(definition) as Parsed;
  const { projName = 'unnamed', axis = 'enu' } = parsed;
  if (!PROJECTIONS.test(projName) || /[ws]/.test(axis)) {
    throw new InputError(`Its projection (${projName}, axes ${axis}) cannot be placed with certainty.`, REPROJECT, {
      file,
    });
  }
  if (!parsed.datum_params && !(Math.abs(parsed.a! - MODERN_AXIS_M) < 0.5)) {
    warn(`The shift from its datum to WGS 84 is not known, so the ground may lie hundreds of metres off. ${REPROJECT}`);
  }
  const project = ({ latitude, longitude }: Place): readonly [number, number] => {
    try {
      const [x = NaN, y = NaN] = converter.forward([longitude, latitude]);
      return Number.isFinite(x + y) ? [x, y] : [NaN, NaN];
    } catch {
      return [NaN, NaN];
    }
  };
  return { definition, unitM: projName === 'longlat' ? undefined : (parsed.to_meter ?? 1), project };
}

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
  return crsOfDefinition(text, file, warn);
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
