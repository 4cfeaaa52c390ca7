import { InputError, messageOf, type Place, type Warn } from '@anaprop/core';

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

/** The semi-major axis of WGS 84 and GRS 80. All but a few datums on them are within metres of WGS 84. */
const MODERN_AXIS_M = 6_378_137;

/** The projections that proj4 places as PROJ does, by their names in PROJ strings and in well-known text. */
const PROJECTIONS = [
  /^(longlat|tmerc|utm|lcc|aea|laea|stere|sterea|merc|omerc|nzmg|sinu)$/,
  /^(Transverse_Mercator|Gauss_Kruger|Lambert_Conformal_Conic(_[12]SP)?|Lambert_Azimuthal_Equal_Area|Albers.*)$/i,
  /^((Double|Oblique)_Stereographic|Mercator_Auxiliary_Sphere|Hotine_Oblique_Mercator_Azimuth_Center)$/i,
];

/** What is known of the shift from a system's datum to WGS 84. Otherwise it is judged by the ellipsoid. */
export type DatumShift = 'known' | 'unknown' | undefined;

interface Parsed {
  projName?: string;
  a?: number;
  to_meter?: number;
  axis?: string;
}

/** The system of a PROJ string or of well-known text. */
export async function crsOfDefinition(definition: string, shift: DatumShift, file: string, warn: Warn): Promise<Crs> {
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
  if (!PROJECTIONS.some((names) => names.test(projName)) || /[ws]/.test(axis)) {
    throw unplaceable(file, projName);
  }
  if (shift ? shift === 'unknown' : !(Math.abs(parsed.a! - MODERN_AXIS_M) < 0.5)) {
    warn(
      `The shift from its datum to WGS 84 is not known, so the ground may lie up to hundreds of metres off. ${REPROJECT}`,
    );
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

export function unplaceable(file: string, projection: string): InputError {
  return new InputError(`Its projection (${projection}) cannot be placed with certainty.`, REPROJECT, { file });
}
