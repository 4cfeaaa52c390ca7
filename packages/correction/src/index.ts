export { createCorrector, type Corrector, type CorrectorOptions } from './corrector.ts';
export type { CorrectedPlot, Plot } from './plot.ts';
export { correctFile, describeTally } from './file/correct-file.ts';
