export { interpolate, spread } from './interpolation';
export { addTimes, multiply, multiplyTwice } from './products';
export { fillCubics } from './cubics';
export { rotate } from './rotate';
export { listPlaces, transform } from './transform';
export { keepTwiddlesAt } from './twiddles';
