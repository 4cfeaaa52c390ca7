// The refusals that the formats share, and the GDAL commands that mend them.
import { InputError } from 'anaprop/plugin';

/** A file's name for messages, and the name by which GDAL opens it, which differs for a file in an archive. */
export interface Named {
  readonly name: string;
  readonly gdalName: string;
  /** The file or archive on disk. */
  readonly path: string;
}

export function damaged(file: string, cause: string): InputError {
  return new InputError(`The file is damaged or cut short: ${cause}.`, 'Download or export it again.', { file });
}

/** Refuses a way of storing values. The command keeps the values with their scale, unit, voids and place. */
export function unsupported(file: Named, problem: string): InputError {
  // Without NBITS, GDAL would copy an unusual width of sample from the source.
  const command = gdalCommand('gdal_translate -ot Float32 -co NBITS=32 -co TILED=YES -co COMPRESS=DEFLATE', file);
  return new InputError(problem, `Convert it, and use the result in its place: ${command}`, { file: file.name });
}

/**
 * Advice to warp a file to degrees. Left to itself, gdalwarp would fill the corners with 0 m, which is sea, and would
 * convert feet to metres while keeping the label "feet". So it is told to leave the values alone and to mark voids.
 * @param system The EPSG code of WGS 84 with the file's own kind of height.
 */
export function reprojection(file: Named, system: string): string {
  const options = `-t_srs EPSG:${system} -novshift -r bilinear -ot Float32 -dstnodata -32768 -co TILED=YES -co COMPRESS=DEFLATE`;
  return `Reproject it, and use the result in its place: ${gdalCommand(`gdalwarp ${options}`, file)}`;
}

function gdalCommand(start: string, { name, path, gdalName }: Named): string {
  const member = name.slice(path.length).replace(/[/\\]/g, '-');
  const stem = (text: string) => text.replace(/(\.[^./\\]*)?(\.gz)?$/i, '');
  return `${start} ${shellWord(gdalName)} ${shellWord(`${stem(path)}${stem(member)}-converted.tif`)}`;
}

/** Quotes a path, so that a shell takes it as one word and runs nothing that is in it. */
function shellWord(text: string): string {
  if (/^[\w./:+-]+$/.test(text)) return text;
  return process.platform === 'win32' ? `"${text}"` : `'${text.replaceAll("'", `'\\''`)}'`;
}
