export { interpolate, spread } from './interpolation';
export { multiply, multiplyReal, multiplyTwice } from './products';
export { fillCubics, fillParabola } from './curves';
export { rotate } from './rotate';
export { listBins, transform } from './transform';
export { keepTwiddlesAt } from './twiddles';
