/* The engine that runs on the WebAssembly kernel. */
import { createWorkspace, WORKSPACE_ARRAYS, type ComplexArray, type Engine, type EngineFactory } from './engine.ts';
import { interpolationWeights } from './interpolation.ts';

/** The field and its size, the table of weights, and the samples' positions, values and number. */
type Resampler = (
  re: number,
  im: number,
  points: number,
  weights: number,
  positions: number,
  samplesRe: number,
  samplesIm: number,
  count: number,
) => void;

/** The functions that kernel/index.ts exports. Arrays are passed as their addresses. */
interface Kernel {
  keepTwiddlesAt(address: number): void;
  listBins(out: number, points: number, first: number, stride: number): void;
  transform(re: number, im: number, points: number, forward: boolean, byRe: number, byIm: number, back: boolean): void;
  multiply(re: number, im: number, byRe: number, byIm: number, points: number): void;
  multiplyTwice(re: number, im: number, byRe: number, byIm: number, points: number): void;
  rotate(re: number, im: number, phases: number, scale: number, points: number): void;
  multiplyReal(re: number, im: number, by: number, points: number): void;
  fillParabola(out: number, xs: number, linear: number, square: number, points: number): void;
  fillCubics(out: number, values: number, stride: number, points: number): void;
  interpolate: Resampler;
  spread: Resampler;
}

const PAGE_BYTES = 65_536;
const TWIDDLE_BYTES_PER_POINT = 96;
/**
 * Padding between arrays. If they lay a power of two apart, they would keep evicting each other from the CPU's cache.
 */
const STAGGER_BYTES = 320;
/** Pages that are never touched cost nothing, so one roomy instance serves nearly every march. */
const LEAST_CAPACITY = 2 ** 17;
/** Arrays from outside the workspace are copied into the kernel's memory in batches of this many values. */
const BATCH = 2048;
const BATCH_BYTES = 8 * BATCH + STAGGER_BYTES;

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
  // The first page is the kernel's own. Then come the workspace, three batches, the interpolation's weights, the list
  // of bins and the twiddle factors.
  const arrayBytes = 8 * capacity + STAGGER_BYTES;
  const weights = interpolationWeights();
  const batchesAddress = PAGE_BYTES + WORKSPACE_ARRAYS * arrayBytes;
  const weightsAddress = batchesAddress + 3 * BATCH_BYTES;
  const binsAddress = weightsAddress + weights.byteLength;
  const twiddlesAddress = binsAddress + 4 * capacity;
  const pages = Math.ceil((twiddlesAddress + TWIDDLE_BYTES_PER_POINT * capacity) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernel;
  kernel.keepTwiddlesAt(twiddlesAddress);

  let allocated = 0;
  const workspace = createWorkspace(
    () => new Float64Array(memory.buffer, PAGE_BYTES + arrayBytes * allocated++, capacity),
  );

  new Float32Array(memory.buffer, weightsAddress).set(weights);
  const batchAt = (index: number) => new Float64Array(memory.buffer, batchesAddress + index * BATCH_BYTES, BATCH);
  const batch = { values: batchAt(0), re: batchAt(1), im: batchAt(2) };
  const resample = (run: Resampler, { re, im }: ComplexArray, points: number, positions: Float64Array) => {
    batch.values.set(positions);
    run(
      re.byteOffset,
      im.byteOffset,
      points,
      weightsAddress,
      batch.values.byteOffset,
      batch.re.byteOffset,
      batch.im.byteOffset,
      positions.length,
    );
  };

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
    multiplyReal: ({ re, im }, by, points) => kernel.multiplyReal(re.byteOffset, im.byteOffset, by.byteOffset, points),
    fillParabola: (out, xs, linear, square, points) =>
      kernel.fillParabola(out.byteOffset, xs.byteOffset, linear, square, points),
    fillCubics(out, values, stride, points) {
      if (stride === 1) {
        out.set(values.subarray(1, points + 1));
        return;
      }
      // Each cubic reads four values, so the batches overlap by three.
      for (let first = 0; first * stride < points; first += BATCH - 3) {
        const cubics = Math.min(points / stride - first, BATCH - 3);
        batch.values.set(values.subarray(first, first + cubics + 3));
        kernel.fillCubics(out.byteOffset + 8 * first * stride, batch.values.byteOffset, stride, cubics * stride);
      }
    },
    interpolate(field, points, positions, out) {
      for (let first = 0; first < positions.length; first += BATCH) {
        const some = positions.subarray(first, first + BATCH);
        resample(kernel.interpolate, field, points, some);
        out.re.set(batch.re.subarray(0, some.length), first);
        out.im.set(batch.im.subarray(0, some.length), first);
      }
    },
    spread(field, points, positions, samples) {
      // A batch's first and last samples only give their neighbours' widths, so the batches overlap by two.
      for (let first = 0; first + 2 < positions.length; first += BATCH - 2) {
        batch.re.set(samples.re.subarray(first, first + BATCH));
        batch.im.set(samples.im.subarray(first, first + BATCH));
        resample(kernel.spread, field, points, positions.subarray(first, first + BATCH));
      }
    },
    release() {
      spare = { capacity, engine };
    },
  };
  return engine;
}
