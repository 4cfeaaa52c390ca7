/*
 * The contract of a check, which is one way of comparing the product with an independent answer. A case chooses its
 * check by `type`.
 */
import type { JsonSchema, Warn } from '@anaprop/core';
import type { BoundaryModel } from '@anaprop/ground';
import type { Radial } from '@anaprop/radar';
import type { Scenario, Settings } from '@anaprop/scenario';
import type { Quantity } from '../quantities.ts';

export interface Point {
  readonly x: number;
  readonly product: number | null;
  readonly reference: number | null;
  /** False where the reference does not hold. Such a point is drawn and not counted. */
  readonly judged: boolean;
}

export interface Curve {
  readonly name: string;
  readonly points: readonly Point[];
}

export interface Comparison {
  readonly quantity: Quantity;
  /** What `x` is, with its unit. */
  readonly axis: string;
  readonly curves: readonly Curve[];
}

/** What a check is given to work on: a case's opened scenario, and the radial to compute. */
export interface Trial {
  /** The product under test, with any plugin that stands in for the case's own. */
  readonly scenario: Scenario;
  /** The case as it was written, which is what the reference describes. */
  readonly written: { readonly settings: Settings; readonly boundary: BoundaryModel };
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
  /** Receives the propagator's warnings. */
  readonly warn?: Warn;
}

/** Something that must be true of a scenario for a reference to hold. */
export interface Assumption {
  /** What is needed, as the words that complete the message "The check needs …". */
  readonly needs: string;
  holds(settings: Settings): boolean;
}

export interface Check<Options = never> {
  /** The schemas of the keys beside `type`. */
  readonly options: Readonly<Record<string, JsonSchema>>;
  readonly required: readonly string[];
  readonly assumptions: readonly Assumption[];
  readonly quantities: readonly Quantity[];
  /**
   * Names anything else that the check needs and lacks for these quantities, in the same form as `Assumption.needs`.
   */
  fault?(options: Options, trial: Trial, compared: readonly Quantity[]): string | undefined;
  compare(trial: Trial, options: Options): Comparison[] | Promise<Comparison[]>;
}

export function radialOf(trial: Trial, reachM: number): Promise<Radial> {
  return trial.scenario.radial(trial.azimuthDeg, trial.elevationDeg, reachM);
}
