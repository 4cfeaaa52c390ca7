export { createCorrector, type Corrector, type CorrectorOptions } from './corrector.ts';
export type { CorrectedPlot, Plot } from './plot.ts';
export { correctFile, describeTally } from './file/correct-file.ts';
export { crossvalidate, type Crossvalidation, type CrossvalidationRow } from './crossvalidate.ts';
export { describeCrossvalidation } from './crossvalidation-summary.ts';
