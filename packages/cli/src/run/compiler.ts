import { setFlagsFromString } from 'node:v8';

/**
 * Makes V8 inline less, and wait longer before it optimizes a function. Every thread compiles the solver for itself, and
 * with V8's own settings that takes nearly as much CPU as the first twenty radials do. No result depends on this.
 *
 * The flags hold for the whole process, so the command sets them and the library does not. They are set only for
 * Node.js 20, on which they were measured: later versions have other compilers, and other flags. Call this before any
 * thread starts, since V8 may abort if its flags change while another thread is compiling.
 */
export function spendLessOnCompiling(): void {
  if (!process.versions.node.startsWith('20.')) return;
  setFlagsFromString('--max-inlined-bytecode-size=200');
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=300');
  setFlagsFromString('--interrupt-budget=500000');
}

/**
 * A batch of plots, or of points along the ground, outlives a collection or two. V8 would then put all later ones straight
 * among the old objects, where 50 to 100 MB of them pile up in each thread. The same cautions hold as above.
 */
export function keepBatchesYoung(): void {
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--no-allocation-site-pretenuring');
}
