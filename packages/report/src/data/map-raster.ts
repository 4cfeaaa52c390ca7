import { clamp, DEG_PER_RAD, distanceM, intervalOf, type Place } from '@anaprop/core';
import type { AzimuthSpan } from '../scan/cells.ts';
import { boxAround, offsetOfM, outlineOf, placeOf, sampleSmoothly, type Box, type Offset } from '../scan/plane.ts';
import type { Georeference } from './geotiff.ts';

/** A raster over a scan, with each pixel's place in that scan. All elevations share it. */
export interface MapRaster extends Georeference {
  readonly pixelM: number;
  readonly rangesM: Float32Array;
  /** The index of the azimuth, or −1 outside the sector. */
  readonly azimuths: Int32Array;
}

/** A pixel that a cell only touches takes that cell's value, or a point at the sector's very edge would get nodata. */
const HALF_DIAGONAL = Math.SQRT1_2;
const POLAR_LATITUDE = 80;

export function mapRaster(site: Place, spans: readonly AzimuthSpan[], reachM: number, pixelM: number): MapRaster {
  const outline = outlineOf(spans, reachM);
  const georeference = geographicGrid(site, outline, reachM, pixelM) ?? equidistantGrid(site, outline, pixelM);
  return rasterOn(georeference, site, spans, reachM, pixelM);
}

/** Finds each pixel of a given grid in the scan. */
export function rasterOn(
  georeference: Georeference,
  site: Place,
  spans: readonly AzimuthSpan[],
  reachM: number,
  pixelM: number,
): MapRaster {
  // The sampling reads a little beyond the grid's southern edge, which may be the pole.
  const placeAt = (longitude: number, latitude: number): Place =>
    latitude < -90 ? { longitude: longitude + 180, latitude: -180 - latitude } : { longitude, latitude };
  const { centre } = georeference;
  const [eastsM, northsM] = sampleSmoothly(georeference.box, { ...georeference, stride: 48 }, ([x, y]) =>
    centre === site ? [x, y] : offsetOfM(site, centre ? placeOf(centre, [x, y]) : placeAt(x, y)),
  ) as [Float64Array, Float64Array];

  const rangesM = new Float32Array(eastsM.length);
  const azimuths = new Int32Array(eastsM.length);
  const findAzimuth = azimuthFinder(spans);
  for (let pixel = 0; pixel < rangesM.length; pixel++) {
    const eastM = eastsM[pixel]!;
    const northM = northsM[pixel]!;
    const rangeM = Math.sqrt(eastM * eastM + northM * northM);
    rangesM[pixel] = rangeM;
    const slackDeg = (DEG_PER_RAD * HALF_DIAGONAL * pixelM) / rangeM;
    azimuths[pixel] = rangeM > reachM + pixelM ? -1 : findAzimuth(DEG_PER_RAD * Math.atan2(eastM, northM), slackDeg);
  }
  return { ...georeference, pixelM, rangesM, azimuths };
}

/** For each pixel, azimuth × rings + ring; or, outside the scan, the number of cells. */
export function cellsOfPixels(
  { rangesM, azimuths, pixelM }: MapRaster,
  azimuthCount: number,
  ringEdgesM: readonly number[],
) {
  const edgesM = Float64Array.from(ringEdgesM);
  const rings = edgesM.length - 1;
  const nearestM = edgesM[0]! - HALF_DIAGONAL * pixelM;
  const farthestM = edgesM[rings]! + HALF_DIAGONAL * pixelM;
  const cells = new Int32Array(azimuths.length).fill(azimuthCount * rings);
  for (let pixel = 0, ring = 0; pixel < cells.length; pixel++) {
    const rangeM = rangesM[pixel]!;
    if (azimuths[pixel]! < 0 || rangeM < nearestM || rangeM > farthestM) continue;
    // A pixel lies in the same ring as the one before, or in one nearby.
    while (ring > 0 && rangeM < edgesM[ring]!) ring--;
    while (ring + 1 < rings && rangeM >= edgesM[ring + 1]!) ring++;
    cells[pixel] = azimuths[pixel]! * rings + ring;
  }
  return cells;
}

/** Gives each pixel the value of its cell. */
export function paint<Pixels extends Float32Array | Uint8Array>(
  pixels: Pixels,
  cells: Int32Array,
  values: Float64Array,
): Pixels {
  for (let pixel = 0; pixel < pixels.length; pixel++) pixels[pixel] = values[cells[pixel]!]!;
  return pixels;
}

/** Finds the span that holds an azimuth, or else one within the slack of it, or else gives −1. */
function azimuthFinder(spans: readonly AzimuthSpan[]): (azimuthDeg: number, slackDeg: number) => number {
  const firstDeg = spans[0]![0];
  const startsDeg = Float64Array.from([...spans.map(([fromDeg]) => fromDeg - firstDeg), 360]);
  const endsDeg = Float64Array.from(spans, ([, toDeg]) => toDeg - firstDeg);
  let index = 0;
  return (azimuthDeg, slackDeg) => {
    const turn = (azimuthDeg - firstDeg) / 360;
    const turnedDeg = 360 * (turn - Math.floor(turn));
    // Most pixels lie in the same span as the one before.
    if (turnedDeg < startsDeg[index]! || turnedDeg >= startsDeg[index + 1]!) index = intervalOf(startsDeg, turnedDeg);
    const pastDeg = turnedDeg - endsDeg[index]!;
    const shortDeg = startsDeg[index + 1]! - turnedDeg;
    if (Math.min(pastDeg, shortDeg) > slackDeg) return -1;
    return pastDeg <= shortDeg ? index : (index + 1) % spans.length;
  };
}

/** Latitude and longitude, unless the scan crosses the antimeridian or nears a pole, where they do not make a box. */
function geographicGrid(site: Place, outline: Offset[], reachM: number, pixelM: number): Georeference | undefined {
  const nearerPole = { latitude: site.latitude < 0 ? -90 : 90, longitude: 0 };
  if (distanceM(site, nearerPole) < 2 * reachM) return undefined;
  const places = outline.map((offset) => placeOf(site, offset));
  const box = boxAround(places.map(({ longitude, latitude }) => [longitude, latitude]));
  if (box.east - box.west > 180 || Math.max(box.north, -box.south) > POLAR_LATITUDE) return undefined;

  // No pixel is larger than pixelM: a degree is longest nearest the equator, and never longer than this.
  const pixelHeight = pixelM / 111_700;
  const grid = gridOver(box, pixelHeight / Math.cos(clamp(0, box.south, box.north) / DEG_PER_RAD), pixelHeight);
  return grid.box.west < -180 || grid.box.east > 180 ? undefined : grid;
}

function equidistantGrid(site: Place, outline: Offset[], pixelM: number): Georeference {
  return { ...gridOver(boxAround(outline), pixelM, pixelM), centre: site };
}

/** Covers a box, with a border of empty pixels. */
function gridOver(box: Box, pixelWidth: number, pixelHeight: number): Georeference {
  const border = 2;
  const columns = Math.ceil((box.east - box.west) / pixelWidth) + 2 * border;
  const rows = Math.ceil((box.north - box.south) / pixelHeight) + 2 * border;
  const [west, north] = [box.west - border * pixelWidth, box.north + border * pixelHeight];
  return { columns, rows, box: { west, north, east: west + columns * pixelWidth, south: north - rows * pixelHeight } };
}
