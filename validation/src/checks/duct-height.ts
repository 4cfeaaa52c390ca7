/* The height of the evaporation duct that an observation gives, once it is joined to the scenario's air. */
import { evaporationDuctOf, modifiedUnits, OPEN_SEA, seaSurfaceSchema, sectionNUnits } from '@anaprop/atmosphere';
import { withEvaporationDuct, type SeaSurface } from '@anaprop/atmosphere';
import type { JsonSchema } from '@anaprop/core';
import { rowsSchema } from './absorption.ts';
import type { Check, Trial } from './check.ts';

const HIGHEST_M = 100;

/** The height of least M over the sea, or null if the observation gives no duct. */
function ductHeightM({ scenario, azimuthDeg, warn }: Trial, observation: SeaSurface): number | null {
  const { radar, earth_radius_km } = scenario.settings;
  const duct = evaporationDuctOf(observation, (message) => warn?.(message));
  if (!duct) return null;
  const section = withEvaporationDuct(scenario.atmosphere, duct, radar, OPEN_SEA).along(radar, azimuthDeg, 0);
  const mUnitsAt = (heightM: number) =>
    modifiedUnits(sectionNUnits(section, 0, heightM), heightM, 1000 * earth_radius_km);
  return section.heightsM
    .filter((heightM) => heightM >= 0 && heightM <= HIGHEST_M)
    .reduce((leastM, heightM) => (mUnitsAt(heightM) < mUnitsAt(leastM) ? heightM : leastM));
}

export const ductTable: Check<{ rows: (SeaSurface & { duct_height_m: number })[] }> = {
  options: {
    rows: rowsSchema({
      ...(seaSurfaceSchema.properties as Record<string, JsonSchema>),
      duct_height_m: { type: 'number', minimum: 0, maximum: HIGHEST_M },
    }),
  },
  required: ['rows'],
  assumptions: [],
  quantities: ['duct_height_m'],
  compare(trial, { rows }) {
    const points = rows.map((row, index) => ({
      x: index + 1,
      product: ductHeightM(trial, row),
      reference: row.duct_height_m,
      judged: true,
    }));
    return [{ quantity: 'duct_height_m', axis: 'Observation', curves: [{ name: '', points }] }];
  },
};
