import type { Place, Warn } from '@anaprop/core';

/** What a level may report, in the units of its name. */
export interface Measurements {
  pressureHpa?: number;
  /** Above sea level. Geopotential, as a radiosonde reports it, unless the level gives N or M directly. */
  heightM?: number;
  geometricHeightM?: number;
  aboveGroundM?: number;
  temperatureC?: number;
  dewPointC?: number;
  depressionC?: number;
  vapourHpa?: number;
  humidityPercent?: number;
  mixingGPerKg?: number;
  specificGPerKg?: number;
  nUnits?: number;
  mUnits?: number;
}
export type Quantity = keyof Measurements;

/** One row of a file, without its missing values. */
export interface Level extends Measurements {
  line?: number;
  isSurface?: boolean;
}

/** One balloon's ascent, as its file gives it. */
export interface Launch {
  readonly file: string;
  /** Every name that the file has for the station, the best first. */
  readonly ids: readonly string[];
  /** The nominal time, or else the release. In milliseconds since 1970, UTC. */
  readonly timeMs?: number;
  readonly releaseMs?: number;
  readonly place?: Place;
  readonly elevationM?: number;
  /**
   * In the file's order. A record may hold 50,000 launches, so only a chosen one is parsed.
   * `note` takes a phrase about whatever was skipped or assumed.
   */
  levels(note: Warn): Level[];
}

/** A file, or an entry of an archive. It can be read once. */
export interface Source {
  readonly file: string;
  /** Its first bytes. */
  readonly head: Buffer;
  /** The same as text, or empty if they are not text. */
  readonly headText: string;
  bytes(): Promise<Uint8Array>;
  text(warn?: Warn): Promise<string>;
  /** For files too large to hold. */
  pieces(): AsyncIterable<string>;
}

export interface SoundingReader {
  /** Tells the format by content. */
  recognises(source: Source): boolean;
  launches(source: Source, warn: Warn): AsyncIterable<Launch>;
}

/** A place, unless either number is missing or is a code for that. */
export function placeOf(latitude: number | undefined, longitude: number | undefined): Place | undefined {
  if (latitude === undefined || longitude === undefined) return undefined;
  if (!(Math.abs(latitude) <= 90 && longitude >= -180 && longitude <= 360)) return undefined;
  return { latitude, longitude: longitude > 180 ? longitude - 360 : longitude };
}

/** The height of some ground on earth, and not a code for a missing one. */
export function elevationOf(heightM: number | undefined): number | undefined {
  return heightM !== undefined && heightM >= -500 && heightM <= 9000 ? heightM : undefined;
}
