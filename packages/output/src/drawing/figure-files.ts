import { toPng, type Figure } from '@anaprop/figures';
import type { OutputFile } from '../output-file.ts';

/** Enough to keep the threads that render busy, without holding every bitmap of a large scan at once. */
const AT_ONCE = 4;

/** An SVG and a PNG of each figure, under its path without an extension. */
export async function* figureFiles(figures: ReadonlyMap<string, Figure>): AsyncIterable<OutputFile> {
  const entries = [...figures];
  for (let first = 0; first < entries.length; first += AT_ONCE) {
    const batch = entries.slice(first, first + AT_ONCE).map(async ([path, figure]) => [
      { path: `${path}.svg`, content: figure.svg },
      { path: `${path}.png`, content: await toPng(figure) },
    ]);
    yield* (await Promise.all(batch)).flat();
  }
}
