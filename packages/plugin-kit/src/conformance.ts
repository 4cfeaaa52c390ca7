import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, isInputError, messageOf, PluginError, Registry } from '@anaprop/core';
import type { Place, PluginDefinition, PluginKind, Warn } from '@anaprop/core';
import { FileStore } from '@anaprop/files';
import type { PluginProducts } from '@anaprop/plugin';
import {
  createAtmosphereModel,
  createPlugin,
  createSoundingReaders,
  createTerrain,
  type SiteHost,
  type Typed,
} from '@anaprop/scenario';
import { Declined, TRIAL_REACH_M, TRIAL_SITE, type Check, type Trial } from './check.ts';
import { antennaChecks } from './suites/antenna.ts';
import { atmosphereChecks } from './suites/atmosphere.ts';
import { boundaryChecks } from './suites/boundary.ts';
import { interpolatorChecks } from './suites/interpolator.ts';
import { propagatorChecks } from './suites/propagator.ts';
import { soundingReaderChecks } from './suites/sounding-reader.ts';
import { terrainChecks } from './suites/terrain.ts';
import { trackerChecks } from './suites/tracker.ts';

const SUITES: { [Kind in PluginKind]: readonly Check<PluginProducts[Kind]>[] } = {
  antenna: antennaChecks,
  boundary: boundaryChecks,
  interpolator: interpolatorChecks,
  propagator: propagatorChecks,
  tracker: trackerChecks,
  atmosphere: atmosphereChecks,
  terrain: terrainChecks,
  'sounding-reader': soundingReaderChecks,
};

type Options = Readonly<Record<string, unknown>>;

export interface CheckResult {
  readonly name: string;
  /** `declined` where a propagator refused a case that it need not model, or warned of it, or a reader has no sample. */
  readonly outcome: 'passed' | 'declined' | 'failed';
  /** Why it did not pass. */
  readonly message: string | null;
}

/** One plugin, with one set of options. */
export interface Conformance {
  readonly kind: PluginKind;
  readonly name: string;
  readonly options: Options;
  readonly passed: boolean;
  readonly checks: readonly CheckResult[];
}

export interface ConformanceRequest {
  /** In place of the schema's `examples`, or of its defaults if it has none. */
  readonly options?: Options;
  /** Where the files that the options name are. */
  readonly directory: string;
  /** Where the radar stands, for an atmosphere or a terrain whose data cover only part of the earth. */
  readonly site?: Place;
  /** Files in a sounding reader's format, in place of those named `sample*` in the directory. */
  readonly samples?: readonly string[];
  readonly warn: Warn;
}

function ownOptions({ kind, name, optionsSchema }: PluginDefinition): Options[] {
  const { examples, required, properties } = optionsSchema;
  if (Array.isArray(examples) && examples.length > 0) return examples as Options[];
  const hasDefault = (key: string) => (properties as Record<string, Options | undefined> | undefined)?.[key]?.default;
  const missing = (Array.isArray(required) ? (required as string[]) : []).filter(
    (key) => hasDefault(key) === undefined,
  );
  if (missing.length === 0) return [{}];
  throw new InputError(
    `The ${kind} plugin "${name}" cannot be checked without ${missing.join(' and ')}.`,
    `Give --options "{ ${missing.map((key) => `${key}: …`).join(', ')} }", or add "examples" to its optionsSchema.`,
  );
}

function unpassed(name: string, error: unknown): CheckResult {
  const message = messageOf(error instanceof PluginError ? error.cause : error);
  return { name, outcome: error instanceof Declined ? 'declined' : 'failed', message };
}

async function runCheck(name: string, run: () => void | Promise<void>): Promise<CheckResult> {
  try {
    await run();
    return { name, outcome: 'passed', message: null };
  } catch (error) {
    return unpassed(name, error);
  }
}

/** The plugin is created as a scenario would create it, so the host's own guards are part of every check. */
async function createProduct(
  registry: Registry,
  plugin: PluginDefinition,
  typed: Typed,
  host: SiteHost,
): Promise<object> {
  if (plugin.kind === 'atmosphere') return createAtmosphereModel(registry, typed, host);
  if (plugin.kind === 'terrain') return createTerrain(registry, typed, host);
  if (plugin.kind === 'sounding-reader') return (await createSoundingReaders(new Registry([plugin]), host))[0]!;
  return (await createPlugin(registry, plugin.kind, typed, host)).product;
}

async function trialOf(
  registry: Registry,
  plugin: PluginDefinition,
  { samples, directory }: ConformanceRequest,
): Promise<Trial> {
  const builtIn = registry.list('sounding-reader').filter((reader) => registry.isBuiltIn(reader));
  const isLookedFor = !samples && plugin.kind === 'sounding-reader';
  const names = isLookedFor ? (await readdir(directory)).filter((name) => /^sample.*\./i.test(name)) : [];
  return {
    samples: samples ?? names.map((name) => join(directory, name)),
    isLastResort: builtIn.length > 1 && builtIn.at(-1) === plugin,
  };
}

async function runSuite(
  registry: Registry,
  plugin: PluginDefinition,
  options: Options,
  request: ConformanceRequest,
): Promise<CheckResult[]> {
  const creation = 'is created from its options';
  const site = { ...TRIAL_SITE, ...request.site };
  const store = new FileStore();
  const host = { directory: request.directory, store, site, earthRadiusM: 6_378_000, reachM: TRIAL_REACH_M };
  const products: { close?(): Promise<void> }[] = [];
  try {
    for (const warn of [request.warn, () => undefined]) {
      products.push(await createProduct(registry, plugin, { ...options, type: plugin.name }, { ...host, warn }));
    }
    const trial = await trialOf(registry, plugin, request);
    const results: CheckResult[] = [{ name: creation, outcome: 'passed', message: null }];
    for (const check of SUITES[plugin.kind] as readonly Check<unknown>[]) {
      results.push(await runCheck(check.name, () => check.run(products[0], products[1], site, trial)));
    }
    return results;
  } catch (error) {
    // Options that the user gave are the user's to mend, and not the plugin's fault.
    if (request.options && isInputError(error)) throw error;
    return [unpassed(creation, error)];
  } finally {
    for (const product of products) await product.close?.();
    store.close();
  }
}

/** Runs the conformance suite of a registered plugin's kind, once for each set of options. */
export async function checkPlugin(
  registry: Registry,
  plugin: PluginDefinition,
  request: ConformanceRequest,
): Promise<Conformance[]> {
  const reports: Conformance[] = [];
  for (const options of request.options ? [request.options] : ownOptions(plugin)) {
    const checks = await runSuite(registry, plugin, options, request);
    const passed = checks.every(({ outcome }) => outcome !== 'failed');
    reports.push({ kind: plugin.kind, name: plugin.name, options, passed, checks });
  }
  return reports;
}

const MARKS = { passed: 'ok      ', declined: 'declined', failed: 'FAILED  ' };

export function conformanceText({ kind, name, options, checks }: Conformance): string {
  const given = Object.keys(options).length > 0 ? ` with ${JSON.stringify(options)}` : '';
  const lines = checks.flatMap((check) => [
    `  ${MARKS[check.outcome]}  ${check.name}`,
    ...(check.message === null ? [] : [`            ${check.message}`]),
  ]);
  const counts = Object.keys(MARKS)
    .map((outcome) => [checks.filter((check) => check.outcome === outcome).length, outcome] as const)
    .filter(([count]) => count > 0);
  return [`${kind} ${name}${given}`, ...lines, `${counts.map((count) => count.join(' ')).join(', ')}.`, ''].join('\n');
}
