import { resolve } from 'node:path';
import { ERRORS_FILE, FORMAT_VERSION, parseErrors, roundFor, type Manifest } from '@anaprop/result';
import type { Scenario } from '@anaprop/scenario';
import type { Build } from './build.ts';
import type { ResultFolder } from './folder/folder.ts';
import type { ResultCollector } from './collector.ts';
import { nameOfRadial } from './kinds/kind.ts';
import type { RunOptions, RunSummary } from './options.ts';

async function manifestOf(
  scenario: Scenario,
  collector: ResultCollector,
  build: Build,
  { raysOnly }: RunOptions,
): Promise<Manifest> {
  const { azimuthsDeg, elevationsDeg, echoTimesMs } = scenario.scan;
  const { kind, description, time = null } = scenario.atmosphere.source;
  const inputs = await scenario.inputs();
  // The manifest is the same wherever the scenario lies, and does not tell where that is.
  const relative = (message: string) =>
    inputs.reduce((text, { path }) => text.replaceAll(resolve(scenario.directory, path), () => path), message);
  return {
    format_version: FORMAT_VERSION,
    version: build.version,
    scenario: scenario.settings,
    scan: {
      azimuth_deg: azimuthsDeg.map((value) => roundFor('azimuth_deg', value)),
      elevation_deg: elevationsDeg.map((value) => roundFor('elevation_deg', value)),
      echo_time_ms: echoTimesMs.map((value) => roundFor('echo_time_ms', value)),
    },
    atmosphere: { kind, source: relative(description), time },
    ...(scenario.calibration && { calibration: scenario.calibration }),
    inputs,
    ...(raysOnly && { rays_only: true }),
    grid: collector.grid,
    warnings: [...scenario.warnings, ...collector.warnings].map(relative),
    notes: scenario.notes.map(relative),
    failures: collector.failures.map((failure) => ({ ...failure, cause: relative(failure.cause) })),
    files: [],
  };
}

/** Writes the final files. Nothing of an earlier result is touched until all of them are ready. */
export async function writeResult(
  scenario: Scenario,
  collector: ResultCollector,
  folder: ResultFolder,
  build: Build,
  options: RunOptions,
): Promise<RunSummary> {
  const { radials, reused, failures } = collector;
  if (failures.length === radials) {
    const { azimuth_deg, elevation_deg, cause } = failures[0]!;
    throw new Error(
      `Every radial failed, so no result was written. At ${nameOfRadial(azimuth_deg, elevation_deg)}: ${cause}`,
    );
  }
  for (const warning of collector.warnings) options.onWarning?.(warning);
  // The other files are made from errors.csv as a reader would see it, so that they all hold the same numbers.
  const result = {
    manifest: await manifestOf(scenario, collector, build, options),
    rows: [...parseErrors(collector.errorsLines(), ERRORS_FILE)],
  };

  async function* files() {
    const { dataFiles, reportFiles } = await import('@anaprop/output');
    yield { path: ERRORS_FILE, content: collector.errorsCsv };
    yield* dataFiles(result);
    if (options.report !== false) yield* reportFiles({ result, scenario, pictures: collector.pictures });
  }
  const manifest = await folder.publish(files(), result.manifest, options);
  return { radials, computed: radials - reused - failures.length, reused, failures, result: { ...result, manifest } };
}
