/* The engine that runs on the WebAssembly kernel. */
import {
  arraysOfWorkspace,
  createWorkspace,
  type ComplexArray,
  type Engine,
  type EngineFactory,
  type Needs,
  type Precision,
} from './engine.ts';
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
  listPlaces(out: number, points: number, firstBin: number, stride: number, firstPlace: number): void;
  transform(re: number, im: number, points: number, forward: boolean, byRe: number, byIm: number, back: boolean): void;
  multiply(re: number, im: number, byRe: number, byIm: number, points: number): void;
  multiplyTwice(re: number, im: number, byRe: number, byIm: number, points: number): void;
  rotate(re: number, im: number, phases: number, scale: number, points: number): void;
  addTimes(re: number, im: number, ofRe: number, ofIm: number, byRe: number, byIm: number, points: number): void;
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

const FEWEST_FIELDS = 16;

interface Instance {
  readonly capacity: number;
  readonly fields: number;
  /** An engine whose workspace shows so many of the instance's fields. */
  engineFor(fields: number): Engine;
}

/** The instance that was released last. The next march reuses it, with the FFT twiddle factors that it has computed. */
const spares: Partial<Record<Precision, Instance>> = {};

export function simdEngines(modules: Record<Precision, WebAssembly.Module>): EngineFactory {
  return ({ capacity, fields, precision }) => {
    const spare = spares[precision];
    spares[precision] = undefined;
    if (spare && spare.capacity >= capacity && spare.fields >= fields) return spare.engineFor(fields);
    const isRoomy = capacity <= LEAST_CAPACITY;
    return instantiate(modules[precision], {
      capacity: isRoomy ? LEAST_CAPACITY : 2 ** Math.ceil(Math.log2(capacity)),
      fields: isRoomy ? Math.max(fields, FEWEST_FIELDS) : fields,
      precision,
    }).engineFor(fields);
  };
}

function instantiate(module: WebAssembly.Module, { capacity, fields, precision }: Needs): Instance {
  const Reals = precision === 'single' ? Float32Array : Float64Array;
  const bytesOf = ({ BYTES_PER_ELEMENT }: typeof Reals, length: number) => BYTES_PER_ELEMENT * length + STAGGER_BYTES;

  // The first page is the kernel's own. Then come the interpolation's weights, the list of places, the twiddle factors,
  // three batches and the workspace.
  const weights = interpolationWeights();
  const weightsAddress = PAGE_BYTES;
  const placesAddress = weightsAddress + weights.byteLength;
  const twiddlesAddress = placesAddress + 4 * capacity;
  let free = twiddlesAddress + TWIDDLE_BYTES_PER_POINT * capacity;
  const { reals, doubles } = arraysOfWorkspace(fields);
  const arrayBytes = reals * bytesOf(Reals, capacity) + doubles * bytesOf(Float64Array, capacity);
  const pages = Math.ceil((free + 3 * bytesOf(Float64Array, BATCH) + arrayBytes) / PAGE_BYTES);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernel;
  kernel.keepTwiddlesAt(twiddlesAddress);
  new Float32Array(memory.buffer, weightsAddress).set(weights);

  function reserve(kind: typeof Reals, length: number): number {
    const address = free;
    free += bytesOf(kind, length);
    return address;
  }
  const realsOf = (length: number) => new Reals(memory.buffer, reserve(Reals, length), length);
  const doublesOf = (length: number) => new Float64Array(memory.buffer, reserve(Float64Array, length), length);
  const batch = { values: doublesOf(BATCH), re: realsOf(BATCH), im: realsOf(BATCH) };
  const workspaceAddress = free;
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

  const placesBySize = new Map<number, Int32Array>();
  const arithmetic: Omit<Engine, 'workspace'> = {
    placesOfBins(points) {
      if (!placesBySize.has(points)) {
        kernel.listPlaces(placesAddress, points, 0, 1, 0);
        placesBySize.set(points, new Int32Array(memory.buffer, placesAddress, points).slice());
      }
      return placesBySize.get(points)!;
    },
    forward: (target, points) =>
      kernel.transform(target.re.byteOffset, target.im.byteOffset, points, true, 0, 0, false),
    back: (target, points) => kernel.transform(target.re.byteOffset, target.im.byteOffset, points, false, 0, 0, true),
    filter: ({ re, im }, by, points) =>
      kernel.transform(re.byteOffset, im.byteOffset, points, true, by.re.byteOffset, by.im.byteOffset, true),
    multiply: (target, by, points) =>
      kernel.multiply(target.re.byteOffset, target.im.byteOffset, by.re.byteOffset, by.im.byteOffset, points),
    multiplyTwice: (target, by, points) =>
      kernel.multiplyTwice(target.re.byteOffset, target.im.byteOffset, by.re.byteOffset, by.im.byteOffset, points),
    rotate: (target, phases, scale, points) =>
      kernel.rotate(target.re.byteOffset, target.im.byteOffset, phases.byteOffset, scale, points),
    addTimes: ({ re, im }, other, by, points) =>
      kernel.addTimes(re.byteOffset, im.byteOffset, other.re.byteOffset, other.im.byteOffset, by.re, by.im, points),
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
      spares[precision] = instance;
    },
  };
  const instance: Instance = {
    capacity,
    fields,
    engineFor(shown) {
      free = workspaceAddress;
      return {
        workspace: createWorkspace(
          shown,
          () => realsOf(capacity),
          () => doublesOf(capacity),
        ),
        ...arithmetic,
      };
    },
  };
  return instance;
}
