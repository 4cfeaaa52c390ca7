/**
 * The characters with which text could move a terminal's cursor, retitle its window or reverse the order of a line: all
 * control codes but the tab and the line feed, and the marks that override the direction of writing.
 */
const CONTROL_CODES = /[^\P{Cc}\t\n]|[\u202a-\u202e\u2066-\u2069]/gu;
/** Plain ASCII needs no second look, and that is quick to tell even of a long table. */
const MAY_HOLD_CONTROL_CODES = /[^\t\n -~]/;

/**
 * Spells each control code out, as in `\u001b`. Inside a JSON string that still means the same character. Everything that
 * a command prints goes through this, even into a pipe, since a pipe often ends at a terminal.
 */
export function withoutControlCodes(text: string): string {
  if (!MAY_HOLD_CONTROL_CODES.test(text)) return text;
  return text.replace(CONTROL_CODES, (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** A path for a command that the user may paste, or a placeholder if a shell would not take the path as it stands. */
export function asTyped(path: string, placeholder: string): string {
  return /^[\p{L}\p{N}_./\\:][\p{L}\p{N}_./\\:-]*$/u.test(path) ? path : placeholder;
}
