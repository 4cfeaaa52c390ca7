import { InputError, interpolate, type Warn } from '@anaprop/core';
import type { Launch, Level } from '../readers/reader.ts';
import { ZERO_CELSIUS_K } from '../refractivity.ts';
import { WATER_MASS_RATIO, type MoistLevel } from './humidity.ts';
import { counted, type Notes } from './notes.ts';

const GEOPOTENTIAL_RADIUS_M = 6_356_766;
/** Dry air's gas constant over standard gravity. The hypsometric equation is ΔH = (R/g)·Tv·ln(p₁/p₂). */
const HYPSOMETRIC_M_PER_K = 287.05 / 9.80665;
/** A lowest level derived to within this of the station's elevation is the station's own reading. */
const NEAR_GROUND_M = 30;
/** How far the weather moves a pressure from its standard height. At sea level these are 943 and 846 hPa. */
const RARE_OFFSET_M = 600;
const IMPOSSIBLE_OFFSET_M = 1500;
/** Above this, latitude alone moves it by more. */
const HIGHEST_BASE_M = 5000;

export function geometricHeightM(geopotentialM: number): number {
  return (GEOPOTENTIAL_RADIUS_M * geopotentialM) / (GEOPOTENTIAL_RADIUS_M - geopotentialM);
}

function toGeopotentialM(heightM: number): number {
  return (GEOPOTENTIAL_RADIUS_M * heightM) / (GEOPOTENTIAL_RADIUS_M + heightM);
}

function geopotentialOf(level: Level): number | undefined {
  return level.heightM ?? (level.geometricHeightM === undefined ? undefined : toGeopotentialM(level.geometricHeightM));
}

/** Gives a pressure to the levels that have only a height, from their neighbours'. Every level has a temperature. */
export function withPressures(reported: readonly Level[], note: Warn): Level[] {
  const levels = reported.map((level) => ({ ...level }));
  const upward = levels.filter((level) => geopotentialOf(level) !== undefined);
  upward.sort((first, second) => geopotentialOf(first)! - geopotentialOf(second)!);
  let count = 0;
  for (const chain of [upward, upward.toReversed()]) {
    chain.forEach((level, index) => {
      const known = chain[index - 1];
      if (level.pressureHpa !== undefined || known?.pressureHpa === undefined) return;
      const scaleHeightM = HYPSOMETRIC_M_PER_K * ((level.temperatureC! + known.temperatureC!) / 2 + ZERO_CELSIUS_K);
      level.pressureHpa =
        known.pressureHpa * Math.exp((geopotentialOf(known)! - geopotentialOf(level)!) / scaleHeightM);
      count++;
    });
  }
  if (count > 0) note(`derived ${counted(count, 'pressure')} from height`);
  return levels;
}

/** A level, with its height above the lowest by the hypsometric equation, and the height that it reports. */
interface Rung {
  readonly level: MoistLevel;
  readonly thicknessM: number;
  readonly reportedM: number | undefined;
}

/** Gives each level a geopotential height: its own, or one from its pressure that fits its neighbours'. They ascend. */
export function withHeights(levels: readonly MoistLevel[], launch: Launch, notes: Notes) {
  const everyRung = rungsOf(levels);
  checkScale(anchorsOf(everyRung), launch.file);
  const strays = straysOf(anchorsOf(everyRung));
  const line = [...strays][0]?.line;
  const reason = `whose height and pressure disagree${line ? ` (line ${line})` : ''}`;
  const rungs = rungsOf(notes.keep(levels, (level) => !strays.has(level), reason));

  const anchors = anchorsOf(rungs);
  if (anchors[0]) checkBase(anchors[0], launch.file, notes.add);
  const thicknessesM = anchors.length > 0 ? anchors.map((rung) => rung.thicknessM) : [0];
  const offsetsM = anchors.length > 0 ? anchors.map(offsetOf) : [groundOf(rungs[0]?.level, launch, notes.add)];
  if (anchors.length < rungs.length)
    notes.add(`derived ${counted(rungs.length - anchors.length, 'height')} from pressure`);

  return rungs.map(({ level, thicknessM, reportedM }, index) => {
    const derivedM = thicknessM + interpolate(thicknessesM, offsetsM, thicknessM);
    const belowGroundM = index === 0 ? (launch.elevationM ?? -Infinity) - derivedM : 0;
    const liftM = belowGroundM > 0 && belowGroundM < NEAR_GROUND_M ? belowGroundM : 0;
    return { ...level, geopotentialM: reportedM ?? derivedM + liftM };
  });
}

