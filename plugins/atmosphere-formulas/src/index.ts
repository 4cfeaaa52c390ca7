import { evaporationDuct } from './evaporation-duct.ts';
import { exponential } from './exponential.ts';
import { gradient } from './gradient.ts';
import { profile } from './profile.ts';

export default [exponential, gradient, profile, evaporationDuct];
