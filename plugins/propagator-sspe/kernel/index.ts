export { multiply, multiplyTwice } from './products';
export { rotate } from './rotate';
export { listBins, transform } from './transform';
export { keepTwiddlesAt } from './twiddles';
