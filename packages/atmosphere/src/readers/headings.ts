import { InputError, type InputLocation } from '@anaprop/core';
import type { Quantity } from './reader.ts';
import * as unit from './units.ts';

/** What a column says about its launch, and not about its level. */
export type Context =
  'station' | 'time' | 'date' | 'year' | 'month' | 'day' | 'hour' | 'latitude' | 'longitude' | 'elevation' | 'surface';

export interface Column {
  readonly index: number;
  readonly heading: string;
  /** Squashed, and empty where the heading names none. */
  readonly unit: string;
  readonly units?: unit.Units;
}

export type Layout = Partial<Record<Quantity | Context, Column>>;

/** Each quantity's names, squashed. Where a table has two of them, the earlier one wins. */
const QUANTITIES: Record<Quantity, readonly [names: string, units: unit.Units]> = {
  pressureHpa: ['pressure airpressure pres press p prs pressurelevel plev isobaricinhpa level', unit.PRESSURE],
  heightM: [
    'geopotentialheight noncoordinategeopotentialheight geopotentialaltitude geopoalt geopotheight geopot gph gh ' +
      'height hght hgt altitude alt ht z h geopotential',
    unit.LENGTH,
  ],
  geometricHeightM: ['geometricheight geometricaltitude gpsheight gpsaltitude gpsalt', unit.LENGTH],
  aboveGroundM: ['agl', unit.LENGTH],
  temperatureC: [
    'temperature airtemperature temp airtemp drybulbtemperature drybulb tdry tair tmp ta t',
    unit.TEMPERATURE,
  ],
  dewPointC: [
    'dewpoint dewpointtemperature dewpointtemp dewtemp dewpt dwpt dewp tdew dew dpt dwp td dp',
    unit.TEMPERATURE,
  ],
  depressionC: [
    'dewpointdepression dewptdepression dewdepression depression dpdp dpd ttd tdd',
    unit.TEMPERATURE_DIFFERENCE,
  ],
  vapourHpa: ['vapourpressure vaporpressure watervapourpressure watervaporpressure vappress vp', unit.PRESSURE],
  humidityPercent: ['relativehumidity relhumidity relhum relh rhum rh humidity hum', unit.PERCENT],
  mixingGPerKg: [
    'mixingratio humiditymixingratio watervapourmixingratio watervapormixingratio mixratio mixr mr',
    unit.MASS_RATIO,
  ],
  specificGPerKg: ['specifichumidity spfh q', unit.MASS_RATIO],
  nUnits: ['refractivity radiorefractivity refractivityn nunits n', unit.REFRACTIVITY],
  mUnits: ['modifiedrefractivity modifiedrefractivitym modrefractivity munits m', unit.REFRACTIVITY],
};

const ZONES = 'utc z gmt local lt lst kst jst';
const CONTEXTS: Record<Context, readonly [names: string, units: string]> = {
  station: [
    'station stationid stationnumber stationno wmo wmoid wmostationid stn stid stnm site siteid stationname',
    '',
  ],
  time: ['nominaltime launchtime releasetime datetime timestamp validtime valid obstime datadatetime time utc', ZONES],
  date: ['date launchdate', ZONES],
  year: ['year yyyy', ''],
  month: ['month', ''],
  day: ['day', ''],
  hour: ['hour', ZONES],
  latitude: ['stationlatitude latitude lat', 'deg degree degrees n degn degreen degreenorth degreesnorth'],
  longitude: ['stationlongitude longitude lon long lng', 'deg degree degrees e dege degreee degreeeast degreeseast'],
  elevation: ['stationelevation stationheight stationaltitude elevation elev', [...unit.LENGTH.keys()].join(' ')],
  surface: ['surfaceflag', 'null'],
};

export const HUMIDITIES = [
  'dewPointC',
  'depressionC',
  'vapourHpa',
  'humidityPercent',
  'mixingGPerKg',
  'specificGPerKg',
] as const;
export const QUANTITY_NAMES = Object.keys(QUANTITIES) as Quantity[];

interface Meaning {
  readonly role: Quantity | Context;
  readonly rank: number;
  readonly spellings: readonly string[];
  readonly units?: unit.Units;
}

