// Latitudes, longitudes and elevations as people write them. A text is understood whole, or not at all.
import { parseNumber, type Place } from '@anaprop/plugin';

export type Axis = 'latitude' | 'longitude';

const HEMISPHERES: readonly (readonly [RegExp, Axis, sign: number])[] = [
  [/^(?:n|north(?:ern)?|nord|norte)$/, 'latitude', 1],
  [/^(?:s|south(?:ern)?|s[uü]d|sur|sul)$/, 'latitude', -1],
  [/^(?:e|east(?:ern)?|este?|ost|leste)$/, 'longitude', 1],
  [/^(?:w|west(?:ern)?|ouest|oeste|ovest)$/, 'longitude', -1],
];
/** Words that may stand beside an angle and change nothing. */
const IDLE_WORD = /^(?:deg(?:rees?)?|decimal|dd|dms|min(?:utes?)?|sec(?:onds?)?|units?|hemisphere|positive|gps|wgs)$/;

export const isHemisphere = (word: string, axis: Axis): boolean =>
  HEMISPHERES.some(([pattern, its]) => its === axis && pattern.test(word.toLowerCase()));

/** Degrees north or east, from decimal degrees, radians, or degrees with minutes and seconds, and a sign or a hemisphere. */
export function parseDegrees(written: string, axis: Axis): number | undefined {
  const plain = parseNumber(written);
  if (plain !== undefined || written.length > 100) return plain;
  // An accountant's brackets make a number negative, and anyone else's do not.
  if (/^\([\d.,]+\)/.test(written)) return undefined;
  const text = written
    .replace(/[°º˚'"′″’”´:=_()[\]]/g, ' ')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\u2010-\u2013\u2212]/g, '-')
    .replace(/wgs[ -]?84/, ' ')
    .replace(/(\d)d ?([\d.]+)m(?: ?([\d.]+)s)?/, '$1 $2 $3 ')
    .replace(/(\d),(\d)/, '$1.$2')
    .replace(/(?<=\d)-(?=\d)/g, ' ');
  const words = text.match(/\p{L}+/gu)?.filter((word) => !IDLE_WORD.test(word)) ?? [];
  const parts = text
    .replace(/\p{L}+\.?/gu, ' ')
    .trim()
    .split(/\s+/);
  if (parts.length > 3 || !parts.every((part, at) => (at === 0 ? /^[+-]?[\d.]+$/ : /^[\d.]+$/).test(part)))
    return undefined;

  const [degrees = NaN, ...fractions] = parts.map((part) => Math.abs(parseNumber(part) ?? NaN));
  const isSexagesimal = fractions.every((part) => part < 60) && parts.slice(0, -1).every((part) => !part.includes('.'));
  const size = degrees + (fractions[0] ?? 0) / 60 + (fractions[1] ?? 0) / 3600;
  if (!isSexagesimal || Number.isNaN(size)) return undefined;
  const signed = parts[0]!.startsWith('-') ? -size : size;
  if (words.length === 1 && /^rad(?:ians?)?$/.test(words[0]!))
    return fractions.length === 0 ? (signed * 180) / Math.PI : undefined;

  const signs = words.map((word) => HEMISPHERES.find(([pattern, its]) => its === axis && pattern.test(word))?.[2]);
  if (signs.includes(undefined)) return undefined;
  // In `Latitude (deg N): 33.9 S` the heading only says which way is positive.
  return signs.includes(-1) ? -size : signed;
}

/** A place, unless either number is missing or is a code for that. */
export function placeOf(latitude: number | undefined, longitude: number | undefined): Place | undefined {
  if (latitude === undefined || longitude === undefined) return undefined;
  if (!(Math.abs(latitude) <= 90 && longitude >= -360 && longitude <= 360)) return undefined;
  return { latitude, longitude: longitude > 180 ? longitude - 360 : longitude < -180 ? longitude + 360 : longitude };
}

/** The height of some ground on earth, and not a code for a missing one. */
export function elevationOf(heightM: number | undefined): number | undefined {
  return heightM !== undefined && heightM >= -500 && heightM <= 9000 ? heightM : undefined;
}
