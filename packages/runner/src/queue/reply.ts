import { decode } from '../codec.ts';
import type { JobOutput } from '../job.ts';
import { fieldsOf } from '../fields.ts';
import type { Reply } from './protocol.ts';

/** Text from another machine is bound for a terminal, so it loses its control characters. */
export const printable = (text: unknown): string =>
  String(text)
    .replace(/\p{Cc}/gu, ' ')
    .slice(0, 2000);

/** Gives undefined for what is not a reply. An output's own shape is checked later, against its job. */
export function readReply(text: string): Reply | undefined {
  try {
    const { id, refusal, declined, worker, host, failure, badInput, output } = fieldsOf(decode(text));
    if (typeof id !== 'string') return undefined;
    if (refusal !== undefined) return { id, refusal: printable(refusal) };
    if (declined !== undefined) return { id, declined: true };
    const sender = { id, worker: String(worker), host: printable(host) };
    if (failure !== undefined) return { ...sender, failure: printable(failure) };
    if (badInput === undefined) return { ...sender, output: output as JobOutput };
    const { problem, remedy, location } = fieldsOf(badInput);
    const { key } = fieldsOf(location);
    const where = key === undefined ? {} : { key: printable(key) };
    return { ...sender, badInput: { problem: printable(problem), remedy: printable(remedy), location: where } };
  } catch {
    return undefined;
  }
}
