import { parseNumber } from '@anaprop/files';
import { elevationOf, placeOf, type Launch } from './reader.ts';
import { parseTime } from './times.ts';

/** Degrees, with a sign or a letter for the hemisphere. */
export function parseDegrees(text: string | undefined): number | undefined {
  const [, digits = '', hemisphere = ''] = /^([^°a-z]*?) ?°? ?([nsew]?)$/i.exec(text?.slice(0, 40).trim() ?? '') ?? [];
  const degrees = parseNumber(digits.replace(',', '.'));
  return degrees !== undefined && /[sw]/i.test(hemisphere) ? -Math.abs(degrees) : degrees;
}

/** What lines such as `Latitude: 36.03` say about a launch. */
export function readLabels(text: string): Pick<Launch, 'ids' | 'timeMs' | 'place' | 'elevationM'> {
  const labelled = (label: string, value: string): string | undefined =>
    new RegExp(`\\b(?:${label})(?:_deg|_m|_utc)?[ \\t]{0,80}[:=,;\\t][ \\t]{0,80}(${value})`, 'i').exec(text)?.[1];
  const degrees = (label: string) => parseDegrees(labelled(label, '[-+−]?\\d+(?:[.,]\\d+)?(?: ?°? ?[nsew]\\b)?'));
  const ids = [labelled('station(?:[ _](?:number|id))?', '\\w[\\w-]*'), labelled('station identifier', '\\w+')];
  const [elevation, foot] = labelled('elevation|elev', '[-−]?\\d+(?:\\.\\d+)?(?: ?f)?')?.split(/ ?(f)/i) ?? [];
  const elevationM = parseNumber(elevation ?? '');
  return {
    ids: ids.filter((id) => id !== undefined),
    timeMs: parseTime(labelled('time', '\\d[^\\n,;]*') ?? ''),
    place: placeOf(degrees('latitude|lat'), degrees('longitude|lon')),
    elevationM: elevationOf(elevationM !== undefined && foot ? elevationM * 0.3048 : elevationM),
  };
}
