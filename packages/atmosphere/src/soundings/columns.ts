// Tells the user which columns were read, and checks that those which the user named were among them.
import { InputError } from '@anaprop/core';
import type { ColumnTaken } from './reader.ts';

export const NAME_OF: Record<ColumnTaken['gives'], string> = {
  pressureHpa: 'pressure',
  heightM: 'height',
  geometricHeightM: 'geometric height',
  aboveGroundM: 'height above the ground',
  temperatureC: 'temperature',
  dewPointC: 'dew point',
  depressionC: 'dew point depression',
  vapourHpa: 'vapour pressure',
  humidityPercent: 'relative humidity',
  mixingGPerKg: 'mixing ratio',
  specificGPerKg: 'specific humidity',
  nUnits: 'N',
  mUnits: 'M',
  station: 'station',
  time: 'time',
  latitude: 'latitude',
  longitude: 'longitude',
  elevation: 'elevation',
};

/** As in: pressure from "PRES" in hPa. */
export function describeColumn({ gives, heading, unit }: ColumnTaken): string {
  return `${NAME_OF[gives]} from ${JSON.stringify(heading)}${unit ? ` in ${unit}` : ''}`;
}

/** Air that cannot be is most often a column taken for the wrong thing, so such a refusal says what was taken. */
export function withColumnsTaken(error: InputError, columns: readonly ColumnTaken[]): InputError {
  if (columns.length === 0) return error;
  const taken = `Anaprop took ${columns.map(describeColumn).join(', ')}.`;
  const remedy = `${error.remedy} ${taken} To change that, use --column or atmosphere.columns.`;
  return new InputError(error.problem, remedy, error.location);
}

/** The files may differ in their headings, but a heading that is in none of them is a mistake. */
export function checkNamedColumns(
  named: Readonly<Record<string, string>>,
  taken: readonly ColumnTaken[],
  key: string,
): void {
  for (const [name, heading] of Object.entries(named)) {
    if (taken.some((column) => column.namedAs === name)) continue;
    const found = [...new Set(taken.map(describeColumn))].slice(0, 20).join(', ');
    const remedy = found ? `Check its spelling. Without it, Anaprop took ${found}.` : 'It applies only to tables.';
    throw new InputError(`No column ${JSON.stringify(heading)} was found for ${name}.`, remedy, { key });
  }
}
