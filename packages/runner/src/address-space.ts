/*
 * Batch schedulers limit a process's address space, as `ulimit -v` does. Node reserves 10 GB of addresses for each
 * WebAssembly memory unless it was started with a flag, and each thread reserves a few hundred megabytes more.
 */
import { readFileSync } from 'node:fs';

const NO_RESERVATION_FLAG = '--disable-wasm-trap-handler';

/** Gives undefined if there is no limit. Only Linux enforces one. */
export function addressLimitBytes(): number | undefined {
  try {
    const softLimit = /^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'utf8'));
    return softLimit ? Number(softLimit[1]) : undefined;
  } catch {
    return undefined;
  }
}

/** The flags that this process lacks for running WebAssembly under a limit. Node has had the flag since 20.15. */
export function missingNodeFlags(): string[] {
  const isSet = [...process.execArgv, process.env.NODE_OPTIONS ?? ''].some((text) =>
    text.includes(NO_RESERVATION_FLAG),
  );
  return isSet || !process.allowedNodeEnvironmentFlags.has(NO_RESERVATION_FLAG) ? [] : [NO_RESERVATION_FLAG];
}

/** The start of a message that says what was done about the limit. */
export const describeAddressLimit = (bytes: number): string =>
  `The address space is limited to ${Number((bytes / 2 ** 30).toPrecision(3))} GB (ulimit -v)`;
