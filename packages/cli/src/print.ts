import { withoutControlCodes } from './terminal.ts';

const CHUNK_CHARACTERS = 1 << 16;

/**
 * Writes to standard output, and waits until the text has gone. If the reader has left, as `head` does, the command
 * has nothing more to do and ends quietly.
 */
export function printText(text: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) => {
    // The callback reports the failure. The stream's own event would end the process with a stack trace.
    process.stdout.removeAllListeners('error').on('error', () => undefined);
    process.stdout.write(typeof text === 'string' ? withoutControlCodes(text) : text, (error) => {
      if (!error) resolve();
      else if ((error as NodeJS.ErrnoException).code === 'EPIPE') process.exit();
      else reject(error);
    });
  });
}

export function printWarning(message: string): void {
  printNote(`Warning: ${message}`);
}

/** A line for the reader and not for the next program, so on standard error. */
export function printNote(message: string): void {
  process.stderr.write(`${withoutControlCodes(message)}\n`);
}

export function printJson(value: unknown): Promise<void> {
  return printText(`${JSON.stringify(value, null, 2)}\n`);
}

/** Ten figures keep a centimetre of longitude, and drop the crumbs of binary arithmetic. */
function cellOf(value: unknown): string | number | null {
  if (typeof value === 'number') return Number.isFinite(value) ? Number(value.toPrecision(10)) + 0 : null;
  if (typeof value === 'boolean') return String(value);
  return typeof value === 'string' ? value : null;
}

/** Prints these columns of the rows: as CSV with a header, or as a JSON array of objects. */
export function printTable<Row extends object>(
  columns: readonly (keyof Row & string)[],
  rows: Iterable<Row>,
  options: { json?: boolean } = {},
): Promise<void> {
  return printTableInBatches(columns, [rows], options);
}

/** As `printTable`, for rows that arrive over time. Each batch is printed before the next is asked for. */
export async function printTableInBatches<Row extends object>(
  columns: readonly (keyof Row & string)[],
  batches: Iterable<Iterable<Row>> | AsyncIterable<Iterable<Row>>,
  { json = false }: { json?: boolean } = {},
): Promise<void> {
  const { csvLine } = await import('@anaprop/files');
  let text = json ? '[' : `${csvLine([...columns])}\n`;
  let separator = '\n  ';
  const flush = async () => {
    await printText(text);
    text = '';
  };
  for await (const rows of batches) {
    for (const row of rows) {
      if (json) {
        text += separator + JSON.stringify(Object.fromEntries(columns.map((column) => [column, cellOf(row[column])])));
        separator = ',\n  ';
      } else {
        text += `${csvLine(columns.map((column) => cellOf(row[column])))}\n`;
      }
      if (text.length >= CHUNK_CHARACTERS) await flush();
    }
    await flush();
  }
  await printText(json ? `${text}\n]\n` : text);
}
