/** The most points in a height grid. A march with this many takes some 400 MB. */
export const MOST_POINTS = 2 ** 21;
/** The most steps × points in a march: about a quarter of an hour. */
export const MOST_WORK = 5e10;

export interface Options {
  readonly engine?: 'simd' | 'fft.js';
  readonly range_step_m?: number;
  readonly height_points?: number;
  readonly top_m?: number;
}

export const optionsSchema = {
  type: 'object',
  additionalProperties: false,
  properties: {
    engine: {
      description: 'The WebAssembly kernel, or the plain JavaScript that it is tested against',
      enum: ['simd', 'fft.js'],
      default: 'simd',
    },
    range_step_m: {
      description: 'The range step, shortened only to land on the ranges asked for. Chosen for you unless given',
      type: 'number',
      minimum: 0.1,
      maximum: 20_000,
    },
    height_points: {
      description: 'The points from the lowest ground to the top. Chosen for you unless given',
      type: 'integer',
      minimum: 64,
      maximum: MOST_POINTS,
    },
    top_m: {
      description: 'The top of the grid above mean sea level, absorber included. Chosen for you unless given',
      type: 'number',
      exclusiveMinimum: 0,
      maximum: 500_000,
    },
  },
};
