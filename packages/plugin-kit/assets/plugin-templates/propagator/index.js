// A small split-step Fourier propagator, for low beams over level ground.
//
// It models the antenna's pattern, diffraction, and any air. The ground is a perfect mirror at the height of its lowest
// point, and hills only block. It warns where those two matter, and refuses steep paths and grids that are too large.
import { march } from './march.js';

/** @typedef {import('anaprop/plugin').PropagationProblem} Problem */

const LIGHT_SPEED_M_PER_S = 299_792_458;
const STEEPEST_DEG = 15;
const MOST_POINTS = 2 ** 20;

/**
 * The host shows an error of this name as a fault in the user's input, without a stack trace.
 * @param {string} message
 */
const inputError = (message) => Object.assign(new Error(message), { name: 'InputError' });

/**
 * @param {Problem} problem
 * @param {number} stepM
 * @returns {import('anaprop/plugin').March}
 */
function plan(problem, stepM) {
  const { source, stops, terrain, medium, boundary, polarization, refinement } = problem;
  const wavelengthM = LIGHT_SPEED_M_PER_S / source.frequencyHz;
  const floorM = Math.min(...terrain.heightsM);
  const antennaM = source.heightM - floorM;

  // The top half of the grid absorbs, and starts a few Fresnel radii above all that matters.
  const highestM = Math.max(source.heightM, ...terrain.heightsM, ...stops.map(({ topM }) => topM)) - floorM;
  const depthM = 2 * (highestM + 3 * Math.sqrt(wavelengthM * stops[stops.length - 1].rangeM));
  // The steepest wave bounces up to a stop's top. The air can steepen it by √(2·Δm), and 0.02 allows for diffraction.
  // A picture, which has a refinement below 1, may leave out its steep corner above the antenna.
  const served = refinement < 1 ? stops.slice(-1) : stops;
  const slope = Math.max(...served.map(({ rangeM, topM }) => (topM - floorM + antennaM) / rangeM));
  const mUnits = medium.mUnits[0].filter((_, level) => level === 0 || medium.heightsM[level - 1] < floorM + highestM);
  const sine =
    Math.hypot(Math.sin(Math.atan(slope)), Math.sqrt(2e-6 * (Math.max(...mUnits) - Math.min(...mUnits)))) + 0.02;
  // Twice the samples that the steepest wave needs, over the air and its image.
  const points = 2 ** Math.ceil(Math.log2((8 * depthM * sine * Math.max(refinement, 1)) / wavelengthM));
  if (Math.atan(slope) > (STEEPEST_DEG * Math.PI) / 180) {
    throw inputError(`It serves paths up to ${STEEPEST_DEG}° steep. Ask for lower or further points.`);
  }
  if (points > MOST_POINTS) throw inputError(`It would need ${points} heights. Ask for lower or further points.`);

  const reflection = (/** @type {number} */ grazingRad) =>
    boundary.reflection({ surface: terrain.surfaces[0], grazingRad, frequencyHz: source.frequencyHz, polarization });
  const mirror = reflection(0.001).re < 0 ? -1 : 1;
  const steepest = reflection(Math.asin(Math.min(sine, 1)));
  const warnings = [];
  if (Math.hypot(steepest.re - mirror, steepest.im) > 0.05) {
    warnings.push('The propagator plugin-name takes the ground for a perfect mirror, and this ground is not one.');
  }
  if (terrain.heightsM.some((heightM) => heightM > floorM)) {
    warnings.push('The propagator plugin-name lets hills block the beam, but not reflect it.');
  }

  const grid = { floorM, points, spacingM: (2 * depthM) / points, mirror };
  const legs = stops.map(({ rangeM }, index) => {
    const lengthM = rangeM - (stops[index - 1]?.rangeM ?? 0);
    const steps = Math.ceil((lengthM * refinement) / stepM);
    return { rangeM, steps, stepM: lengthM / steps };
  });
  return {
    warnings,
    grid: {
      steps: legs.reduce((sum, { steps }) => sum + steps, 0),
      shortest_step_m: Math.min(...legs.map((leg) => leg.stepM)),
      longest_step_m: Math.max(...legs.map((leg) => leg.stepM)),
      height_points: points / 2,
      finest_spacing_m: grid.spacingM,
      top_m: floorM + depthM,
    },
    // The host may also ask for a source at a nearby frequency or with another pattern, on this same grid.
    columns: (marched) => march({ ...problem, source: marched }, grid, legs),
  };
}

/** @type {import('anaprop/plugin').Plugin<'propagator', { range_step_m: number }>} */
export default {
  apiVersion: 1,
  kind: 'propagator',
  name: 'plugin-name',
  description: 'A small split-step propagator over a perfect mirror',
  optionsSchema: {
    type: 'object',
    additionalProperties: false,
    properties: {
      range_step_m: {
        description: 'The longest step. Ducts and hills need about 50 m.',
        type: 'number',
        minimum: 1,
        maximum: 2000,
        default: 500,
      },
    },
  },
  create: ({ range_step_m }) => ({ plan: (problem) => plan(problem, range_step_m) }),
};
