import type { LoadOptions, Scenario } from '@anaprop/scenario';
import { Args } from '@oclif/core';
import { printNote, printWarning } from './print.ts';

export const scenarioArg = Args.string({ description: 'A scenario file, in YAML or JSON.', required: true });

/** Loads a scenario with the built-in plugins, and prints each of its warnings as it arises. The caller closes it. */
export async function openScenarioFile(
  file: string,
  options: Pick<LoadOptions, 'uncalibrated'> = {},
): Promise<Scenario> {
  const [{ loadScenario }, { builtInPlugins }] = await Promise.all([
    import('@anaprop/scenario'),
    import('@anaprop/built-ins'),
  ]);
  const scenario = await loadScenario(file, { ...options, plugins: builtInPlugins, onWarning: printWarning });
  if (scenario.notes.length > 0) printNote(notesLine(scenario.notes.length));
  return scenario;
}

/** As `openScenarioFile`, and closes the scenario after use. */
export async function withScenario<Outcome>(
  file: string,
  use: (scenario: Scenario) => Outcome | Promise<Outcome>,
  options: Pick<LoadOptions, 'uncalibrated'> = {},
): Promise<Outcome> {
  const scenario = await openScenarioFile(file, options);
  try {
    return await use(scenario);
  } finally {
    await scenario.close();
  }
}

/** Nearly every sounding has rows dropped or heights derived, and a line for each would bury the warnings. */
function notesLine(count: number): string {
  const notes = count === 1 ? '1 routine note' : `${count} routine notes`;
  return `Reading the inputs gave ${notes}, such as columns taken or rows dropped. A run's manifest and report list them.`;
}
