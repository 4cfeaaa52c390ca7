import { InputError, messageOf, type Warn } from 'anaprop/plugin';
import { type Crs, type CrsContext, crsOfDefinition, unplaceable, WGS84 } from './crs.ts';
import { hasEllipsoidalHeight, hasOffsetDatum, misplacedProjection, namedDatumOf } from './epsg.ts';
import { type HeightSystem, METRES_PER_FOOT, METRES_PER_US_FOOT } from './heights.ts';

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
const UNITS_M: Record<number, number> = { 9001: 1, 9002: METRES_PER_FOOT, 9003: METRES_PER_US_FOOT };

/** WGS 84 in two and three dimensions, NAD83 and ETRS89. They agree to about 2 m, and need no library. */
const LIKE_WGS84 = [4326, 4979, 4269, 4258];

const isCode = (value: unknown) => value !== undefined && value !== 0 && value !== USER_DEFINED;

export function crsOfEpsg(code: number, context: CrsContext): Promise<Crs> {
  return LIKE_WGS84.includes(code) ? Promise.resolve(WGS84) : convert(new Map([[GEO_KEY.projectedCrs, code]]), context);
}

/** The system that the keys name, or undefined if they name none. */
export async function crsOfGeoKeys(keys: GeoKeys, context: CrsContext): Promise<Crs | undefined> {
  const states = (...ids: number[]) => ids.some((id) => isCode(keys.get(id)));
  const model = keys.get(GEO_KEY.modelType);
  if (model !== GEOGRAPHIC && states(GEO_KEY.projectedCrs, GEO_KEY.projection, GEO_KEY.projectionMethod)) {
    return convert(keys, context);
  }
  if (model === PROJECTED || model === USER_DEFINED) return undefined;
  if (LIKE_WGS84.includes(Number(keys.get(GEO_KEY.geographicCrs)))) return WGS84;
  const hasDatum = states(GEO_KEY.geographicCrs, GEO_KEY.datum, GEO_KEY.ellipsoid, GEO_KEY.semiMajorAxis);
  return hasDatum ? convert(keys, context) : undefined;
}

async function convert(keys: GeoKeys, context: CrsContext): Promise<Crs> {
  const { file, remedy } = context;
  const horizontal = horizontalKeysOf(keys);
  const { proj4, errors, isGCS, conversionParameters } = await toProj4(horizontal).catch((error: unknown) => {
    throw new InputError(`Its coordinate system cannot be read: ${messageOf(error)}.`, remedy, { file });
  });
  // A projection that the file spells out does have a geographic system beneath it.
  const faults = Object.entries(errors)
    .filter(([name]) => name !== 'bothGCSAndPCSAreSet')
    .map(([name, value]) => `${name} ${String(value)}`);
  if (isGCS && conversionParameters.x !== 1) faults.push('angles not in degrees');
  if (faults.length > 0)
    throw new InputError(`Its coordinate system is not known (${faults.join(', ')}).`, remedy, { file });
  const codes = [keys.get(GEO_KEY.projectedCrs), keys.get(GEO_KEY.geographicCrs)].map(Number);
  const misplaced = misplacedProjection(
    proj4,
    codes[0]!,
    horizontal.get(GEO_KEY.projectionMethod) as number | undefined,
  );
  if (misplaced) throw unplaceable(context, misplaced);
  // A GeoTIFF puts easting first, whatever order its system declares.
  let definition = proj4.replace(/ \+axis=(en|ne)u?\b/, '');
  // The unit of an EPSG system is in the definition already, and that of any other is left beside it.
  if (conversionParameters.x !== 1 && !definition.includes('+to_meter'))
    definition += ` +to_meter=${conversionParameters.x}`;
  if (keys.has(GEO_KEY.toWgs84)) return crsOfDefinition(definition, 'known', context);
  const datum = codes.map(namedDatumOf).find(Boolean);
  if (datum) return crsOfDefinition(`${definition.replace(/ \+towgs84=\S+/, '')} +datum=${datum}`, 'known', context);
  return crsOfDefinition(definition, codes.some(hasOffsetDatum) ? 'unknown' : undefined, context);
}

/** The keys of the horizontal system, in the form in which the library reads them rightly. */
function horizontalKeysOf(keys: GeoKeys): GeoKeys {
  const horizontal = new Map([...keys].filter(([id]) => id < GEO_KEY.verticalCrs));
  // Given both codes, it would take the geographic one.
  if (isCode(keys.get(GEO_KEY.projectedCrs))) horizontal.delete(GEO_KEY.geographicCrs);
  return horizontal;
}

async function toProj4(keys: GeoKeys) {
  const [{ globals }, library] = await Promise.all([import('geotiff'), import('geotiff-geokeys-to-proj4')]);
  const names: Record<number, string> = globals.geoKeyNames;
  return library.toProj4(Object.fromEntries([...keys].map(([id, value]) => [names[id] ?? id, value])));
}

/** What the keys say of heights. */
export async function heightsOfGeoKeys(keys: GeoKeys, warn: Warn): Promise<HeightSystem> {
  const code = Number(keys.get(GEO_KEY.verticalCrs));
  const unitM = UNITS_M[Number(keys.get(GEO_KEY.verticalUnits))];
  if (!keys.has(GEO_KEY.verticalCrs) || !isCode(code)) {
    return { unitM, isAboveEllipsoid: hasEllipsoidalHeight(Number(keys.get(GEO_KEY.geographicCrs))) };
  }
  // GeoTIFF 1.0 numbers heights above an ellipsoid from 5001 to 5033, and six sea levels from 5101 to 5106.
  if ((code > 5000 && code <= 5033) || hasEllipsoidalHeight(code)) return { unitM, isAboveEllipsoid: true };
  const system = await toProj4(
    new Map([
      [GEO_KEY.geographicCrs, 4326],
      [GEO_KEY.verticalCrs, code],
    ]),
  ).catch(() => undefined);
  if (system && Object.keys(system.errors).length === 0) {
    const { z } = system.conversionParameters;
    return { unitM: unitM ?? Math.abs(z), isDepth: z < 0 };
  }
  if (code < 5101 || code > 5106)
    warn(`Its vertical system, EPSG:${code}, is not known. Its heights are taken to be above sea level.`);
  return { unitM };
}
