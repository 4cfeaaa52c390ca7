import { InputError, type SoundingFile } from '@anaprop/plugin';

/** The host has the same limit. A reader applies it too, so as to stop before it has spent the memory. */
export const MAX_LEVELS = 200_000;
/** More than a file of the greatest size can hold, unless its lines are nearly empty. */
const MAX_LINES_HELD = 4_000_000;

export function checkLevelCount(count: number, file: string): void {
  if (count <= MAX_LEVELS) return;
  const problem = `A launch has more than the limit of ${MAX_LEVELS} levels.`;
  throw new InputError(problem, 'Thin it, or add a column of time or station if it is several launches.', { file });
}

/** Every line of a file, for the formats that are not streamed. */
export async function allLines(file: SoundingFile): Promise<string[]> {
  const lines = (await file.text()).split('\n', MAX_LINES_HELD + 1);
  if (lines.length <= MAX_LINES_HELD) return lines;
  const problem = `The file has more than ${MAX_LINES_HELD} lines, the limit for its format.`;
  throw new InputError(problem, 'Cut it down to the launches that you need.', { file: file.name });
}
