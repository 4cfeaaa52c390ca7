export { evaporationDuctOf } from './evaporation-duct.ts';
export { OPEN_SEA, SurveyedSea } from './sea-map.ts';
export type { SeaSurface } from './similarity.ts';
export { withEvaporationDuct } from './with-duct.ts';
