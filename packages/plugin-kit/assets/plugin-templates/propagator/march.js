// The march. Each array holds the air in its first half and the air's image under the ground in its second.
import { createFft } from './fft.js';

const LIGHT_SPEED_M_PER_S = 299_792_458;

/**
 * Linear between the nodes and level beyond them, as the medium and the terrain are.
 * @param {Float64Array} nodes
 * @param {number} at
 * @param {(node: number) => number} valueOf
 */
function interpolate(nodes, at, valueOf) {
  let low = 0;
  let high = nodes.length - 1;
  if (at <= nodes[low] || at >= nodes[high]) return valueOf(at <= nodes[low] ? low : high);
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (nodes[middle] <= at) low = middle;
    else high = middle;
  }
  return valueOf(low) + ((valueOf(high) - valueOf(low)) * (at - nodes[low])) / (nodes[high] - nodes[low]);
}

/** Falls smoothly from 1 to 0 as the share goes from 1/2 to 1. */
const taper = (/** @type {number} */ share) => (share < 0.5 ? 1 : Math.sin(Math.PI * share) ** 2);

/**
 * @param {import('anaprop/plugin').PropagationProblem} problem
 * @param {{ floorM: number, points: number, spacingM: number, mirror: number }} grid
 * @param {{ rangeM: number, steps: number, stepM: number }[]} legs
 * @returns {Iterable<import('anaprop/plugin').FieldColumn>}
 */
export function* march({ source, medium, terrain }, { floorM, points, spacingM, mirror }, legs) {
  const wavenumberPerM = (2 * Math.PI * source.frequencyHz) / LIGHT_SPEED_M_PER_S;
  const [re, im] = [new Float64Array(points), new Float64Array(points)];
  const half = points / 2;
  const fft = createFft(points);
  const sineOf = (/** @type {number} */ wave) => (2 * Math.PI * wave) / (points * spacingM * wavenumberPerM);

  /** @type {(index: number, gain: number, phaseRad: number) => void} */
  const turn = (index, gain, phaseRad) => {
    const cosine = gain * Math.cos(phaseRad);
    const sine = gain * Math.sin(phaseRad);
    const turnedRe = re[index] * cosine - im[index] * sine;
    im[index] = re[index] * sine + im[index] * cosine;
    re[index] = turnedRe;
  };

  // The source, as the contract's sum of plane waves, and then its image.
  for (let wave = 1 - half; wave < half; wave++) {
    const [index, sine] = [(wave + points) % points, sineOf(wave)];
    if (Math.abs(sine) >= 1) continue;
    ({ re: re[index], im: im[index] } = source.amplitude(Math.asin(sine)));
    const gain = taper(Math.abs(wave) / half) / (points * spacingM * (1 - sine ** 2) ** 0.25);
    turn(index, gain, -wavenumberPerM * sine * (source.heightM - floorM));
  }
  fft(re, im, 1);
  for (const part of [re, im]) part.set(part.map((value, index) => value + mirror * part[(points - index) % points]));

  /** @type {(fromM: number, toM: number) => void} Refracts, absorbs, and blocks below the highest ground on the way. */
  const screen = (fromM, toM) => {
    const crestsM = terrain.heightsM.filter((_, at) => terrain.rangesM[at] >= fromM && terrain.rangesM[at] <= toM);
    const groundM = Math.max(
      interpolate(terrain.rangesM, toM, (at) => terrain.heightsM[at]),
      ...crestsM,
    );
    const profile = medium.heightsM.map((_, level) =>
      interpolate(medium.rangesM, (fromM + toM) / 2, (at) => medium.mUnits[at][level]),
    );
    for (let index = 0; index <= half; index++) {
      const heightM = floorM + index * spacingM;
      const gain = heightM < groundM ? 0 : taper(index / half) ** ((toM - fromM) / 200);
      const mUnits = interpolate(medium.heightsM, heightM, (at) => profile[at]);
      turn(index, gain, wavenumberPerM * 1e-6 * mUnits * (toM - fromM));
      if (index === 0) continue;
      re[points - index] = mirror * re[index];
      im[points - index] = mirror * im[index];
    }
  };

  for (const { rangeM, steps, stepM } of legs) {
    const startM = rangeM - steps * stepM;
    // Each screen stands for the half step on either side of it.
    for (let step = 0; step <= steps; step++) {
      screen(startM + Math.max(step - 0.5, 0) * stepM, startM + Math.min(step + 0.5, steps) * stepM);
      if (step === steps) break;
      fft(re, im, -1);
      for (let index = 0; index < points; index++) {
        const cosine = Math.sqrt(Math.max(1 - sineOf(Math.min(index, points - index)) ** 2, 0));
        turn(index, 1 / points, wavenumberPerM * stepM * (cosine - 1));
      }
      fft(re, im, 1);
    }
    yield { rangeM, bottomM: floorM, spacingM, re: re.subarray(0, half), im: im.subarray(0, half) };
  }
}
