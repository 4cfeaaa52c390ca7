import geographiclib from 'geographiclib-geodesic';

// Geodesics on WGS 84: Karney, "Algorithms for geodesics", J. Geodesy 87 (2013).
const { WGS84 } = geographiclib.Geodesic;

/** A point on WGS 84, in degrees north and east. */
export interface Place {
  readonly latitude: number;
  readonly longitude: number;
}

/** The place that lies a ground range along the geodesic leaving `origin` at an azimuth. */
export function placeAt(origin: Place, azimuthDeg: number, rangeM: number): Place {
  const { lat2, lon2 } = WGS84.Direct(origin.latitude, origin.longitude, azimuthDeg, rangeM);
  return { latitude: lat2!, longitude: lon2! };
}

/** The geodesic's length, and its azimuth at `from` in [0°, 360°). */
export function geodesicBetween(from: Place, to: Place): { rangeM: number; azimuthDeg: number } {
  const { s12, azi1 } = WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude);
  return { rangeM: s12!, azimuthDeg: (azi1! + 360) % 360 };
}

/** The geodesic distance between two places. */
export function distanceM(from: Place, to: Place): number {
  return geodesicBetween(from, to).rangeM;
}
