/** Where in the user's input a fault lies. Lines and columns count from 1. */
export interface InputLocation {
  file?: string;
  line?: number;
  column?: number;
  /** A scenario key such as `radar.height_m`, a column name or a flag. */
  key?: string;
}

/** A fault that the user can mend. Commands print its message alone and exit with status 2. */
export class InputError extends Error {
  override readonly name = 'InputError';

  /**
   * @param problem What is wrong, with the offending value, as a sentence.
   * @param remedy What to do about it, as a sentence.
   */
  constructor(
    readonly problem: string,
    readonly remedy: string,
    readonly location: InputLocation = {},
  ) {
    const { file, line, column, key } = location;
    const position = file === undefined ? line && `line ${line}` : [file, line, column].filter(Boolean).join(':');
    super([position, key, `${problem} ${remedy}`].filter(Boolean).join(': '));
  }
}

/** A plugin threw, or broke its contract. */
export class PluginError extends Error {
  override readonly name = 'PluginError';

  constructor(
    readonly kind: string,
    readonly plugin: string,
    cause: unknown,
  ) {
    super(`The ${kind} plugin "${plugin}" failed: ${messageOf(cause)}`, { cause });
  }
}

/** Tests the error's name and not its class, since an outside plugin may bring its own copy of this package. */
export function isInputError(error: unknown): error is InputError {
  return error instanceof Error && error.name === 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Receives a sentence for the user: a warning, or a routine note. */
export type Warn = (message: string) => void;
