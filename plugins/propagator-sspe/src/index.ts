import type { Plugin, Propagator } from 'anaprop/plugin';
import type { EngineFactory } from './engine/engine.ts';
import { simdEngines } from './engine/simd.ts';
import { kernelModule } from './kernel-module.ts';
import { march } from './march/march.ts';
import { optionsSchema, type Options } from './options.ts';
import { planMarch } from './plan/plan.ts';

async function enginesOf(name: Options['engine']): Promise<EngineFactory> {
  return name === 'fft.js' ? (await import('./engine/plain.ts')).plainEngine : simdEngines(await kernelModule());
}

export default {
  apiVersion: 1,
  kind: 'propagator',
  name: 'sspe',
  description: 'The wide-angle split-step parabolic equation, with the discrete mixed Fourier transform at the ground',
  optionsSchema,
  async create(options): Promise<Propagator> {
    const engines = await enginesOf(options.engine);
    return {
      plan(problem) {
        const plan = planMarch(problem, options);
        return {
          grid: plan.grid,
          warnings: plan.warnings,
          columns: (source, glimpse) => march(plan, source, engines, glimpse),
        };
      },
    };
  },
} satisfies Plugin<'propagator', Options>;
