import type { Place } from '@anaprop/core';

/** One rule of a contract. It throws a sentence for the plugin's author if the rule is broken. */
export interface Check<Product> {
  /** What holds, completing "The plugin…". */
  readonly name: string;
  /**
   * @param twin A second product of the same options, as another worker would create it.
   * @param site The radar that an atmosphere or a terrain was created for.
   */
  run(product: Product, twin: Product, site: Place, trial: Trial): void | Promise<void>;
}

/** What a sounding reader is checked with. */
export interface Trial {
  /** The paths of files in its format. */
  readonly samples: readonly string[];
  /** Whether it is the last of the built-in readers, which is meant to take whatever the others leave. */
  readonly isLastResort: boolean;
}

/** Where the radar stands when an atmosphere or a terrain is checked, unless the request says otherwise. */
export const TRIAL_SITE = { latitude: 36, longitude: 129, heightM: 300 };
/** How far from the radar an atmosphere or a terrain is asked about. */
export const TRIAL_REACH_M = 100_000;

/** Thrown where the plugin itself says that it does not model a case. The check then does not count as failed. */
export class Declined extends Error {}

export function demand(holds: boolean, complaint: string): asserts holds {
  if (!holds) throw new Error(complaint);
}

/** A number rounded to four significant figures, for a message. */
export const figure = (value: number): number => Number(value.toPrecision(4));

/** Evenly spaced, with both ends included. */
export const evenly = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));

/** Radials are shared out among workers, so an answer must not depend on who is asked, or on what was asked before. */
export function repeatable<Product, Question>(
  questions: () => Question[],
  ask: (product: Product, question: Question) => unknown,
): Check<Product> {
  return {
    name: 'gives the same answers in any order and on any worker',
    run(product, twin) {
      const answers = (who: Product, asked: Question[]) => asked.map((question) => JSON.stringify(ask(who, question)));
      const first = answers(product, questions());
      const others = [product, twin].map((who) => answers(who, questions().reverse()).reverse());
      demand(
        others.every((again) => again.every((answer, index) => answer === first[index])),
        'It answered one question in two ways. Keep no state between calls, and use no clock or unseeded random number.',
      );
    },
  };
}
