import { printNote } from '../print.ts';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;
/** One Ctrl-C can arrive twice: from the terminal, and from a parent process that forwards it. */
const DUPLICATE_MS = 200;

/**
 * Gives `work` a signal that Ctrl-C or a plain kill aborts. A second one ends the process at once.
 * @param lastWords If given, an interrupted process prints them and then dies of the same signal, which is what makes
 * a shell stop its loop.
 */
export async function interruptibly<Outcome>(
  work: (signal: AbortSignal) => Promise<Outcome>,
  lastWords?: string,
): Promise<Outcome> {
  const controller = new AbortController();
  let received: NodeJS.Signals | undefined;
  const stopListening = () => SIGNALS.forEach((name) => process.off(name, interrupt));
  function interrupt(name: NodeJS.Signals): void {
    received ??= name;
    setTimeout(stopListening, DUPLICATE_MS).unref();
    controller.abort();
  }
  SIGNALS.forEach((name) => process.on(name, interrupt));
  try {
    return await work(controller.signal);
  } catch (error) {
    if (received && lastWords !== undefined) {
      printNote(lastWords);
      stopListening();
      process.kill(process.pid, received);
    }
    throw error;
  } finally {
    stopListening();
  }
}