function rungsOf(levels: readonly MoistLevel[]): Rung[] {
  const virtualK = ({ temperatureC, vapourHpa, pressureHpa }: MoistLevel): number =>
    (temperatureC + ZERO_CELSIUS_K) / (1 - (1 - WATER_MASS_RATIO) * Math.min(vapourHpa / pressureHpa, 1));
  let thicknessM = 0;
  return levels.map((level, index) => {
    const below = levels[index - 1] ?? level;
    const meanK = (virtualK(below) + virtualK(level)) / 2;
    thicknessM += HYPSOMETRIC_M_PER_K * meanK * Math.log(below.pressureHpa / level.pressureHpa);
    return { level, thicknessM, reportedM: geopotentialOf(level) };
  });
}

const anchorsOf = (rungs: readonly Rung[]): Rung[] => rungs.filter((rung) => rung.reportedM !== undefined);
const offsetOf = (anchor: Rung): number => anchor.reportedM! - anchor.thicknessM;
const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

/** The height of a pressure in the troposphere of the ICAO standard atmosphere. */
const standardHeightM = (pressureHpa: number): number => 44_331 * (1 - (pressureHpa / 1013.25) ** 0.190263);

/** The height of the lowest level, where no level reports one. */
function groundOf(lowest: MoistLevel | undefined, { elevationM }: Launch, note: Warn): number {
  if (elevationM !== undefined) return toGeopotentialM(elevationM);
  const heightM = Math.round(Math.max(standardHeightM(lowest?.pressureHpa ?? 0), 0));
  note(`it has no heights and no elevation, so its lowest level is put at ${heightM} m, which may be 100 m out`);
  return heightM;
}

/** Heights in feet that are read as metres would scale every gradient, and nothing else would show it. */
function checkScale(anchors: readonly Rung[], file: string): void {
  const half = Math.ceil(anchors.length / 2);
  const ratios = anchors.slice(half).flatMap((upper, index) => {
    const lower = anchors[index]!;
    const thicknessM = upper.thicknessM - lower.thicknessM;
    const riseM = upper.reportedM! - lower.reportedM!;
    return Math.max(thicknessM, riseM) > 200 ? [riseM / thicknessM] : [];
  });
  if (ratios.length === 0 || Math.abs(median(ratios) - 1) <= 0.1) return;
  throw new InputError(
    `The heights rise ${Number(median(ratios).toPrecision(3))} times as fast as the pressures and temperatures allow.`,
    'Check that each heading gives the true unit, such as height_ft, height_km or temperature_F.',
    { file },
  );
}

/** Kilopascals read as hectopascals, or heights above high ground, leave every thickness right. Only the base shows them. */
function checkBase({ level, reportedM }: Rung, file: string, note: Warn): void {
  const offsetM = Math.abs(standardHeightM(level.pressureHpa) - reportedM!);
  if (reportedM! > HIGHEST_BASE_M || offsetM <= RARE_OFFSET_M) return;
  const base = `${Number(level.pressureHpa.toPrecision(5))} hPa at ${Math.round(reportedM!)} m`;
  if (offsetM > IMPOSSIBLE_OFFSET_M) {
    throw new InputError(
      `The lowest level has ${base} above sea level, which no weather gives.`,
      'Name the unit of pressure, as in pressure_kPa. If heights are above the ground, name them height_agl_m and give the station elevation.',
      { file, line: level.line },
    );
  }
  note(`its lowest level has ${base}, which is rare: check that its heights are above sea level`);
}

/** The levels whose height is far from where their neighbours and their pressure put them. */
function straysOf(anchors: readonly Rung[]): Set<MoistLevel> {
  const strays = anchors.filter((anchor, index) => {
    const start = Math.max(Math.min(index - 2, anchors.length - 5), 0);
    const near = anchors.slice(start, start + 5);
    // Thick layers are integrated coarsely, and a pressure rounded to 1 hPa moves its level by 4000 m/p.
    const toleranceM = 40 + 0.02 * (near.at(-1)!.thicknessM - near[0]!.thicknessM) + 4000 / anchor.level.pressureHpa;
    return near.length >= 3 && Math.abs(offsetOf(anchor) - median(near.map(offsetOf))) > toleranceM;
  });
  return new Set(strays.map((anchor) => anchor.level));
}
