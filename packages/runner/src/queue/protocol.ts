/*
 * What a run and its workers say to each other. Jobs go through one BullMQ queue, which hands each to one worker and
 * takes it back from a worker that dies. Replies come back on a Redis list that belongs to the run.
 */
import type { PluginKind } from '@anaprop/core';
import { createRegistry, type PluginModule } from '@anaprop/scenario';
import type { Build } from '../build.ts';
import type { Outcome } from '../executor.ts';
import { fieldsOf } from '../fields.ts';

export const PREFIX = 'anaprop';
export const QUEUE_NAME = 'radials';
/** The version check uses INFO, which many users of a Redis are denied. */
export const BULLMQ_OPTIONS = { prefix: PREFIX, skipVersionCheck: true };

export const WORKERS_KEY = `${PREFIX}:workers`;
/** Holds the arrays that all of a run's jobs share, so that each worker fetches them once. */
export const sharedKey = (run: string): string => `${PREFIX}:run:${run}:shared`;
export const repliesKey = (run: string): string => `${PREFIX}:run:${run}:replies`;
/** A run writes this regularly, to learn whether Redis accepts writes. */
export const aliveKey = (run: string): string => `${PREFIX}:run:${run}:alive`;

/** What a killed run leaves in Redis expires after this long. */
export const EXPIRY_S = 120;

/** The code that a job needs, or that a worker has. Hashes are only compared: nothing is loaded by them. */
export interface Code {
  readonly build: Build;
  /** The hash of each outside plugin's module, by the plugin's kind and name. */
  readonly plugins: Readonly<Record<string, string>>;
}

/**
 * A job as it travels through the queue. Every release must keep `run`, `id`, `code` and the form of a refusal as they
 * are, so that a worker of any release can refuse a job from any other.
 */
export interface JobMessage {
  readonly run: string;
  readonly id: string;
  readonly code: Code;
  /** The job, encoded with the run's shared arrays left out. */
  readonly job: string;
  /** Present if the job has failed before. The workers with these ids must leave it to others. */
  readonly retry?: { readonly avoid: readonly string[] };
}

/** An outcome, with the id of the worker that reached it and the name of its machine. */
export type Answer = Outcome & { readonly worker: string; readonly host: string };

/** A worker refuses a job whose code it lacks. It declines one that it has failed before, or while it is paused. */
export type ReplyBody = Answer | { readonly refusal: string } | { readonly declined: true };

export type Reply = { readonly id: string } & ReplyBody;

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

/**
 * Says why a worker's code (`had`) cannot run a job (`needed`), if it cannot. Either may have come from the network.
 */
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
