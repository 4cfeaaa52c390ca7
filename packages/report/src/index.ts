/* Whatever draws is loaded when it is called, so a run without a report loads none of it. */
import type * as CalibrationPage from './calibration/page.ts';
import type * as ComparisonMaps from './compare/maps.ts';
import type * as SideBySide from './compare/side-by-side.ts';
import type * as CoverageDiagram from './coverage/diagram.ts';
import type { CoverageSource } from './coverage/source.ts';
import type * as SinglePlots from './drawing/single-plots.ts';
import type * as Surroundings from './drawing/surroundings.ts';
import type { FigureFormats, OutputFile } from './output-file.ts';
import type { ReportSource } from './run/drawings.ts';
import type { SeriesSource } from './series/source.ts';

export { COMPARISON_COLUMNS, compareResults } from './compare/comparison.ts';
export type { COVER_COLUMNS } from './compare/coverage/comparison.ts';
export { describeComparison } from './compare/describe.ts';
export { errorsNetcdf } from './data/errors-netcdf.ts';
export { mapFiles } from './data/map-files.ts';
export { radialsToPicture, sectionsToDraw, type PictureRequest } from './scan/selection.ts';
export type { Headline, Moment } from './series/source.ts';
export type { OutputFile, ReportSource };

export const drawSurroundings: typeof Surroundings.drawSurroundings = async (...given) =>
  (await import('./drawing/surroundings.ts')).drawSurroundings(...given);

/** figures/, then report.html. */
export async function* reportFiles(source: ReportSource, formats: FigureFormats = {}): AsyncIterable<OutputFile> {
  yield* (await import('./run/report-files.ts')).reportFiles(source, formats);
}

/** The table, the maps, the outlines and the page of `coverage --out`. */
export async function* coverageFiles(source: CoverageSource, formats: FigureFormats = {}): AsyncIterable<OutputFile> {
  yield* (await import('./coverage/files.ts')).coverageFiles(source, formats);
}

/** The page of `series`, and its table of coverage. */
export async function* seriesFiles(source: SeriesSource): AsyncIterable<OutputFile> {
  yield* (await import('./series/files.ts')).seriesFiles(source);
}

/** Refuses a picture's name that is neither PNG nor SVG. A command calls it before its long work. */
export async function checkPlotPath(path: string): Promise<void> {
  (await import('./figures/index.ts')).checkFigurePath(path);
}

export const plotLoss: typeof SinglePlots.plotLoss = async (...given) =>
  (await import('./drawing/single-plots.ts')).plotLoss(...given);

export const plotCoverage: typeof CoverageDiagram.plotCoverage = async (...given) =>
  (await import('./coverage/diagram.ts')).plotCoverage(...given);

export const plotSounding: typeof SinglePlots.plotSounding = async (...given) =>
  (await import('./drawing/single-plots.ts')).plotSounding(...given);

export const plotComparison: typeof ComparisonMaps.plotComparison = async (...given) =>
  (await import('./compare/maps.ts')).plotComparison(...given);

export const plotSideBySide: typeof SideBySide.plotSideBySide = async (...given) =>
  (await import('./compare/side-by-side.ts')).plotSideBySide(...given);

/** Compares coverage folders, and draws them together. */
export const loadCoverComparison = () => import('./compare/coverage/index.ts');

export const calibrationPage: typeof CalibrationPage.calibrationPage = async (...given) =>
  (await import('./calibration/page.ts')).calibrationPage(...given);
