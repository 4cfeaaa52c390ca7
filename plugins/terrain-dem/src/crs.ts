import { InputError, messageOf, type Place, type Warn } from 'anaprop/plugin';

/** A round figure, for judging sizes. */
export const METRES_PER_DEG = 111_000;

export interface CrsContext {
  readonly file: string;
  readonly warn: Warn;
  /** What to do about a system that cannot be used. */
  readonly remedy: string;
}

/** A coordinate reference system. */
export interface Crs {
  /** The same for files that share the system. */
  readonly definition: string;
  /** The length of its unit, or undefined if it counts in degrees. */
  readonly unitM: number | undefined;
  /** Easting and northing, or longitude and latitude. They are NaN where the system does not reach. */
  project(place: Place): readonly [number, number];
  unproject(x: number, y: number): Place;
}

export const WGS84: Crs = {
  definition: 'WGS 84',
  unitM: undefined,
  project: ({ latitude, longitude }) => [longitude, latitude],
  unproject: (longitude, latitude) => ({ latitude, longitude }),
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
export async function crsOfDefinition(definition: string, shift: DatumShift, context: CrsContext): Promise<Crs> {
  const { file, warn, remedy } = context;
  const { default: proj4 } = await import('proj4');
  let converter;
  try {
    converter = proj4('WGS84', definition);
  } catch (error) {
    throw new InputError(`Its coordinate system cannot be read: ${messageOf(error).slice(0, 100)}.`, remedy, {
      file,
    });
  }
  const parsed = new proj4.Proj(definition) as Parsed;
  const { projName = 'unnamed', axis = 'enu' } = parsed;
  if (!PROJECTIONS.some((names) => names.test(projName.replaceAll(' ', '_'))) || /[ws]/.test(axis)) {
    throw unplaceable(context, projName);
  }
  if (shift ? shift === 'unknown' : !(Math.abs(parsed.a! - MODERN_AXIS_M) < 0.5)) {
    warn(
      `The shift from its datum to WGS 84 is not known, so the ground may lie up to hundreds of metres off. ${remedy}`,
    );
  }
  const convert = (direction: 'forward' | 'inverse', point: [number, number]): readonly [number, number] => {
    try {
      const [x, y] = converter[direction](point);
      return Number.isFinite(x + y) ? [x, y] : [NaN, NaN];
    } catch {
      return [NaN, NaN];
    }
  };
  return {
    definition,
    unitM: projName === 'longlat' ? undefined : (parsed.to_meter ?? 1),
    project: ({ latitude, longitude }) => convert('forward', [longitude, latitude]),
    unproject(x, y) {
      const [longitude, latitude] = convert('inverse', [x, y]);
      return { latitude, longitude };
    },
  };
}

export function unplaceable({ file, remedy }: CrsContext, projection: string): InputError {
  return new InputError(`Its projection (${projection}) cannot be placed with certainty.`, remedy, { file });
}
