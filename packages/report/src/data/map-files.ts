import { clamp } from '@anaprop/core';
import {
  COLUMNS,
  hasValues,
  NUMBER_COLUMNS,
  QUALITIES,
  type ErrorRow,
  type NumberColumn,
  type Result,
} from '@anaprop/result';
import { elevationTag, type OutputFile } from '../output-file.ts';
import { azimuthSpans, ringEdges } from '../scan/cells.ts';
import { scanOf, sweepsOf, type Sweep } from '../scan/sweep.ts';
import { NODATA, writeGeotiff, type Band } from './geotiff.ts';
import { cellsOfPixels, mapRaster, paint, type MapRaster } from './map-raster.ts';

const NO_QUALITY = 255;

/** The GeoTIFFs of each elevation. */
export async function mapFiles(result: Result): Promise<OutputFile[]> {
  const scan = scanOf(result.manifest);
  const sweeps = sweepsOf(result.rows, scan, result.manifest);
  const reachM = Math.max(...sweeps.map((sweep) => ringEdges(sweep.groundRangesM).at(-1)!));
  const pixelM = reachM / clamp(3 * scan.echoTimesMs.length, 300, 600);
  const raster = mapRaster(result.manifest.scenario.radar, azimuthSpans(scan.azimuthsDeg), reachM, pixelM);
  const columns = NUMBER_COLUMNS.filter((name) => COLUMNS[name].mapped && hasValues(result, name));
  // Every elevation is painted on the same pixels, since fresh memory costs more than painting does.
  const canvases = new Map(columns.map((name) => [name, new Float32Array(raster.azimuths.length)]));
  const files: OutputFile[] = [];
  for (const sweep of sweeps) files.push(...(await Promise.all(sweepMaps(sweep, canvases, raster))));
  return files;
}

/** A pixel holds its cell's own value. Blending would mix cells that can be trusted with those that cannot. */
function sweepMaps(
  sweep: Sweep<ErrorRow>,
  canvases: Map<NumberColumn, Float32Array>,
  raster: MapRaster,
): Promise<OutputFile>[] {
  const cells = cellsOfPixels(raster, sweep.azimuthsDeg.length, ringEdges(sweep.groundRangesM));
  const rows = [...sweep.rows.flat(), undefined];
  const file = async (name: string, band: Band) => ({
    path: `maps/${name}_${elevationTag(sweep.elevationDeg)}.tif`,
    content: await writeGeotiff(band, raster),
  });
  const errorMaps = [...canvases].map(([name, canvas]) => {
    const values = new Float32Array(rows.map((row) => row?.[name] ?? NODATA));
    const { meaning: description, unit } = COLUMNS[name];
    return file(name, {
      pixels: paint(canvas, cells, values),
      nodata: NODATA,
      description,
      unit,
    });
  });
  const codes = new Uint8Array(rows.map((row) => (row ? QUALITIES.indexOf(row.quality) : NO_QUALITY)));
  const description = `quality: ${QUALITIES.map((quality, code) => `${code} ${quality}`).join(', ')}`;
  const pixels = paint(new Uint8Array(cells.length), cells, codes);
  return [...errorMaps, file('quality', { pixels, nodata: NO_QUALITY, description, unit: '' })];
}
