/* What the commands share that tabulate something over one radial's vertical plane. */
import type { PlanePoint, Radial } from '@anaprop/radar';
import type { Scenario } from '@anaprop/scenario';
import { LIMITS } from '@anaprop/scenario/limits';
import { listFlag, numberFlag } from './flags.ts';

export const rangesOptions = {
  summary: 'Ranges along the ground, as 25,50,100 or from:to:step.',
  ...LIMITS.rangeKm,
};

export const heightsOptions = {
  summary: 'Heights above mean sea level, as 25,50,100 or from:to:step.',
  ...LIMITS.pointHeightM,
};

export const rangesFlag = listFlag({ ...rangesOptions, required: true });
export const heightsFlag = listFlag({ ...heightsOptions, required: true });

export const azimuthFlag = numberFlag({
  summary: "Clockwise from true north. The default is the scan's first.",
  helpValue: 'DEGREES',
  ...LIMITS.azimuthDeg,
});

export const elevationFlag = numberFlag({
  summary: "The antenna's tilt, positive up. The default is the scan's first.",
  helpValue: 'DEGREES',
  ...LIMITS.elevationDeg,
});

/** To the micrometre, so that 1.1 km is 1100 m and not 1100.0000000000002. */
export const toMetres = (rangesKm: readonly number[]): number[] => rangesKm.map((km) => Math.round(km * 1e9) / 1e6);

export const largest = (values: readonly number[]): number => values.reduce((a, b) => Math.max(a, b), -Infinity);

/** Every height at the first range, then every height at the next. */
export async function pointsOf(rangesKm: readonly number[], heightsM: readonly number[]): Promise<PlanePoint[]> {
  const count = rangesKm.length * heightsM.length;
  if (count > LIMITS.points) {
    const { InputError } = await import('@anaprop/core');
    const problem = `--ranges-km and --heights-m make ${count} points, and the limit is ${LIMITS.points}.`;
    throw new InputError(problem, 'Take longer steps.');
  }
  return toMetres(rangesKm).flatMap((rangeM) => heightsM.map((heightM) => ({ rangeM, heightM })));
}

export async function azimuthOf(scenario: Scenario, flags: { azimuth?: number }): Promise<number> {
  const { compassDeg } = await import('@anaprop/scenario');
  return compassDeg(flags.azimuth ?? scenario.scan.azimuthsDeg[0]!);
}

/** The radial that --azimuth and --elevation choose. */
export async function radialOf(
  scenario: Scenario,
  flags: { azimuth?: number; elevation?: number },
  reachM: number,
): Promise<Radial> {
  return scenario.radial(await azimuthOf(scenario, flags), flags.elevation ?? scenario.scan.elevationsDeg[0]!, reachM);
}
