export { calibrate, type CalibrationOutcome } from './calibrate.ts';
export { MOST_PLOTS, type CalibrationPlot } from './known-plots.ts';
export { calibrationPage } from './report.ts';
export { summarize } from './summary.ts';
