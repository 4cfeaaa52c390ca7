import { dirname } from 'node:path';
import { InputError, isInputError, type Warn } from '@anaprop/core';
import type { Plugin } from '@anaprop/plugin';
import { amending, openScenario, type Scenario } from '@anaprop/scenario';
import { BUILT_IN_CASES, type StoredCase } from './case-files.ts';
import type { Trial } from './checks/check.ts';
import type { CaseResult } from './judge.ts';
import { withStandIns, type StandIns } from './stand-ins.ts';
import { checkAssumptions, runTrial, trialOf, type Outcome } from './trial.ts';

export interface RunOptions extends StandIns {
  /** The built-in plugins, and any others that the cases or the stand-ins name. */
  readonly plugins: readonly Plugin[];
  /** Whether to compute the pictures that only the report needs. */
  readonly pictures?: boolean;
  readonly warn?: Warn;
  readonly onResult?: (result: CaseResult) => void;
}

/** Runs the cases in order. They are all opened first, so that a mistake in one is reported before any long work. */
export async function runCases(cases: readonly StoredCase[], options: RunOptions): Promise<Outcome[]> {
  const { pictures = false, warn = () => undefined } = options;
  const opened: Scenario[] = [];
  try {
    const trials: [StoredCase, Trial][] = [];
    for (const subject of cases) {
      const scenario = await openCase(subject, options.plugins, warn);
      opened.push(scenario);
      await amending(() => checkAssumptions(subject, trialOf(scenario)), subject.locateError);
      const tested = await withStandIns(scenario, subject.scenario, options, warn);
      if (tested) trials.push([subject, trialOf(scenario, tested)]);
    }
    if (trials.length === 0) {
      const remedy = 'A propagator needs cases that name none, and a boundary needs cases over impedance ground.';
      throw new InputError('None of these cases would use the plugin on trial.', remedy);
    }

    const outcomes: Outcome[] = [];
    for (const [subject, trial] of trials) {
      const outcome = await runTrial(subject, { ...trial, warn: warningsOf(subject, warn) }, { pictures });
      options.onResult?.(outcome.result);
      outcomes.push(outcome);
    }
    return outcomes;
  } finally {
    await Promise.all(opened.map((scenario) => scenario.close()));
  }
}

/**
 * Passes on the warnings of a user's case. A built-in case's are dropped, since the user could do nothing about them.
 */
function warningsOf(subject: StoredCase, warn: Warn): Warn | undefined {
  return subject.file.startsWith(BUILT_IN_CASES) ? undefined : (message) => warn(`${subject.name}: ${message}`);
}

function openCase(subject: StoredCase, plugins: readonly Plugin[], warn: Warn): Promise<Scenario> {
  const onWarning = warningsOf(subject, warn);
  return amending(
    () => openScenario(subject.scenario, { plugins, directory: dirname(subject.file), onWarning }),
    (error) => {
      if (!isInputError(error) || error.location.file !== undefined) return error;
      const key = ['scenario', error.location.key].filter(Boolean).join('.');
      return subject.locateError(new InputError(error.problem, error.remedy, { key }));
    },
  );
}
