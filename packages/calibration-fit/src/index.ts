export { calibrate } from './calibrate.ts';
export type { CalibrationPlot } from './known-plots.ts';
export { readCalibrationPlots } from './read-plots.ts';
export { calibrationPage } from './report.ts';
export { summarize } from './summary.ts';
export { checkCanWrite, writeCalibration } from './write.ts';
