// What the library geotiff-geokeys-to-proj4 lacks or gets wrong, as found by comparing its answers with PROJ's.

type Codes = readonly (number | readonly [first: number, last: number])[];

/** The library drops the datums of these national grids, but proj4 knows their shifts by name. */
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

/** The grids of southern Africa count west and south, which the library leaves out. */
const SOUTH_ORIENTED: Codes = [
  [2046, 2055],
  [22275, 22293],
  [29371, 29385],
];

/** Variants of projections, which the library silently treats as their plain form. */
const VARIANTS: Codes = [6201, 6202, 6966, 9311, 9895, 22700, 31300];

/**
 * The methods that the library translates rightly when a file spells out its own projection: transverse Mercator, the two
 * Lambert conics, Lambert azimuthal, Albers, oblique stereographic and sinusoidal.
 */
const TRUSTED_METHODS: Codes = [1, [8, 11], 16, 24];

/** The library loses Mercator's standard parallel and the oblique Mercator's origin. These systems need neither. */
const TRUSTED_MERCATORS: Codes = [3857, 3395, 2056, 21781];

/** The geographic systems of three dimensions, whose heights are above the ellipsoid, from EPSG's dataset v10.076. */
const GEOGRAPHIC_3D: Codes = [
  3823, 3888, 4017, 4040, 4074, 4080, 4327, 4329, 4339, 4341, 4343, 4345, 4347, 4349, 4351, 4353, 4355, 4357, 4359,
  4361, 4363, 4365, 4367, 4369, 4371, 4373, 4375, 4377, 4379, 4381, 4383, 4386, 4388, 4466, 4469, 4472, 4480, 4482,
  4557, 4883, 4885, 4887, 4889, 4891, 4893, 4895, 4898, 4900, 4907, 4909, 4921, 4923, 4925, 4927, 4929, 4931, 4933,
  4935, 4937, 4939, 4941, 4943, 4945, 4947, 4949, 4951, 4953, 4955, 4957, 4959, 4961, 4963, 4965, 4967, 4969, 4971,
  4973, 4975, 4977, 4979, 4981, 4983, 4985, 4987, 4989, 4991, 4993, 4995, 4997, 4999, 5012, 5245, 5251, 5263, 5323,
  5342, 5353, 5359, 5364, 5370, 5372, 5380, 5392, 5488, 5545, 5560, 5592, 5830, 5885, 6134, 6310, 6319, 6321, 6324,
  6364, 6667, 6705, 6782, 6979, 6982, 6986, 6989, 7034, 7036, 7038, 7040, 7042, 7072, 7085, 7087, 7135, 7138, 7372,
  7657, 7659, 7661, 7663, 7665, 7678, 7680, 7682, 7685, 7797, 7816, 7843, 7880, 7885, 7900, 7901, 7902, 7903, 7904,
  7905, 7906, 7907, 7908, 7909, 7910, 7911, 7912, 7915, 7917, 7919, 7921, 7923, 7925, 7927, 7929, 7931, 8085, 8231,
  8235, 8239, 8244, 8248, 8251, 8254, 8399, 8403, 8426, 8430, 8542, 8544, 8684, 8698, 8817, 8899, 8901, 8906, 8916,
  8918, 8920, 8922, 8924, 8926, 8928, 8930, 8932, 8934, 8936, 8938, 8940, 8942, 8944, 8946, 8948, 9002, 9005, 9008,
  9011, 9013, 9016, 9018, 9071, 9074, 9139, 9147, 9152, 9183, 9267, 9293, 9308, 9332, 9379, 9469, 9546, 9695, 9701,
  9754, 9776, 9778, 9781, 9783, 9893, 9989, 20040,
];

function isAmong(code: number, codes: Codes): boolean {
  return codes.some((entry) => (typeof entry === 'number' ? code === entry : code >= entry[0] && code <= entry[1]));
}

export function namedDatumOf(code: number): string | undefined {
  return Object.keys(NAMED_DATUMS).find((name) => isAmong(code, NAMED_DATUMS[name]!));
}

export function hasEllipsoidalHeight(code: number): boolean {
  return isAmong(code, GEOGRAPHIC_3D);
}

export function hasOffsetDatum(code: number): boolean {
  return isAmong(code, OFFSET_DATUMS);
}

/** The projection's name, if its definition cannot be trusted. */
export function misplacedProjection(definition: string, code: number, method: number | undefined): string | undefined {
  if (isAmong(code, SOUTH_ORIENTED)) return 'south-oriented transverse Mercator';
  if (isAmong(code, VARIANTS)) return `EPSG:${code}`;
  if (method !== undefined && !isAmong(method, TRUSTED_METHODS)) return `GeoTIFF method ${method}`;
  return isAmong(code, TRUSTED_MERCATORS) ? undefined : /\+proj=(o?merc)\b/.exec(definition)?.[1];
}
