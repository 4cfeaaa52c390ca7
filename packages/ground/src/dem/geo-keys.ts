import { InputError, messageOf, type Warn } from '@anaprop/core';
import { type Crs, crsOfDefinition, METRES_PER_FOOT, REPROJECT, WGS84 } from './crs.ts';

/** A GeoTIFF's numeric keys, by id. */
export type GeoKeys = ReadonlyMap<number, number | number[]>;

export const GEO_KEY = {
  modelType: 1024,
  rasterType: 1025,
  geographicCrs: 2048,
  datum: 2050,
  ellipsoid: 2056,
  semiMajorAxis: 2057,
  toWgs84: 2062,
  projectedCrs: 3072,
  projection: 3074,
  projectionMethod: 3075,
  verticalCrs: 4096,
  verticalUnits: 4099,
} as const;

const [PROJECTED, GEOGRAPHIC] = [1, 2];
const USER_DEFINED = 32767;
const VERTICAL_UNITS_M: Record<number, number> = { 9001: 1, 9002: METRES_PER_FOOT, 9003: 1200 / 3937 };

/** WGS 84 in two and three dimensions, NAD83 and ETRS89. They agree to about 2 m, and need no library. */
const LIKE_WGS84 = [4326, 4979, 4269, 4258];

/** geotiff-geokeys-to-proj4 drops the datum of these national grids, and proj4 knows their shifts by name. */
const DATUMS: Record<string, readonly number[]> = {
  osgb36: [4277, 27700],
  amersfoort: [4289, 28992],
  ch1903: [4149, 4150, 2056, 21781],
  potsdam: [4314, 31466, 31467, 31468, 31469],
  hermannskogel: [4312, 31254, 31255, 31256, 31257, 31258, 31259, 31287],
  rnb72: [4313, 31370],
  ire65: [4299, 4300, 29902, 29903],
  nzgd49: [4272, 27200],
  ggrs87: [4121, 2100],
};

export function crsOfEpsg(code: number, file: string, warn: Warn): Promise<Crs> {
  return LIKE_WGS84.includes(code)
    ? Promise.resolve(WGS84)
    : convert(new Map([[GEO_KEY.projectedCrs, code]]), file, warn);
}

/** The system that the keys name, or undefined if they name none. */
export async function crsOfGeoKeys(keys: GeoKeys, file: string, warn: Warn): Promise<Crs | undefined> {
  const states = (...ids: number[]) => ids.some((id) => ![0, USER_DEFINED].includes(Number(keys.get(id) ?? 0)));
  const model = keys.get(GEO_KEY.modelType);
  if (model !== GEOGRAPHIC && states(GEO_KEY.projectedCrs, GEO_KEY.projection, GEO_KEY.projectionMethod)) {
    return convert(keys, file, warn);
  }
  if (model === PROJECTED) return undefined;
  if (LIKE_WGS84.includes(Number(keys.get(GEO_KEY.geographicCrs)))) return WGS84;
  const hasDatum = states(GEO_KEY.geographicCrs, GEO_KEY.datum, GEO_KEY.ellipsoid, GEO_KEY.semiMajorAxis);
  return hasDatum ? convert(keys, file, warn) : undefined;
}

async function convert(keys: GeoKeys, file: string, warn: Warn): Promise<Crs> {
  const horizontal = new Map([...keys].filter(([id]) => id < GEO_KEY.verticalCrs));
  const { proj4, errors, isGCS, conversionParameters } = await toProj4(horizontal, file);
  // A projection that the file spells out does have a geographic system beneath it.
  const faults = Object.entries(errors)
    .filter(([name]) => name !== 'bothGCSAndPCSAreSet')
    .map(([name, value]) => `${name} ${String(value)}`);
  if (isGCS && conversionParameters.x !== 1) faults.push('angles not in degrees');
  if (faults.length > 0)
    throw new InputError(`Its coordinate system is not known (${faults.join(', ')}).`, REPROJECT, { file });
  const codes = [keys.get(GEO_KEY.projectedCrs), keys.get(GEO_KEY.geographicCrs)].map(Number);
  const datum = Object.keys(DATUMS).find((name) => DATUMS[name]!.some((code) => codes.includes(code)));
  // A GeoTIFF puts easting first, whatever order its system declares.
  const definition = proj4.replace(/ \+axis=(en|ne)u?\b/, '');
  const isUserShift = keys.has(GEO_KEY.toWgs84);
  return crsOfDefinition(
    datum && !isUserShift ? `${definition.replace(/ \+towgs84=\S+/, '')} +datum=${datum}` : definition,
    file,
    warn,
  );
}

async function toProj4(keys: GeoKeys, file: string) {
  const [{ globals }, library] = await Promise.all([import('geotiff'), import('geotiff-geokeys-to-proj4')]);
  const names: Record<number, string> = globals.geoKeyNames;
  try {
    return library.toProj4(Object.fromEntries([...keys].map(([id, value]) => [names[id] ?? id, value])));
  } catch (error) {
    throw new InputError(`Its coordinate system cannot be read: ${messageOf(error)}.`, REPROJECT, { file });
  }
}

/** The unit of height that the keys state, if they do. It is negative for depths. */
export async function metresPerVerticalUnit(keys: GeoKeys, file: string, warn: Warn): Promise<number | undefined> {
  const code = Number(keys.get(GEO_KEY.verticalCrs) ?? USER_DEFINED);
  // GeoTIFF 1.0 numbers heights above an ellipsoid from 5001 to 5033.
  const isEllipsoidal = code === 4979 || (code > 5000 && code <= 5033);
  if (isEllipsoidal || keys.get(GEO_KEY.geographicCrs) === 4979) {
    const remedy = 'Convert them: gdalwarp -t_srs EPSG:4326+5773 FILE dem.tif';
    warn(`Its heights are above the ellipsoid, which lies up to 100 m from sea level. ${remedy}`);
  }
  const stated = VERTICAL_UNITS_M[Number(keys.get(GEO_KEY.verticalUnits))];
  if (code === USER_DEFINED || isEllipsoidal) return stated;
  const system = new Map([
    [GEO_KEY.geographicCrs, 4326],
    [GEO_KEY.verticalCrs, code],
  ]);
  const { errors, conversionParameters } = await toProj4(system, file);
  if (Object.keys(errors).length > 0) return stated;
  return stated === undefined ? conversionParameters.z : stated * Math.sign(conversionParameters.z);
}
