import { InputError } from '@anaprop/core';
import { declaredDelimiter, DELIMITERS, splitLine, type Delimiter } from '@anaprop/files';
import { RANGE_COLUMNS, type RangeColumn } from '../plot.ts';

/** Which cells of a row hold the plot. */
export interface PlotColumns {
  readonly azimuth: number;
  readonly elevation: number;
  readonly range: number;
  readonly rangeColumn: RangeColumn;
}

export interface Header {
  readonly line: number;
  readonly delimiter: Delimiter;
  /** As the user wrote them. */
  readonly names: readonly string[];
  readonly columns: PlotColumns;
  /** How many lines of text stand above it. */
  readonly titleLines: number;
}

/** A header has one column from each of these. */
const WANTED: readonly (readonly string[])[] = [['azimuth_deg'], ['elevation_deg'], RANGE_COLUMNS];
const NAME_THEM = `Name the columns azimuth_deg, elevation_deg and one of ${RANGE_COLUMNS.join(', ')}.`;
const MAX_LINES_ABOVE = 1000;

/** `Azimuth (deg)`, `AZIMUTH [°]` and `azimuth_deg` are one name. */
export function plainName(name: string): string {
  return name
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll('°', 'deg')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** For each wanted column, the cells that name it. */
function matchesIn(names: readonly string[]) {
  const plainNames = names.map(plainName);
  return WANTED.map((choices) =>
    choices.flatMap((column) => {
      const wanted = plainName(column);
      return plainNames.flatMap((name, index) => (name === wanted ? [{ column, index }] : []));
    }),
  );
}

/** Where the plot is, if these cells are a header. */
export function plotColumnsOf(names: readonly string[]): PlotColumns | undefined {
  if (!names.some((name) => /azimuth/i.test(name.normalize('NFKC')))) return undefined;
  const [azimuth, elevation, range] = matchesIn(names).map((matches) => matches[0]);
  if (!azimuth || !elevation || !range) return undefined;
  const rangeColumn = range.column as RangeColumn;
  return { azimuth: azimuth.index, elevation: elevation.index, range: range.index, rangeColumn };
}

/** Looks for the header line by line. Its names also settle the delimiter, so no row needs to be seen first. */
export class HeaderFinder {
  private line = 0;
  private titleLines = 0;
  private nearest?: { line: number; missing: string[] };

  constructor(private readonly file: string) {}

  /** Takes the next line, and gives the header if this is it. */
  offer(text: string): Header | undefined {
    if (++this.line > MAX_LINES_ABOVE) throw this.notFound();
    if (/^[\s,;]*$/.test(text) || declaredDelimiter(text)) return undefined;
    for (const delimiter of DELIMITERS) {
      // Between spaces a leading # marks a comment, as NumPy writes its headers. Elsewhere it may name a column.
      const names = splitLine(delimiter === ' ' ? text.replace(/^# +/, '') : text, delimiter);
      const columns = this.check(names);
      if (columns) return { line: this.line, delimiter, names, columns, titleLines: this.titleLines };
    }
    this.titleLines++;
    return undefined;
  }

  notFound(): InputError {
    const { file, nearest } = this;
    if (nearest) {
      return new InputError(`The header lacks ${nearest.missing.join(' and ')}.`, NAME_THEM, {
        file,
        line: nearest.line,
      });
    }
    const problem = this.titleLines === 0 ? 'There is nothing to read.' : 'No header names the columns of the plots.';
    return new InputError(problem, NAME_THEM, { file });
  }

  private check(names: string[]): PlotColumns | undefined {
    const matches = matchesIn(names);
    const missing = ['azimuth_deg', 'elevation_deg', 'a range'].filter((_, index) => matches[index]!.length === 0);
    if (missing.length < (this.nearest?.missing.length ?? WANTED.length)) this.nearest = { line: this.line, missing };
    if (missing.length > 0) return undefined;

    const rivals = matches.find((found) => found.length > 1)?.map(({ index }) => `"${names[index]!.trim()}"`);
    if (!rivals) return plotColumnsOf(names);
    throw new InputError(
      `The columns ${rivals.join(' and ')} give the same quantity.`,
      'Rename all but the one to be used; the others will still be copied.',
      { file: this.file, line: this.line },
    );
  }
}
