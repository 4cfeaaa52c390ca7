/*
 * What a run and its workers say to each other. Jobs go through one BullMQ queue, which hands each to one worker and
 * takes it back from a worker that dies. Answers come back on a list of the run's own, so no other run hears them.
 */
import type { PluginKind } from '@anaprop/core';
import { createRegistry, type PluginModule } from '@anaprop/scenario';
import type { Build } from '../build.ts';
import type { Outcome } from '../executor.ts';
import { fieldsOf } from '../fields.ts';

export const PREFIX = 'anaprop';
export const QUEUE_NAME = 'radials';

/** Holds the arrays that all of a run's jobs share, so that each worker fetches them once. */
export const sharedKey = (run: string): string => `${PREFIX}:run:${run}:shared`;
export const repliesKey = (run: string): string => `${PREFIX}:run:${run}:replies`;

/** What a killed run leaves in Redis goes after this long. */
export const KEEP_S = 120;

/** The code that a job needs, or that a worker has. Hashes are only compared: nothing is loaded by them. */
export interface Code {
  readonly build: Build;
  /** The hash of each outside plugin's module, by the plugin's kind and name. */
  readonly plugins: Readonly<Record<string, string>>;
}

/** Every release must keep `run`, `id`, `code` and a refusal as they are, so that any two can turn each other down. */
export interface Order {
  readonly run: string;
  readonly id: string;
  readonly code: Code;
  /** The job, encoded with the run's shared arrays left out. */
  readonly job: string;
}

export type Reply = { readonly id: string } & (Outcome | { readonly refusal: string });

export const pluginLabel = (kind: PluginKind, name: string): string => `${kind} plugin "${name}"`;

export async function pluginHashes(modules: readonly PluginModule[]): Promise<Record<string, string>> {
  const hashes: Record<string, string> = {};
  for (const { url, sha256 } of modules) {
    for (const { kind, name } of (await createRegistry([], [url])).list()) hashes[pluginLabel(kind, name)] = sha256;
  }
  return hashes;
}

function describeBuild(build: unknown): string {
  const { version, hash } = fieldsOf(build);
  return typeof version === 'string' ? `version ${version} (build ${String(hash).slice(0, 8)})` : 'an unknown version';
}

/** Why a worker with this code cannot run a job that needs that. Either may have come from the network. */
export function mismatchOf(had: unknown, needed: unknown): string | undefined {
  const [worker, job] = [fieldsOf(had), fieldsOf(needed)];
  if (JSON.stringify(worker.build) !== JSON.stringify(job.build)) {
    return `it runs Anaprop ${describeBuild(worker.build)}, and the job is of ${describeBuild(job.build)}. Install the same release on every machine.`;
  }
  for (const [label, hash] of Object.entries(fieldsOf(job.plugins))) {
    const own = fieldsOf(worker.plugins)[label];
    if (own === undefined) return `it was not started with the ${label}. Start it with --plugin PATH.`;
    if (own !== hash) return `its ${label} is not the same code as the run's. Start it with the same copy.`;
  }
  return undefined;
}
