import { messageOf } from '@anaprop/core';

const NO_ROOM: Partial<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file would pass the limit on its size',
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? '';

export const isOutOfRoom = (error: unknown): boolean => codeOf(error) in NO_ROOM;

/** Says what a failure to write in the result folder means for the user. */
export function writeFailure(directory: string, error: unknown): Error {
  const cause = NO_ROOM[codeOf(error)];
  return new Error(
    `Cannot write in ${directory}: ${cause ?? messageOf(error)}. Finished radials are kept. ` +
      `${cause ? 'Make room' : 'Mend that'}, and the same command will go on from them.`,
    { cause: error },
  );
}
