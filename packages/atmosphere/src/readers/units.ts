import { ZERO_CELSIUS_K } from '../refractivity.ts';

/** Spellings of units, as `squash` leaves them, with their conversions. The first is the one that needs none. */
export type Units = ReadonlyMap<string, (value: number) => number>;

const STANDARD_GRAVITY_M_PER_S2 = 9.80665;

function units(spellings: Record<string, number | ((value: number) => number)>): Units {
  return new Map(
    Object.entries(spellings).flatMap(([names, rule]) =>
      names.split(' ').map((name) => [name, typeof rule === 'number' ? (value) => value * rule : rule] as const),
    ),
  );
}

const CELSIUS = 'c degc degreec degreesc celsius degreecelsius degreescelsius oc grdc';
const KELVIN = 'k degk kelvin';
const FAHRENHEIT = 'f degf degreef degreesf fahrenheit';

export const PRESSURE = units({
  'hpa mb mbar millibar millibars hectopascal hectopascals': 1,
  'pa pascal pascals': (value) => value / 100,
  kpa: 10,
  inhg: 33.8639,
  'mmhg torr': 1.333224,
});
export const LENGTH = units({
  'm gpm mgp meter meters metre metres': 1,
  km: 1000,
  'dam gpdm': 10,
  'ft feet': 0.3048,
  kft: 304.8,
  m2s2: 1 / STANDARD_GRAVITY_M_PER_S2,
});
export const TEMPERATURE = units({
  [CELSIUS]: 1,
  [KELVIN]: (value) => value - ZERO_CELSIUS_K,
  [FAHRENHEIT]: (value) => (value - 32) / 1.8,
});
export const TEMPERATURE_DIFFERENCE = units({ [`${CELSIUS} ${KELVIN}`]: 1, [FAHRENHEIT]: 1 / 1.8 });
export const PERCENT = units({ '% percent pct %rh': 1, 'fraction frac 1 01': 100 });
export const MASS_RATIO = units({ 'gkg gkg1 gperkg': 1, 'kgkg kgkg1 kgperkg gg': 1000 });
export const REFRACTIVITY = units({ 'units unit nunits munits nunit munit n m ppm': 1 });

/** A heading without case, accents, spaces or punctuation, so that `Temp. (°C)` and `temp_c` are alike. */
export function squash(text: string): string {
  return text
    .replaceAll('º', '')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%]/gu, '');
}
