import { InputError } from '@anaprop/core';
import { asciiGridReader } from './formats/ascii-grid.ts';
import { dtedReader } from './formats/dted.ts';
import { geoTiffReader } from './formats/geotiff.ts';
import { srtmReader } from './formats/srtm.ts';
import { type DemReader, type Grid, type ReaderContext, type Source, unsupported } from './reader.ts';
import { sourcesIn } from './sources.ts';

/** SRTM comes last, since it has no header to know it by. */
const READERS: readonly DemReader[] = [geoTiffReader, dtedReader, asciiGridReader, srtmReader];

/** What comes with a DEM and holds no heights. ASTER's `_num` counts the scenes behind each post. */
const COMPANION = /(\.(prj|xml|tfw|ovr|num|swb|avg|min|max|mmm)|_num\.tif)$|(^|[/\\])(__MACOSX[/\\]|\._)/i;

const OTHER_FORMATS: readonly [RegExp, string][] = [
  [/^(CDF|\x89HDF)/, 'NetCDF or HDF'],
  [/^\s*<VRTDataset/, 'a GDAL virtual raster'],
  [/^EHFA_HEADER/, 'an Erdas Imagine image'],
  [/^SQLite format/, 'a GeoPackage'],
  [/^(\x89PNG|\xff\xd8\xff|.{4}jP {2})/s, 'a PNG or JPEG image'],
];

/** Reads the header of every elevation model in these files. */
export async function openGrids(files: readonly string[], context: ReaderContext): Promise<Grid[]> {
  const grids: Grid[] = [];
  for (const file of withoutCompanions(files, (path) => path)) {
    const sources = withoutCompanions(await sourcesIn(file, context.storage), ({ name }) => name);
    const before = grids.length;
    for (const source of sources) {
      const reader = READERS.find((candidate) => candidate.recognises(source));
      if (reader) grids.push(await reader.open(source, context));
    }
    if (grids.length === before) throw unknownFormat(file, sources.length === 1 ? sources[0] : undefined);
  }
  return grids;
}

function withoutCompanions<Item>(items: readonly Item[], nameOf: (item: Item) => string): readonly Item[] {
  const kept = items.filter((item) => !COMPANION.test(nameOf(item)));
  return kept.length > 0 ? kept : items;
}

function unknownFormat(file: string, source: Source | undefined): InputError {
  const head = source?.head.toString('latin1') ?? '';
  const other = OTHER_FORMATS.find(([signature]) => signature.test(head));
  if (other) return unsupported(file, `This is ${other[1]}, which cannot be read as terrain.`);
  if (/^\s*<(!doctype html|html|\?xml[^>]*>\s*<Error)/i.test(head)) {
    const remedy = 'The download failed or needs a login: fetch the file again.';
    return new InputError("This is a web page or a server's refusal, and holds no terrain.", remedy, { file });
  }
  const formats = 'GeoTIFF, SRTM .hgt, DTED or ESRI ASCII grid';
  return unsupported(file, source ? `This is not a ${formats} file.` : `The archive holds no ${formats} file.`);
}
