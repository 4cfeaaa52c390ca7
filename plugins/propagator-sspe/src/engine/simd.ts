/* The engine that runs on the WebAssembly kernel. */
import { createWorkspace, WORKSPACE_ARRAYS, type Engine, type EngineFactory } from './engine.ts';

/** The functions that kernel/index.ts exports. Arrays are passed as their addresses. */
interface Kernel {
  keepTwiddlesAt(address: number): void;
  listBins(out: number, points: number, first: number, stride: number): void;
  transform(re: number, im: number, points: number, forward: boolean, byRe: number, byIm: number, back: boolean): void;
  multiply(re: number, im: number, byRe: number, byIm: number, points: number): void;
  multiplyTwice(re: number, im: number, byRe: number, byIm: number, points: number): void;
  rotate(re: number, im: number, phases: number, scale: number, points: number): void;
}

const PAGE_BYTES = 65_536;
const TWIDDLE_BYTES_PER_POINT = 96;
/**
 * Padding between arrays. If they lay a power of two apart, they would keep evicting each other from the CPU's cache.
 */
const STAGGER_BYTES = 320;
/** Pages that are never touched cost nothing, so one roomy instance serves nearly every march. */
const LEAST_CAPACITY = 2 ** 17;

/** The engine that was released last. The next march reuses it, with the FFT twiddle factors that it has computed. */
let spare: { capacity: number; engine: Engine } | undefined;

export function simdEngines(module: WebAssembly.Module): EngineFactory {
  return (needed) => {
    const reusable = spare && spare.capacity >= needed ? spare.engine : undefined;
    spare = undefined;
    return reusable ?? instantiate(module, Math.max(2 ** Math.ceil(Math.log2(needed)), LEAST_CAPACITY));
  };
}

function instantiate(module: WebAssembly.Module, capacity: number): Engine {
  // The first page is the kernel's own. Then come the workspace, the list of bins and the twiddle factors.
  const arrayBytes = 8 * capacity + STAGGER_BYTES;
  const binsAddress = PAGE_BYTES + WORKSPACE_ARRAYS * arrayBytes;
  const twiddlesAddress = binsAddress + 4 * capacity;
  const pages = Math.ceil((twiddlesAddress + TWIDDLE_BYTES_PER_POINT * capacity) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernel;
  kernel.keepTwiddlesAt(twiddlesAddress);

  let allocated = 0;
  const workspace = createWorkspace(
    () => new Float64Array(memory.buffer, PAGE_BYTES + arrayBytes * allocated++, capacity),
  );

  const engine: Engine = {
    workspace,
    bins(points) {
      kernel.listBins(binsAddress, points, 0, 1);
      return new Int32Array(memory.buffer, binsAddress, points);
    },
    forward: (target, points) =>
      kernel.transform(target.re.byteOffset, target.im.byteOffset, points, true, 0, 0, false),
    back: (target, points) => kernel.transform(target.re.byteOffset, target.im.byteOffset, points, false, 0, 0, true),
    diffract: ({ field: { re, im }, propagator: by }, points) =>
      kernel.transform(re.byteOffset, im.byteOffset, points, true, by.re.byteOffset, by.im.byteOffset, true),
    multiply: (target, by, points) =>
      kernel.multiply(target.re.byteOffset, target.im.byteOffset, by.re.byteOffset, by.im.byteOffset, points),
    multiplyTwice: (target, by, points) =>
      kernel.multiplyTwice(target.re.byteOffset, target.im.byteOffset, by.re.byteOffset, by.im.byteOffset, points),
    rotate: (target, phases, scale, points) =>
      kernel.rotate(target.re.byteOffset, target.im.byteOffset, phases.byteOffset, scale, points),
    release() {
      spare = { capacity, engine };
    },
  };
  return engine;
}
