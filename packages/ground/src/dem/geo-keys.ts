import { InputError, messageOf, type Warn } from '@anaprop/core';
import { type Crs, crsOfDefinition, METRES_PER_FOOT, REPROJECT, unplaceable, WGS84 } from './crs.ts';
import { hasOffsetDatum, misplacedProjection, namedDatumOf } from './epsg.ts';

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
const UNITS_M: Record<number, number> = { 9001: 1, 9002: METRES_PER_FOOT, 9003: 1200 / 3937 };

/** WGS 84 in two and three dimensions, NAD83 and ETRS89. They agree to about 2 m, and need no library. */
const LIKE_WGS84 = [4326, 4979, 4269, 4258];

const isCode = (value: unknown) => value !== undefined && value !== 0 && value !== USER_DEFINED;

export function crsOfEpsg(code: number, file: string, warn: Warn): Promise<Crs> {
  return LIKE_WGS84.includes(code)
    ? Promise.resolve(WGS84)
    : convert(new Map([[GEO_KEY.projectedCrs, code]]), file, warn);
}

/** The system that the keys name, or undefined if they name none. */
export async function crsOfGeoKeys(keys: GeoKeys, file: string, warn: Warn): Promise<Crs | undefined> {
  const states = (...ids: number[]) => ids.some((id) => isCode(keys.get(id)));
  const model = keys.get(GEO_KEY.modelType);
  if (model !== GEOGRAPHIC && states(GEO_KEY.projectedCrs, GEO_KEY.projection, GEO_KEY.projectionMethod)) {
    return convert(keys, file, warn);
  }
  if (model === PROJECTED || model === USER_DEFINED) return undefined;
  if (LIKE_WGS84.includes(Number(keys.get(GEO_KEY.geographicCrs)))) return WGS84;
  const hasDatum = states(GEO_KEY.geographicCrs, GEO_KEY.datum, GEO_KEY.ellipsoid, GEO_KEY.semiMajorAxis);
  return hasDatum ? convert(keys, file, warn) : undefined;
}

async function convert(keys: GeoKeys, file: string, warn: Warn): Promise<Crs> {
  const horizontal = horizontalKeysOf(keys);
  const { proj4, errors, isGCS, conversionParameters } = await toProj4(horizontal, file);
  // A projection that the file spells out does have a geographic system beneath it.
  const faults = Object.entries(errors)
    .filter(([name]) => name !== 'bothGCSAndPCSAreSet')
    .map(([name, value]) => `${name} ${String(value)}`);
  if (isGCS && conversionParameters.x !== 1) faults.push('angles not in degrees');
  if (faults.length > 0)
    throw new InputError(`Its coordinate system is not known (${faults.join(', ')}).`, REPROJECT, { file });
  const codes = [keys.get(GEO_KEY.projectedCrs), keys.get(GEO_KEY.geographicCrs)].map(Number);
  const misplaced = misplacedProjection(
    proj4,
    codes[0]!,
    horizontal.get(GEO_KEY.projectionMethod) as number | undefined,
  );
  if (misplaced) throw unplaceable(file, misplaced);
  // A GeoTIFF puts easting first, whatever order its system declares.
  let definition = proj4.replace(/ \+axis=(en|ne)u?\b/, '');
  // The unit of an EPSG system is in the definition already, and that of any other is left beside it.
  if (conversionParameters.x !== 1 && !definition.includes('+to_meter'))
    definition += ` +to_meter=${conversionParameters.x}`;
  if (keys.has(GEO_KEY.toWgs84)) return crsOfDefinition(definition, 'known', file, warn);
  const datum = codes.map(namedDatumOf).find(Boolean);
  if (datum) return crsOfDefinition(`${definition.replace(/ \+towgs84=\S+/, '')} +datum=${datum}`, 'known', file, warn);
  return crsOfDefinition(definition, codes.some(hasOffsetDatum) ? 'unknown' : undefined, file, warn);
}

/** The keys of the horizontal system, in the form in which the library reads them rightly. */
function horizontalKeysOf(keys: GeoKeys): GeoKeys {
  const horizontal = new Map([...keys].filter(([id]) => id < GEO_KEY.verticalCrs));
  // Given both codes, it would take the geographic one.
  if (isCode(keys.get(GEO_KEY.projectedCrs))) horizontal.delete(GEO_KEY.geographicCrs);
  return horizontal;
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
  const stated = UNITS_M[Number(keys.get(GEO_KEY.verticalUnits))];
  if (code === USER_DEFINED || isEllipsoidal) return stated;
  const system = new Map([
    [GEO_KEY.geographicCrs, 4326],
    [GEO_KEY.verticalCrs, code],
  ]);
  const { errors, conversionParameters } = await toProj4(system, file);
  if (Object.keys(errors).length > 0) return stated;
  return stated === undefined ? conversionParameters.z : stated * Math.sign(conversionParameters.z);
}
