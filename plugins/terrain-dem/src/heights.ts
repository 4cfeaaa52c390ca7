// What a file's heights are measured in, and from where.
import { InputError } from 'anaprop/plugin';

export const METRES_PER_FOOT = 0.3048;
export const METRES_PER_US_FOOT = 1200 / 3937;

/** The vertical part of a coordinate system. */
export interface HeightSystem {
  /** The length of its unit, if it states one. */
  readonly unitM?: number;
  /** Its values are positive downward. */
  readonly isDepth?: boolean;
  readonly isAboveEllipsoid?: boolean;
}

const UNITS_M: readonly [name: RegExp, metres: number][] = [
  [/^(m|met(er|re)s?|masl|gpm)$/, 1],
  [/^(f|ft|ftus|foot|feet)$/, METRES_PER_FOOT],
  [/^(dm|decimet(er|re)s?)$/, 0.1],
  [/^(cm|centimet(er|re)s?)$/, 0.01],
  [/^(mm|millimet(er|re)s?)$/, 0.001],
  [/^(km|kilomet(er|re)s?)$/, 1000],
];

/** The length of a unit such as "ft" or "metres above sea level", or undefined if the name is blank. */
export function metresPerNamedUnit(name: string, file: string): number | undefined {
  if (/^(|unknown|none|unspecified)$/i.test(name)) return undefined;
  const words = name.toLowerCase().split(/[^a-z]+/);
  const units = UNITS_M.filter(([pattern]) => words.some((word) => pattern.test(word)));
  // A number or a stroke makes another quantity of it, as in "0.1 m" or "m/s". A datum's year does not.
  const isPlain = !/\/|\bper\b|^[\d.]|\b[a-z]{1,2}[\^*]*-?\d\b/i.test(name);
  if (units.length === 1 && isPlain) return units[0]![1];
  const remedy = 'If they are heights, set terrain.height_unit to m or ft.';
  throw new InputError(`Its values are in "${name}", which is no known unit of height.`, remedy, { file });
}

export const isFoot = (unitM = 1) => Math.abs(unitM - METRES_PER_FOOT) < 0.001;

/** The EPSG code of WGS 84 in degrees, joined to a vertical system that has this unit and direction. */
export function wgs84With({ unitM, isDepth, isAboveEllipsoid }: HeightSystem): string {
  if (isAboveEllipsoid) return '4979';
  // These are the depths and heights from mean sea level, in feet and in metres.
  if (isDepth) return isFoot(unitM) ? '4326+8051' : '4326+5715';
  return isFoot(unitM) ? '4326+8050' : '4326';
}
