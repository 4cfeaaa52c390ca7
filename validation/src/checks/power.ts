/* Over a conductor nothing absorbs, so every column carries the power that the antenna sent. */
import { complex } from '@anaprop/core';
import { fieldAt, type FieldColumn, type Stop } from '@anaprop/propagation';
import { propagationProblem, type Radial, type RadialModels } from '@anaprop/radar';
import { LIMITS, sweepValues, type Sweep } from '@anaprop/scenario';
import { gain, type Link } from '../answers/link.ts';
import { CONDUCTOR, GAUSSIAN, linkOf, SEA } from './assumptions.ts';
import { radialOf, type Check } from './check.ts';
import { CUT_OPTIONS } from './cuts.ts';

/** ∫|u|² over each stop's heights. */
export function columnPowers(radial: Radial, models: RadialModels, stops: Stop[]): number[] {
  const problem = propagationProblem(radial, models, stops);
  return Array.from(models.propagator.plan(problem).columns(problem.source), (column, index) =>
    powerOf(column, stops[index]!),
  );
}

/** The midpoint rule, at twice the column's own density. */
function powerOf(column: FieldColumn, { bottomM, topM }: Stop): number {
  const samples = Math.ceil((2 * (topM - bottomM)) / column.spacingM);
  const stepM = (topM - bottomM) / samples;
  let sum = 0;
  for (let index = 0; index < samples; index++)
    sum += complex.abs(fieldAt(column, bottomM + (index + 0.5) * stepM)) ** 2;
  return sum * stepM;
}

/** By Parseval's theorem, (1/λ) ∫ gain² dθ. */
function launchedPower(link: Link): number {
  const samples = 20_000;
  let sum = 0;
  for (let index = 0; index < samples; index++) sum += gain(link, Math.PI * ((index + 0.5) / samples - 0.5)) ** 2;
  return (sum * Math.PI) / samples / link.wavelengthM;
}

export const power: Check<{ ranges_km: Sweep; up_to_m: number }> = {
  options: {
    ranges_km: CUT_OPTIONS.ranges_km,
    up_to_m: { type: 'number', exclusiveMinimum: 0, maximum: LIMITS.pointHeightM.maximum },
  },
  required: ['ranges_km', 'up_to_m'],
  assumptions: [GAUSSIAN, SEA, CONDUCTOR],
  quantities: ['power_db'],
  async compare(trial, { ranges_km, up_to_m }) {
    const rangesKm = sweepValues(ranges_km).sort((a, b) => a - b);
    const stops = rangesKm.map((rangeKm) => ({ rangeM: 1000 * rangeKm, bottomM: 0, topM: up_to_m }));
    const launched = launchedPower(linkOf(trial));
    const points = columnPowers(await radialOf(trial, stops.at(-1)!.rangeM), trial.scenario.models, stops).map(
      (carried, index) => ({
        x: rangesKm[index]!,
        product: 10 * Math.log10(carried / launched),
        reference: 0,
        judged: true,
      }),
    );
    return [{ quantity: 'power_db', axis: 'Range (km)', curves: [{ name: '', points }] }];
  },
};
