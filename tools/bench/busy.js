// Two seconds or so of the kernel's transforms, and nothing else.
import { readFileSync } from 'node:fs';

const POINTS = 8192;
const memory = new WebAssembly.Memory({ initial: 64 });
const bytes = readFileSync(new URL('../../dist/assets/kernel.wasm', import.meta.url));
const kernel = (await WebAssembly.instantiate(bytes, { env: { memory } })).instance.exports;
const [re, im, byRe, byIm, twiddles] = [1, 2, 3, 4, 5].map((array) => array * (8 * POINTS + 320));
kernel.keepTwiddlesAt(twiddles);
new Float64Array(memory.buffer, re, POINTS).forEach((_, point, field) => (field[point] = Math.sin(point * point)));
new Float64Array(memory.buffer, byRe, POINTS).fill(1 / POINTS);
for (let step = 0; step < 25_000; step++) kernel.transform(re, im, POINTS, true, byRe, byIm, true);
