// Where geotiff-geokeys-to-proj4 departs from the EPSG dataset, as found by comparing its answers with PROJ's.

type Codes = readonly (number | readonly [first: number, last: number])[];

/** It drops the datums of these national grids, and proj4 knows their shifts by name. */
const NAMED_DATUMS: Record<string, Codes> = {
  osgb36: [4277, 27700],
  amersfoort: [4289, 28992],
  ch1903: [4149, 4150, 2056, 21781],
  potsdam: [4314, [31466, 31469]],
  hermannskogel: [4312, [31254, 31259], 31287],
  ire65: [4299, 4300, 29902, 29903],
  nzgd49: [4272, 27200],
  ggrs87: [4121, 2100],
};

/** On a modern ellipsoid and yet far from WGS 84: Israel 1993, KUDAMS, ST87 Ouvéa and VN-2000. */
const OFFSET_DATUMS: Codes = [
  4141,
  2039,
  4319,
  31900,
  31901,
  4750,
  3164,
  4756,
  3405,
  3406,
  [5896, 5899],
  [6956, 6959],
  [9205, 9218],
];

/** The grids of southern Africa count west and south, and it leaves that out. */
const SOUTH_ORIENTED: Codes = [
  [2046, 2055],
  [22275, 22293],
  [29371, 29385],
];

/** Variants of a projection, which it takes for the plain one. */
const VARIANTS: Codes = [6201, 6202, 6966, 9311, 9895, 22700, 31300];

/**
 * The methods that it translates rightly when a file spells out its own projection: transverse Mercator, the two
 * Lambert conics, Lambert azimuthal, Albers, oblique stereographic and sinusoidal.
 */
const SOUND_METHODS: Codes = [1, [8, 11], 16, 24];

/** It loses Mercator's standard parallel and the oblique Mercator's kind of origin. These need neither. */
const SOUND_MERCATORS: Codes = [3857, 3395, 2056, 21781];

function isAmong(code: number, codes: Codes): boolean {
  return codes.some((entry) => (typeof entry === 'number' ? code === entry : code >= entry[0] && code <= entry[1]));
}

export function namedDatumOf(code: number): string | undefined {
  return Object.keys(NAMED_DATUMS).find((name) => isAmong(code, NAMED_DATUMS[name]!));
}

export function hasOffsetDatum(code: number): boolean {
  return isAmong(code, OFFSET_DATUMS);
}

/** The projection's name, if its definition cannot be trusted. */
export function misplacedProjection(definition: string, code: number, method: number | undefined): string | undefined {
  if (isAmong(code, SOUTH_ORIENTED)) return 'south-oriented transverse Mercator';
  if (isAmong(code, VARIANTS)) return `EPSG:${code}`;
  if (method !== undefined && !isAmong(method, SOUND_METHODS)) return `GeoTIFF method ${method}`;
  return isAmong(code, SOUND_MERCATORS) ? undefined : /\+proj=(o?merc)\b/.exec(definition)?.[1];
}
