import { InputError, isInputError, messageOf, PluginError } from '@anaprop/core';
import type { PluginDefinition, PluginKind, Registry, Warn } from '@anaprop/core';
import type { PluginProducts } from '@anaprop/plugin';
import { createPlugin } from '@anaprop/scenario';
import { Declined, type Check } from './check.ts';
import { antennaChecks } from './suites/antenna.ts';
import { boundaryChecks } from './suites/boundary.ts';
import { interpolatorChecks } from './suites/interpolator.ts';
import { propagatorChecks } from './suites/propagator.ts';
import { trackerChecks } from './suites/tracker.ts';

const SUITES: { [Kind in PluginKind]: readonly Check<PluginProducts[Kind]>[] } = {
  antenna: antennaChecks,
  boundary: boundaryChecks,
  interpolator: interpolatorChecks,
  propagator: propagatorChecks,
  tracker: trackerChecks,
};

type Options = Readonly<Record<string, unknown>>;

export interface CheckResult {
  readonly name: string;
  /** `declined` where a propagator refused a case that it need not model, or warned of it. */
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

function runCheck<Product>(check: Check<Product>, product: Product, twin: Product): CheckResult {
  try {
    check.run(product, twin);
    return { name: check.name, outcome: 'passed', message: null };
  } catch (error) {
    return unpassed(check.name, error);
  }
}

/** The plugin is created as a scenario would create it, so the host's own guards are part of every check. */
async function runSuite<Kind extends PluginKind>(
  registry: Registry,
  { kind, name }: PluginDefinition<Kind>,
  options: Options,
  request: ConformanceRequest,
): Promise<CheckResult[]> {
  const creation = 'is created from its options';
  const create = async (warn: Warn) =>
    (await createPlugin(registry, kind, { ...options, type: name }, { directory: request.directory, warn })).product;
  try {
    const product = await create(request.warn);
    const twin = await create(() => undefined);
    const results = SUITES[kind].map((check) => runCheck(check, product, twin));
    return [{ name: creation, outcome: 'passed', message: null }, ...results];
  } catch (error) {
    // Options that the user gave are the user's to mend, and not the plugin's fault.
    if (request.options && isInputError(error)) throw error;
    return [unpassed(creation, error)];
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
