/* The contract of a sounding-reader plugin. Everything here is public, through `anaprop/plugin`. */
import type { InputFile, Place, Warn } from '@anaprop/core';

/**
 * One level as a file reports it, with whatever is missing left out. The host sorts the levels, checks them against
 * physics, derives missing heights and pressures, and works out N from the first humidity in this list that it has.
 */
export interface ReportedLevel {
  pressureHpa?: number;
  /** Above sea level. It is geopotential, as a radiosonde reports it, unless the level gives N or M directly. */
  heightM?: number;
  /** Above sea level, as a GPS receiver reports it. */
  geometricHeightM?: number;
  aboveGroundM?: number;
  temperatureC?: number;
  dewPointC?: number;
  /** The temperature minus the dew point. */
  depressionC?: number;
  vapourHpa?: number;
  humidityPercent?: number;
  mixingGPerKg?: number;
  specificGPerKg?: number;
  nUnits?: number;
  mUnits?: number;
  /** The line of the file, from 1, for messages. */
  line?: number;
  /** Marks the reading at the ground. Levels at a higher pressure are then dropped. */
  isSurface?: boolean;
}

export type Quantity = Exclude<keyof ReportedLevel, 'line' | 'isSurface'>;

/** Where a reader found something, so that the user can check it. */
export interface ColumnTaken {
  readonly gives: Quantity | 'station' | 'time' | 'latitude' | 'longitude' | 'elevation';
  readonly heading: string;
  readonly unit?: string;
  /** The key under which the user named this column, if they did. */
  readonly namedAs?: string;
}

/** What one launch measured, and where. */
export interface Ascent {
  /** In the file's order. */
  readonly levels: readonly ReportedLevel[];
  readonly place?: Place;
  /** The ground at the station, above sea level. */
  readonly elevationM?: number;
  readonly columns?: readonly ColumnTaken[];
}

export interface LaunchContext {
  /** Takes a phrase about something routine, such as "skipped 3 rows of text". */
  readonly note: Warn;
  /** Takes a phrase about something that may make the answer wrong. */
  readonly warn: Warn;
  /** What the scenario says of the station. It replaces what the file says, which then need not be readable. */
  readonly place?: Place;
  readonly elevationM?: number;
}

/** Enough of a launch to choose it by. A file may hold 50,000, and only the chosen ones are read. */
export interface Launch {
  /** Every name that the file has for the station, the best first. Without any, it takes the file's name. */
  readonly ids?: readonly string[];
  /** The nominal time, or else the release, in milliseconds since 1970 UTC. */
  readonly timeMs?: number;
  readonly releaseMs?: number;
  read(context: LaunchContext): Ascent | Promise<Ascent>;
}

/**
 * A file of soundings, or one file from an archive. Its text is decoded from whatever encoding it was saved in, and
 * has `\n` for every line end. The text of an Excel workbook is its first sheet, with tabs between the cells.
 */
export interface SoundingFile extends InputFile {
  /** The start of its text, or empty if it is not text. */
  readonly headText: string;
  /** The whole text. A file of over 64 MB is refused. */
  text(): Promise<string>;
  /** The lines of a file of any size, some thousands at a time. The last is empty if the text ends with a line end. */
  lines(): AsyncIterable<string[]>;
  /** The lines from `first` to `last`, counted from 1, so that a launch need only remember where it lies. */
  linesAt(first: number, last: number): Promise<string[]>;
}

export interface SoundingReader {
  /** Tells the format by the file's content. It is asked about every file, so it must be quick and must not throw. */
  recognises(file: SoundingFile): boolean;
  /** @param columns The user's `atmosphere.columns` or `--column`, for a format that has named columns. */
  launches(file: SoundingFile, columns: Readonly<Record<string, string>>): AsyncIterable<Launch>;
}
