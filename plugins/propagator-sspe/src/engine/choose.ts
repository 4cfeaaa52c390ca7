/* Chooses the engine for a march: the WebAssembly kernel, or plain JavaScript if the kernel can get no memory. */
import { kernelModule } from '../kernel-module.ts';
import type { Options } from '../options.ts';
import type { EngineFactory } from './engine.ts';
import { plainEngine } from './plain.ts';
import { simdEngines } from './simd.ts';

const FALLBACK_WARNING =
  'Node.js could not reserve memory for WebAssembly, as happens under "ulimit -v", so the slower fft.js engine was ' +
  'used. For full speed, start Node.js 20.15 or later with --disable-wasm-trap-handler.';

export interface EngineChoice {
  readonly engines: EngineFactory;
  readonly warnings: readonly string[];
}

/** Resolves to a function that chooses the engine for a march of so many points. */
export async function engineChooser(name: Options['engine']): Promise<(capacity: number) => EngineChoice> {
  if (name === 'fft.js') return () => ({ engines: plainEngine, warnings: [] });
  const simd = simdEngines(await kernelModule());
  // Node collects garbage several times before it refuses memory, so it is not asked again.
  let wasRefused = false;

  const engines: EngineFactory = (capacity) => {
    try {
      if (!wasRefused) return simd(capacity);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      wasRefused = true;
    }
    return plainEngine(capacity);
  };
  return (capacity) => {
    // Taking the memory before the march shows whether there is any. The march then reuses it.
    if (!wasRefused) engines(capacity).release();
    return { engines, warnings: wasRefused ? [FALLBACK_WARNING] : [] };
  };
}
