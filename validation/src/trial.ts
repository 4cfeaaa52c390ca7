import { InputError, messageOf } from '@anaprop/core';
import type { TerrainProfile } from '@anaprop/ground';
import { pictureRadial, type LossPicture } from '@anaprop/radar';
import type { Scenario } from '@anaprop/scenario';
import type { Case } from './case.ts';
import { radialOf, type Trial } from './checks/check.ts';
import { CHECKS } from './checks/index.ts';
import { failedCase, judgeCase, type CaseResult } from './judge.ts';
import type { Quantity } from './quantities.ts';

export interface Outcome {
  readonly result: CaseResult;
  readonly picture?: { readonly field: LossPicture; readonly terrain: TerrainProfile };
}

/** A trial of the scan's first radial. `tested` is the scenario with any stand-ins in it. */
export function trialOf(scenario: Scenario, tested = scenario): Trial {
  return {
    scenario: tested,
    written: { settings: scenario.settings, boundary: scenario.models.boundary },
    azimuthDeg: scenario.scan.azimuthsDeg[0]!,
    elevationDeg: scenario.scan.elevationsDeg[0]!,
  };
}

/** Throws an InputError if the case's reference does not describe its scenario. */
export function checkAssumptions(subject: Case, trial: Trial): void {
  const check = CHECKS[subject.check.type]!;
  const needs =
    check.assumptions.find((assumption) => !assumption.holds(trial.written.settings))?.needs ??
    check.fault?.(subject.check as never, trial, Object.keys(subject.tolerances) as Quantity[]);
  if (needs === undefined) return;
  const problem = `The check "${subject.check.type}" needs ${needs}.`;
  throw new InputError(problem, 'Change the case, or choose another check.', { key: 'check' });
}

export async function pictureOf(trial: Trial, reachM: number, topM?: number): Promise<Outcome['picture']> {
  const radial = await radialOf(trial, reachM);
  const field = pictureRadial(radial, trial.scenario.models, { reachM, topM, columns: 400, rows: 200 });
  return { field, terrain: radial.terrain };
}

/** Runs one case. An error or a refusal fails that case, and does not stop the others. */
export async function runTrial(subject: Case, trial: Trial, { pictures }: { pictures: boolean }): Promise<Outcome> {
  try {
    const result = judgeCase(subject, await CHECKS[subject.check.type]!.compare(trial, subject.check as never));
    if (!pictures || !subject.picture) return { result };
    return { result, picture: await pictureOf(trial, 1000 * subject.picture.range_km, subject.picture.top_m) };
  } catch (error) {
    return { result: failedCase(subject, messageOf(error)) };
  }
}
