export { createCorrector, type Corrector, type CorrectorOptions } from './corrector.ts';
export type { CorrectedPlot, Plot } from './plot.ts';
