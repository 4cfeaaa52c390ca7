import { messageOf } from '@anaprop/core';

const NO_ROOM: Partial<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file would pass the limit on its size',
};

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException | undefined)?.code ?? '';

export const isOutOfRoom = (error: unknown): boolean => codeOf(error) in NO_ROOM;

/** Windows gives any of these for a file that another program has open. */
export const isInUse = (error: unknown): boolean => ['EBUSY', 'EPERM', 'EACCES'].includes(codeOf(error));

/** Turns a failure to write in the result folder into an error that says what was kept and what the user can do. */
export function writeFailure(directory: string, error: unknown, kept = 'Finished radials are kept.'): Error {
  const cause = NO_ROOM[codeOf(error)];
  const remedy = cause
    ? 'Make room'
    : isInUse(error)
      ? 'Close any program that has the file open, or check its permissions'
      : 'Put that right';
  return new Error(
    `Cannot write in ${directory}: ${cause ?? messageOf(error)}. ${kept} ` +
      `${remedy}, and the same command will go on from the finished radials.`,
    { cause: error },
  );
}
