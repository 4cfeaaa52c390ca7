import type { LoadOptions, Scenario } from '@anaprop/scenario';
import { Args } from '@oclif/core';
import { printWarning } from './print.ts';

export const scenarioArg = Args.string({ description: 'A scenario file, in YAML or JSON.', required: true });

/** Loads a scenario with the built-in plugins, prints each of its warnings as it arises, and closes it after use. */
export async function withScenario<Outcome>(
  file: string,
  use: (scenario: Scenario) => Outcome | Promise<Outcome>,
  options: Pick<LoadOptions, 'uncalibrated'> = {},
): Promise<Outcome> {
  const [{ loadScenario }, { builtInPlugins }] = await Promise.all([
    import('@anaprop/scenario'),
    import('@anaprop/built-ins'),
  ]);
  const scenario = await loadScenario(file, { ...options, plugins: builtInPlugins, onWarning: printWarning });
  try {
    return await use(scenario);
  } finally {
    await scenario.close();
  }
}
