export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** Gathers what was done to one sounding, for a single line of warning. */
export class Notes {
  readonly #dropped = new Map<string, number>();
  readonly #phrases = new Set<string>();

  readonly add = (phrase: string): void => {
    this.#phrases.add(phrase);
  };

  /** The levels that pass a test. The others are counted as dropped, under the reason. */
  keep<Level>(levels: readonly Level[], passes: (level: Level, index: number) => boolean, reason: string): Level[] {
    const kept = levels.filter(passes);
    const count = levels.length - kept.length;
    if (count > 0) this.#dropped.set(reason, (this.#dropped.get(reason) ?? 0) + count);
    return kept;
  }

  list(): string[] {
    const drops = [...this.#dropped].map(
      ([reason, count], index) => `${index ? count : counted(count, 'row')} ${reason}`,
    );
    return [...(drops.length > 0 ? [`dropped ${drops.join(', ')}`] : []), ...this.#phrases];
  }
}
