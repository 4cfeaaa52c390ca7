/* The contract of a check: one way of setting the product beside an independent answer. A case chooses one by `type`. */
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

/** A case's scenario, opened. */
export interface Trial {
  /** The product under test, with any plugin that stands in for the case's own. */
  readonly scenario: Scenario;
  /** The case as it was written, which is what the reference describes. */
  readonly written: { readonly settings: Settings; readonly boundary: BoundaryModel };
  readonly azimuthDeg: number;
  readonly elevationDeg: number;
  /** Hears the propagator's reasons to doubt its own result. */
  readonly warn?: Warn;
}

/** Something that must be true of a scenario for a reference to hold. */
export interface Assumption {
  /** Follows "This check needs". */
  readonly needs: string;
  holds(settings: Settings): boolean;
}

export interface Check<Options = never> {
  /** The schemas of the keys beside `type`. */
  readonly options: Readonly<Record<string, JsonSchema>>;
  readonly required: readonly string[];
  readonly assumptions: readonly Assumption[];
  readonly quantities: readonly Quantity[];
  /** What else the check needs and does not have, in order to compare these quantities. */
  fault?(options: Options, trial: Trial, compared: readonly Quantity[]): string | undefined;
  compare(trial: Trial, options: Options): Comparison[] | Promise<Comparison[]>;
}

export function radialOf(trial: Trial, reachM: number): Promise<Radial> {
  return trial.scenario.radial(trial.azimuthDeg, trial.elevationDeg, reachM);
}
