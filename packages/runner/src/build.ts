import { readdirSync, readFileSync } from 'node:fs';
import { hashOf } from './hash.ts';

/** Identifies the installed copy of Anaprop. Outputs are reused, and jobs accepted, only within one build. */
export interface Build {
  readonly version: string;
  /** A hash of all the code that computes a radial. It tells apart two builds that have the same version. */
  readonly hash: string;
}

function filesIn(folder: URL, ending: string): URL[] {
  const names = readdirSync(folder).filter((name) => name.endsWith(ending));
  return names.sort().map((name) => new URL(name, folder));
}

/**
 * Hashes the bundle's code and kernels as they are installed. The libraries are pinned, so their versions stand for them.
 * @param workerUrl The bundle's dist/lib/worker.js.
 */
export function buildOf(workerUrl: URL): Build {
  const near = (path: string) => new URL(path, workerUrl);
  const { version, dependencies } = JSON.parse(readFileSync(near('../../package.json'), 'utf8')) as {
    version: string;
    dependencies: unknown;
  };
  const code = [workerUrl, ...filesIn(near('../chunks/'), '.js'), ...filesIn(near('../assets/'), '.wasm')];
  return { version, hash: hashOf([version, dependencies, code.map((url) => readFileSync(url))]) };
}
