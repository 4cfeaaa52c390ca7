/* The plain engine, on fft.js and JavaScript's own arithmetic. The kernel is tested against it. */
import { createRequire } from 'node:module';
import type FftJs from 'fft.js';
import { fillCubics } from './cubic.ts';
import { createWorkspace, type ComplexArray, type Engine, type Needs, type Reals } from './engine.ts';
import { interpolateAt, spreadInto } from './interpolation.ts';

type Transform = (re: Reals, im: Reals) => void;

/** fft.js takes powers of two. Other sizes are cut into 3 or 5 interleaved parts, whose spectra are then summed. */
function createTransform(points: number): Transform {
  const parts = [3, 5].find((factor) => points % factor === 0) ?? 1;
  const size = points / parts;
  // Few runs need the library, and a march that finds it does cannot wait for an import.
  const FFT = createRequire(import.meta.url)('fft.js') as typeof FftJs;
  const fft = new FFT(size);
  const input = new Float64Array(2 * size);
  const spectra = Array.from({ length: parts }, () => new Float64Array(2 * size));
  const cosines = Float64Array.from({ length: points }, (_, turn) => Math.cos((2 * Math.PI * turn) / points));
  const sines = Float64Array.from({ length: points }, (_, turn) => -Math.sin((2 * Math.PI * turn) / points));

  return (re, im) => {
    spectra.forEach((spectrum, part) => {
      for (let point = 0; point < size; point++) {
        input[2 * point] = re[part + parts * point]!;
        input[2 * point + 1] = im[part + parts * point]!;
      }
      fft.transform(spectrum, input);
    });
    re.fill(0, 0, points);
    im.fill(0, 0, points);
    spectra.forEach((spectrum, part) => {
      for (let bin = 0; bin < points; bin++) {
        const [at, turn] = [2 * (bin % size), (part * bin) % points];
        re[bin]! += spectrum[at]! * cosines[turn]! - spectrum[at + 1]! * sines[turn]!;
        im[bin]! += spectrum[at]! * sines[turn]! + spectrum[at + 1]! * cosines[turn]!;
      }
    });
  };
}

function multiplyPoint({ re, im }: ComplexArray, point: number, byRe: number, byIm: number): void {
  const real = re[point]!;
  re[point] = real * byRe - im[point]! * byIm;
  im[point] = real * byIm + im[point]! * byRe;
}

function multiply(target: ComplexArray, by: ComplexArray, points: number): void {
  for (let point = 0; point < points; point++) multiplyPoint(target, point, by.re[point]!, by.im[point]!);
}

/** It works in double precision whatever is asked, since JavaScript gains nothing from single. */
export function plainEngine({ capacity, fields }: Needs): Engine {
  const doubles = () => new Float64Array(capacity);
  const workspace = createWorkspace(fields, doubles, doubles);
  const transforms = new Map<number, Transform>();
  const transformOf = (points: number) =>
    transforms.get(points) ?? transforms.set(points, createTransform(points)).get(points)!;
  const forward = ({ re, im }: ComplexArray, points: number) => transformOf(points)(re, im);
  // Swapping the real and imaginary parts turns the forward transform into the inverse.
  const back = ({ re, im }: ComplexArray, points: number) => transformOf(points)(im, re);

  return {
    workspace,
    placesOfBins: (points) => new Int32Array(points).map((_, bin) => bin),
    forward,
    back,
    filter(field, by, points) {
      forward(field, points);
      multiply(field, by, points);
      back(field, points);
    },
    multiply,
    multiplyTwice(target, by, points) {
      multiply(target, by, points);
      multiply(target, by, points);
    },
    addTimes({ re, im }, other, by, points) {
      for (let point = 0; point < points; point++) {
        re[point]! += other.re[point]! * by.re - other.im[point]! * by.im;
        im[point]! += other.re[point]! * by.im + other.im[point]! * by.re;
      }
    },
    rotate(target, phases, scale, points) {
      for (let point = 0; point < points; point++) {
        multiplyPoint(target, point, Math.cos(scale * phases[point]!), Math.sin(scale * phases[point]!));
      }
    },
    fillCubics,
    interpolate: interpolateAt,
    spread: spreadInto,
    release: () => transforms.clear(),
  };
}
