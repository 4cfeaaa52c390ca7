// A ray's errors have a sharp corner where it meets the sea, which no polynomial follows. In air of one gradient the
// ray is an arc, and that corner has a closed form.
import { DEG_PER_RAD, RAD_PER_DEG } from '@anaprop/core';
import type { Errors } from '../error-source.ts';

export interface Site {
  readonly antennaHeightM: number;
  readonly earthRadiusM: number;
}

/** Where an arc that bends down by `curvaturePerM` meets the sea, if it does so within this range. */
function findBounce(site: Site, elevationRad: number, rangeM: number, curvaturePerM: number) {
  // Its height after a distance s is h + s·sin θ + s²·(1/a − κ)/2.
  const slope = Math.sin(elevationRad);
  const grazingRad = Math.sqrt(slope ** 2 - 2 * site.antennaHeightM * (1 / site.earthRadiusM - curvaturePerM));
  const distanceM = (2 * site.antennaHeightM) / (grazingRad - slope);
  return distanceM >= 0 && distanceM < rangeM ? { distanceM, grazingRad } : undefined;
}

/** Whether a ray with these errors stays above the sea. An arc's chord lies half of its turn below its start. */
export function clearsSea(site: Site, elevationDeg: number, rangeM: number, errors: Errors): boolean {
  const curvaturePerM = (-2 * errors.elevationDeg * RAD_PER_DEG) / rangeM;
  return !findBounce(site, elevationDeg * RAD_PER_DEG, rangeM, curvaturePerM);
}

/** The errors that come from the shape of a ray over the sea, in air that makes the earth 4/3 of its size. */
export function standardBounce(site: Site, elevationDeg: number, rangeM: number): Errors {
  const curvaturePerM = 1 / (4 * site.earthRadiusM);
  const bounce = findBounce(site, elevationDeg * RAD_PER_DEG, rangeM, curvaturePerM);
  if (!bounce) return { rangeM: 0, elevationDeg: ((-curvaturePerM * rangeM) / 2) * DEG_PER_RAD };

  // Two chords, with their angles from the boresight.
  const downM = bounce.distanceM;
  const upM = rangeM - downM;
  const downRad = (-curvaturePerM * downM) / 2;
  const upRad = 2 * bounce.grazingRad - curvaturePerM * (downM + upM / 2);
  const alongM = downM * Math.cos(downRad) + upM * Math.cos(upRad);
  const acrossM = downM * Math.sin(downRad) + upM * Math.sin(upRad);
  return { rangeM: Math.hypot(alongM, acrossM) - rangeM, elevationDeg: Math.atan2(acrossM, alongM) * DEG_PER_RAD };
}
