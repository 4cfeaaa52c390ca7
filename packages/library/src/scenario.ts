import { InputError, type ScenarioInput, type Settings } from '@anaprop/core';
import * as internal from '@anaprop/scenario';
import { builtInPlugins } from '@anaprop/built-ins';

export interface LoadOptions {
  /** For a scenario given as an object, the folder that its paths are relative to. The default is the current one. */
  readonly directory?: string;
}

/** A scenario that has been checked, with its files open. Only `loadScenario` makes one. */
export interface Scenario {
  /** A copy of what was written, with the defaults filled in. To vary a scenario, change this and load it. */
  readonly settings: Settings;
  /** What was dropped, derived or assumed in reading the inputs. */
  readonly warnings: readonly string[];
  /** Releases its files. It cannot be run after this. */
  close(): Promise<void>;
}

const openScenarios = new WeakMap<Scenario, internal.Scenario>();

/** Loads a scenario from the path of its file, or from an object with the same keys. Bad input is an InputError. */
export async function loadScenario(source: string | ScenarioInput, { directory }: LoadOptions = {}): Promise<Scenario> {
  const loaded = await (typeof source === 'string'
    ? internal.loadScenario(source, { plugins: builtInPlugins })
    : internal.openScenario(source, { plugins: builtInPlugins, directory }));
  const scenario: Scenario = Object.freeze({
    get settings() {
      return structuredClone(loaded.settings);
    },
    get warnings() {
      return [...loaded.warnings];
    },
    async close() {
      if (openScenarios.delete(scenario)) await loaded.close();
    },
  });
  openScenarios.set(scenario, loaded);
  return scenario;
}

/** What lies behind a public scenario. */
export function insideOf(scenario: Scenario): internal.Scenario {
  const loaded = openScenarios.get(scenario);
  if (loaded) return loaded;
  throw new InputError('This is not an open scenario.', 'Pass what "await loadScenario(…)" gave, before closing it.');
}
