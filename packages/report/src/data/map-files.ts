/* The GeoTIFFs of a run: one for each elevation and each mapped column. */
import { clamp } from '@anaprop/core';
import {
  canHaveValues,
  COLUMNS,
  NUMBER_COLUMNS,
  QUALITIES,
  type ColumnarErrors,
  type ErrorColumn,
  type NumberColumn,
  type Manifest,
} from '@anaprop/result';
import { elevationTag, type OutputFile } from '../output-file.ts';
import { azimuthSpans, ringEdges } from '../scan/cells.ts';
import { apparentPoint, scanOf } from '../scan/sweep.ts';
import { Cube } from './cube.ts';
import { NODATA, writeGeotiff, type Band } from './geotiff.ts';
import { cellsOfPixels, mapRaster, paint } from './map-raster.ts';

const NO_QUALITY = 255;

/** A pixel holds its cell's own value. Blending would mix cells that can be trusted with those that cannot. */
export async function mapFiles(
  manifest: Manifest,
  errors: ColumnarErrors,
  signal?: AbortSignal,
): Promise<OutputFile[]> {
  const { azimuthsDeg, elevationsDeg, echoTimesMs } = scanOf(manifest);
  const edgesM = elevationsDeg.map((elevationDeg) =>
    ringEdges(echoTimesMs.map((echoTimeMs) => apparentPoint(manifest, elevationDeg, echoTimeMs).rangeM)),
  );
  const reachM = Math.max(...edgesM.map((edges) => edges.at(-1)!));
  const pixelM = reachM / clamp(3 * echoTimesMs.length, 300, 600);
  const raster = mapRaster(manifest.scenario.radar, azimuthSpans(azimuthsDeg), reachM, pixelM);
  const cube = new Cube(errors, [
    { name: 'elevation_deg', values: elevationsDeg },
    { name: 'azimuth_deg', values: azimuthsDeg },
    { name: 'echo_time_ms', values: echoTimesMs },
  ]);
  const room = new Float64Array(cube.size);
  const layers = mappedColumns(manifest, errors).map((name) => {
    const band = bandOf(name, raster.azimuths.length);
    return { name, band, values: new Float32Array(cube.arrange(name, band.nodata, room)) };
  });

  const files: OutputFile[] = [];
  // It has one more value than an elevation has cells, for the pixels outside the scan.
  const sweep = new Float64Array(azimuthsDeg.length * echoTimesMs.length + 1);
  const count = sweep.length - 1;
  for (const [elevation, elevationDeg] of elevationsDeg.entries()) {
    signal?.throwIfAborted();
    const cells = cellsOfPixels(raster, azimuthsDeg.length, edgesM[elevation]!);
    const maps = layers.map(async ({ name, band, values }) => {
      sweep.set(values.subarray(elevation * count, (elevation + 1) * count));
      sweep[count] = band.nodata;
      paint(band.pixels, cells, sweep);
      return { path: `maps/${name}_${elevationTag(elevationDeg)}.tif`, content: await writeGeotiff(band, raster) };
    });
    files.push(...(await Promise.all(maps)));
  }
  return files;
}

function mappedColumns(manifest: Manifest, errors: ColumnarErrors): ErrorColumn[] {
  const isMapped = (name: NumberColumn) => COLUMNS[name].mapped && canHaveValues(manifest, name);
  return [...NUMBER_COLUMNS.filter((name) => errors.columns.includes(name) && isMapped(name)), 'quality'];
}

/** Every elevation is painted on the same pixels, since fresh memory costs more than painting does. */
function bandOf(name: ErrorColumn, pixels: number): Band {
  if (name === 'quality') {
    const description = `quality: ${QUALITIES.map((quality, code) => `${code} ${quality}`).join(', ')}`;
    return { pixels: new Uint8Array(pixels), nodata: NO_QUALITY, description, unit: '' };
  }
  const { meaning: description, unit } = COLUMNS[name];
  return { pixels: new Float32Array(pixels), nodata: NODATA, description, unit };
}
