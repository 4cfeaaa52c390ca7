import { wrap360 } from './angles.ts';
import geographiclib from 'geographiclib-geodesic';
import { RAD_PER_DEG } from './constants.ts';

// Geodesics on WGS 84: Karney, "Algorithms for geodesics", J. Geodesy 87 (2013).
const { WGS84, LATITUDE, LONGITUDE } = geographiclib.Geodesic;

/** A point on WGS 84, in degrees north and east. */
export interface Place {
  readonly latitude: number;
  readonly longitude: number;
}

/** The geodesic that was last followed. Callers go along one radial at a time, and starting one costs more than a place. */
let last: (Place & { azimuthDeg: number; line: ReturnType<typeof WGS84.DirectLine> }) | undefined;

/** The place that lies a ground range along the geodesic leaving `origin` at an azimuth. */
export function placeAt(origin: Place, azimuthDeg: number, rangeM: number): Place {
  const { latitude, longitude } = origin;
  if (last?.azimuthDeg !== azimuthDeg || last.latitude !== latitude || last.longitude !== longitude) {
    last = { latitude, longitude, azimuthDeg, line: WGS84.DirectLine(latitude, longitude, azimuthDeg, rangeM) };
  }
  const { lat2, lon2 } = last.line.Position(rangeM, LATITUDE | LONGITUDE);
  return { latitude: lat2!, longitude: lon2! };
}

/** The geodesic's length, and its azimuth at `from` in [0°, 360°). */
export function geodesicBetween(from: Place, to: Place): { rangeM: number; azimuthDeg: number } {
  const { s12, azi1 } = WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude);
  return { rangeM: s12!, azimuthDeg: wrap360(azi1!) };
}

const EQUATOR_RADIUS_M = WGS84.a;
const ECCENTRICITY_SQUARED = WGS84.f * (2 - WGS84.f);
const POLAR_STRETCH = 1 / (1 - ECCENTRICITY_SQUARED);
const LONGEST_CHORD_M2 = 1e6 ** 2;

/** A place in earth-centred axes. */
interface Centred extends Place {
  readonly xM: number;
  readonly yM: number;
  readonly northM: number;
}

/** Callers measure to the same few places again and again, so the latest places are kept, by a hash. */
const centredPlaces = new Array<Centred | undefined>(1024).fill(undefined);

function centred({ latitude, longitude }: Place): Centred {
  const slot = (latitude * 104_729 + longitude * 7919) & (centredPlaces.length - 1);
  const known = centredPlaces[slot];
  if (known?.latitude === latitude && known.longitude === longitude) return known;
  const sine = Math.sin(latitude * RAD_PER_DEG);
  const normalM = EQUATOR_RADIUS_M / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
  const fromAxisM = normalM * Math.cos(latitude * RAD_PER_DEG);
  const xM = fromAxisM * Math.cos(longitude * RAD_PER_DEG);
  const yM = fromAxisM * Math.sin(longitude * RAD_PER_DEG);
  return (centredPlaces[slot] = { latitude, longitude, xM, yM, northM: (normalM * sine) / POLAR_STRETCH });
}

/**
 * The geodesic distance between two places. Interpolators ask for millions, so up to 1000 km it is taken as the arc of a
 * circle over the straight chord, which is many times quicker. That is right to 0.1 mm at 300 km and 3 cm at 1000 km.
 */
export function distanceM(from: Place, to: Place): number {
  return arcM(centred(from), centred(to));
}

/** Gives the `distanceM` from any place to each of some places that stay the same. It is quicker than asking for each. */
export function distancesTo(places: readonly Place[]): (from: Place) => number[] {
  const ends = places.map(centred);
  return (from) => arcsM(centred(from), ends);
}

function arcsM(start: Centred, ends: readonly Centred[]): number[] {
  const distancesM = new Array<number>(ends.length);
  for (let index = 0; index < ends.length; index++) distancesM[index] = arcM(start, ends[index]!);
  return distancesM;
}

function arcM(start: Centred, end: Centred): number {
  const riseM2 = (end.northM - start.northM) ** 2;
  const chordM2 = (end.xM - start.xM) ** 2 + (end.yM - start.yM) ** 2 + riseM2;
  if (!(chordM2 > 0 && chordM2 < LONGEST_CHORD_M2)) return geodesicBetween(start, end).rangeM;

  // On x² + y² + k·z² = a², the curvature along a unit tangent t is (1 + (k − 1)·t_z²) / √(a² + k·(k − 1)·z²).
  // It is taken halfway, where the tangent is parallel to the chord.
  const middleM = (start.northM + end.northM) / 2;
  const gradientM2 = EQUATOR_RADIUS_M ** 2 + POLAR_STRETCH * (POLAR_STRETCH - 1) * middleM ** 2;
  // This is the square of the chord over the circle's diameter.
  const ratio2 = (chordM2 + (POLAR_STRETCH - 1) * riseM2) ** 2 / (4 * gradientM2 * chordM2);
  // The arc is the diameter times the arcsine of that ratio, whose series needs four terms for 0.1 mm at 1000 km.
  return Math.sqrt(chordM2) * (1 + ratio2 * (1 / 6 + ratio2 * (3 / 40 + ratio2 * (15 / 336))));
}