/** Longest name first, so that `dewpointdepression` is not taken for a dew point. */
const MEANINGS = [
  ...Object.entries(QUANTITIES).map(([role, [names, units]]) => ({ role, names, units, spellings: [...units.keys()] })),
  ...Object.entries(CONTEXTS).map(([role, [names, units]]) => ({ role, names, spellings: units.split(' ') })),
]
  .flatMap(({ names, ...rest }) => names.split(' ').map((name, rank) => [name, { ...rest, rank } as Meaning] as const))
  .sort(([first], [second]) => second.length - first.length);

const SEA_LEVEL = /above(?:mean)?sealevel|a?msl|asl/;
const GROUND_LEVEL = /aboveground(?:level)?|agl/;
const LONGEST_HEADING = 100;

/** What the cells of a header mean. Those that mean nothing here are left out. */
export function layoutOf(headings: readonly string[]): Layout {
  const layout: Layout = {};
  const ranks = new Map<string, number>();
  headings.forEach((heading, index) => {
    const found = heading.length <= LONGEST_HEADING && /[a-zａ-ｚ]/i.test(heading) && meaningOf(heading);
    if (!found || found.rank >= (ranks.get(found.role) ?? Infinity)) return;
    ranks.set(found.role, found.rank);
    layout[found.role] = { index, heading, unit: found.unit, units: found.units };
  });
  return withoutSpares(layout);
}

/** A column that is not needed must not get a table refused: `n` may count rows, and `q` may be a flag. */
function withoutSpares(layout: Layout): Layout {
  const isDoubtful = ({ heading, unit: spelling, units }: Column): boolean =>
    spelling === '' ? /^[nmq]$/.test(unit.squash(heading)) : !units?.has(spelling) || /^[nm]{2}$/i.test(heading);
  const hasHumidity = HUMIDITIES.some((name) => layout[name] && !isDoubtful(layout[name]));
  const alternatives = hasHumidity && layout.temperatureC ? [...HUMIDITIES, 'nUnits' as const, 'mUnits' as const] : [];
  const spares = new Set<string>(alternatives.filter((name) => layout[name] && isDoubtful(layout[name])));
  if (layout.heightM) spares.add('geometricHeightM');
  if (layout.heightM ?? layout.geometricHeightM) spares.add('aboveGroundM');
  return Object.fromEntries(Object.entries(layout).filter(([role]) => !spares.has(role)));
}

function meaningOf(heading: string): (Meaning & { unit: string }) | undefined {
  const squashed = unit.squash(heading);
  const bare = (text: string): string => text.replace(SEA_LEVEL, '').replace(/(?<=.)(?:aboveground(?:level)?|agl)/, '');
  const text = bare(squashed);
  // After a known name, brackets hold a unit, even one that is not known.
  const beforeBracket = /[([]/.test(heading) ? bare(unit.squash(heading.replace(/[([].*/s, ''))) : undefined;
  const restAfter = (name: string): string => text.slice(name.length).replace(/^in(?!hg)(?=.)/, '');

  const candidates = MEANINGS.filter(([name]) => text.startsWith(name));
  const [name, meaning] =
    candidates.find(([name, { spellings }]) => name === text || spellings.includes(restAfter(name))) ??
    candidates.find(([name, { units }]) => units && name === beforeBracket) ??
    [];
  if (!meaning) return undefined;
  const isAboveGround = meaning.role === 'heightM' && GROUND_LEVEL.test(squashed);
  const isUnknown = name !== text && !meaning.spellings.includes(restAfter(name!));
  return {
    ...meaning,
    role: isAboveGround ? 'aboveGroundM' : meaning.role,
    rank: meaning.rank + (isUnknown ? 1000 : 0),
    unit: restAfter(name!),
  };
}

/** The function that takes a column's values to the unit in its quantity's name. */
export function converterOf(column: Column, location: InputLocation): (value: number) => number {
  if (column.unit === '') return (value) => value;
  const convert = column.units?.get(column.unit);
  if (convert) return convert;
  throw new InputError(
    `The unit of the column "${column.heading}" is not one that Anaprop knows.`,
    'Use hPa, Pa or kPa; m, km or ft; C, K or F; %; g/kg or kg/kg.',
    location,
  );
}
