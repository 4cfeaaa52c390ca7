import type { PictureRequest, ReportSource } from '@anaprop/report';
import { ERRORS_FILE, FORMAT_VERSION, lazyResult, type Manifest } from '@anaprop/result';
import { surveySite, type Scenario } from '@anaprop/scenario';
import type { Build } from './build.ts';
import type { ResultFolder } from './folder/folder.ts';
import type { ResultCollector } from './collector.ts';
import { manifestBaseOf, refuseEmptyResult } from './manifest.ts';
import type { RunOptions, RunSummary } from './options.ts';

/** The part of a report that needs no rows. */
export type ReportSetting = Pick<ReportSource, 'site' | 'surroundings'>;

export async function prepareReport(scenario: Scenario, pictures: readonly PictureRequest[]): Promise<ReportSetting> {
  const { drawSurroundings, sectionsToDraw } = await import('@anaprop/report');
  const { scan, settings, calibration } = scenario;
  const site = await surveySite(scenario, sectionsToDraw(scan), pictures);
  return { site, surroundings: await drawSurroundings(site, { scenario: settings, calibration }, scan) };
}

/** Writes the final files. Nothing of an earlier result is touched until all of them are ready. */
export async function writeResult(
  scenario: Scenario,
  { collector, setting }: { collector: ResultCollector; setting?: ReportSetting },
  folder: ResultFolder,
  build: Build,
  options: RunOptions,
): Promise<RunSummary> {
  const { radials, reused, failures, errors } = collector;
  refuseEmptyResult(failures, radials);
  for (const warning of collector.warnings) options.onWarning?.(warning);
  const begun: Manifest = {
    format_version: FORMAT_VERSION,
    ...(await manifestBaseOf(scenario, build, collector)),
    ...(options.raysOnly && { rays_only: true }),
    grid: collector.grid,
    files: [],
  };

  async function* files() {
    const { errorsNetcdf, mapFiles, reportFiles } = await import('@anaprop/report');
    // Node's own threads compress the maps while this one writes the tables. If writing ends early, so do the maps.
    const writing = new AbortController();
    const stopMaps = () => writing.abort(options.signal?.reason);
    options.signal?.addEventListener('abort', stopMaps, { signal: writing.signal });
    const maps = mapFiles(begun, errors, writing.signal);
    // A failure of the maps is thrown when their turn comes.
    maps.catch(() => undefined);
    try {
      yield { path: ERRORS_FILE, content: collector.errorsCsv() };
      yield { path: 'errors.nc', content: errorsNetcdf(begun, errors) };
      yield* await maps;
    } finally {
      stopMaps();
    }
    if (!setting) return;
    const result = { manifest: begun, rows: errors.rowViews() };
    yield* reportFiles({ ...setting, result, pictures: collector.pictures }, options);
  }
  const manifest = await folder.publish(files(), begun, options);
  return {
    radials,
    computed: radials - reused - failures.length,
    reused,
    failures,
    result: lazyResult(manifest, errors),
  };
}
