import { InputError, type SiteContext } from 'anaprop/plugin';
import { unsupported } from './errors.ts';
import { asciiGridReader } from './formats/ascii-grid.ts';
import { dtedReader } from './formats/dted.ts';
import { geoTiffReader } from './formats/geotiff.ts';
import { srtmReader } from './formats/srtm.ts';
import { type GridContext, gridOf } from './grid.ts';
import type { DemReader, Grid, Source } from './reader.ts';
import { sourcesIn } from './sources.ts';

/** SRTM comes last, since it has no header to know it by. */
const READERS: readonly DemReader[] = [geoTiffReader, dtedReader, asciiGridReader, srtmReader];

/** What comes with a DEM and holds no heights. ASTER's `_num` counts the scenes behind each post. */
const COMPANION =
  /(\.(prj|xml|tfw|tiff?w|wld|msk|ovr|aux|rrd|num|swb|avg|min|max|mmm)|_num\.tif)$|(^|[/\\])(__MACOSX[/\\]|\._)/i;

const OTHER_FORMATS: readonly [RegExp, string][] = [
  [/^(CDF|\x89HDF)/, 'NetCDF or HDF'],
  [/^EHFA_HEADER/, 'an Erdas Imagine image'],
  [/^SQLite format/, 'a GeoPackage'],
  [/^(\x89PNG|\xff\xd8\xff|.{4}jP {2})/s, 'a PNG or JPEG image'],
];

/** Reads the header of every elevation model among these files. An archive may also hold other things. */
export async function openGrids(
  paths: readonly string[],
  host: Pick<SiteContext, 'openFiles'>,
  contextOf: (file: string) => GridContext,
): Promise<Grid[]> {
  const grids: Grid[] = [];
  for (const path of withoutCompanions(paths, (name) => name)) {
    const sources = withoutCompanions(await sourcesIn(path, host), ({ name }) => name);
    const before = grids.length;
    for (const source of sources) {
      const reader = READERS.find((candidate) => candidate.recognises(source));
      const context = contextOf(source.name);
      if (reader) grids.push(await gridOf(source, await reader.open(source, context), context));
    }
    if (grids.length === before) throw unknownFormat(path, sources);
  }
  return grids;
}

function withoutCompanions<Item>(items: readonly Item[], nameOf: (item: Item) => string): readonly Item[] {
  const kept = items.filter((item) => !COMPANION.test(nameOf(item)));
  return kept.length > 0 ? kept : items;
}

function unknownFormat(file: string, sources: readonly Source[]): InputError {
  const formats = 'GeoTIFF, SRTM .hgt, DTED or ESRI ASCII grid';
  for (const source of sources) {
    const head = source.head.toString('latin1');
    const other = OTHER_FORMATS.find(([signature]) => signature.test(head));
    if (other && (sources.length === 1 || !other[1].includes('JPEG'))) {
      return unsupported(source, `This is ${other[1]}, which cannot be read as terrain.`);
    }
    if (/^\s*<VRTDataset/.test(head)) {
      // GDAL would fill the gaps between its files with 0 m, which is sea, so no conversion is offered.
      const remedy = 'List the files that it is made of under terrain.files: they are joined as they are read.';
      return new InputError('This is a GDAL virtual raster, which cannot be read as terrain.', remedy, { file });
    }
    if (sources.length > 1) continue;
    if (/^\s*<(!doctype html|html|\?xml[^>]*>\s*<Error)/i.test(head)) {
      const remedy = 'The download failed or needs a login: fetch the file again.';
      return new InputError("This is a web page or a server's refusal, and holds no terrain.", remedy, { file });
    }
    return unsupported(source, `This is not a ${formats} file.`);
  }
  return new InputError(`The archive holds no ${formats} file.`, 'Unpack it, and give the elevation model itself.', {
    file,
  });
}
