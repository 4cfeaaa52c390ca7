import type { PropagationProblem, Stop } from 'anaprop/plugin';
import { driftMUnits, mUnitsAtRadar, mUnitsBetween, potentialOf, turningHeightM, turnRad } from './air.ts';
import { DEGREE, scatterRad, wavelengthOf, wavenumberOf, type PatternReach } from './angles.ts';
import type { Band } from './pade.ts';
import { extremesBetween } from './profile.ts';

/** What the differences may cost the steepest strong wave: in its direction, and in its phase against its reflection. */
const DIRECTION_ERROR_RAD = 0.002 * DEGREE;
const DIRECTION_ERROR_BEAMS = 0.002;
const LOBE_ERROR_RAD = 0.1;
/** What the range steps together may cost a wave at the band's edge, as a share of its amplitude. */
const MARCH_ERROR = 3e-4;
/** Narrower bands save nothing that matters. */
const NARROWEST_RAD = 0.5 * DEGREE;

/** The grid of one march. Heights are divided into cells, and the ground always lies between two of them. */
export interface Grid {
  readonly stops: readonly Stop[];
  /** The foot of the first cell, which is the lowest ground. */
  readonly bottomM: number;
  readonly spacingM: number;
  readonly cells: number;
  /** The absorber is this many cells at the top of those in use. */
  readonly absorberCells: number;
  /** How high the field reaches at range 0. The cells in use grow from there, at `steepestRad`. */
  readonly firstTopM: number;
  /** The source's pattern is kept whole up to this angle, and faded out beyond it. */
  readonly launchRad: number;
  /** How far the source's field extends above and below it. */
  readonly apertureM: number;
  /** The steepest wave that is carried, once the terrain and the air have turned it. */
  readonly steepestRad: number;
  readonly band: Band;
}

/** Numerov's differences make a wave's slope too large by the share (its phase across a cell)⁴/80. */
function spacingFor(problem: PropagationProblem, angles: Record<'steepest' | 'strong' | 'reflected' | 'beam', number>) {
  const { source, terrain, refinement } = problem;
  const wavenumberPerM = wavenumberOf(source);
  const withinError = (share: number, angleRad: number) => (80 * share) ** 0.25 / (wavenumberPerM * Math.sin(angleRad));
  const lowestM = terrain.heightsM.reduce((a, b) => Math.min(a, b));
  const lobePhaseRad = 2 * wavenumberPerM * (source.heightM - lowestM) * Math.sin(angles.reflected);
  const radianM = 1 / (wavenumberPerM * Math.sin(angles.steepest));
  const spacingM = Math.min(
    0.6 * radianM,
    withinError(Math.min(DIRECTION_ERROR_RAD, DIRECTION_ERROR_BEAMS * angles.beam) / angles.strong, angles.strong),
    withinError(LOBE_ERROR_RAD / lobePhaseRad, angles.reflected),
  );
  return Math.min(spacingM / refinement, radianM);
}

/** The nearest spacing, no wider, at which the ground under the radar is a whole number of cells above the lowest. */
const fitted = (spacingM: number, riseM: number): number =>
  riseM > spacingM / 2 ? riseM / Math.ceil(riseM / spacingM) : spacingM;

/** @param sightRad The steepest straight path to any of these stops. */
export function chooseGrid(
  problem: PropagationProblem,
  stops: readonly Stop[],
  sightRad: number,
  pattern: PatternReach,
): Grid {
  const { source, medium, terrain, refinement } = problem;
  const reachM = stops.at(-1)!.rangeM;
  const ground = extremesBetween(terrain.rangesM, terrain.heightsM, 0, reachM);
  // The absorber starts two Fresnel radii above all that matters, and is three thick: too gentle to reflect.
  const fresnelM = Math.sqrt(wavelengthOf(source) * reachM * Math.max(refinement, 1));
  const solidTopM = Math.max(source.heightM, ground.most);
  const wantedM = stops.reduce((highestM, stop) => Math.max(highestM, stop.topM), solidTopM);
  const clearTopM = turningHeightM(medium, wantedM, reachM) + 2 * fresnelM;

  const atSource = mUnitsAtRadar(medium, source.heightM);
  const air = mUnitsBetween(medium, ground.least, clearTopM);
  const bentRad = Math.hypot(sightRad, turnRad(atSource - air.least));
  const launchRad = Math.max(Math.min(bentRad, pattern.faintRad), NARROWEST_RAD);
  const scatteredRad = scatterRad(problem, reachM);
  const carriedRad = Math.max(launchRad, Math.min(launchRad, scatteredRad / 4) + scatteredRad);
  const turned = (angleRad: number) => Math.hypot(angleRad, turnRad(air.most - air.least));
  const steepestRad = turned(carriedRad);

  const widestM = spacingFor(problem, {
    beam: pattern.beamwidthRad,
    steepest: steepestRad,
    strong: turned(Math.min(launchRad, pattern.strongRad)),
    reflected: Math.max(Math.min(launchRad, pattern.strongDownRad), NARROWEST_RAD),
  });
  const spacingM = fitted(widestM, terrain.heightsM[0]! - ground.least);
  const absorberCells = Math.ceil(Math.max((3 * fresnelM) / spacingM, 100));
  const apertureM = wavelengthOf(source) * Math.max(60 / launchRad, 8 / pattern.beamwidthRad);
  const drift = driftMUnits(medium);
  return {
    stops,
    bottomM: ground.least,
    spacingM,
    cells: Math.ceil((clearTopM - ground.least) / spacingM) + absorberCells,
    absorberCells,
    firstTopM: solidTopM + Math.max(apertureM, 2 * fresnelM),
    launchRad,
    apertureM,
    steepestRad,
    // A wave keeps the X that it was born with, at the source or on the ground, unless the air changes with range.
    band: {
      lowest: potentialOf(air.least - drift) - Math.sin(carriedRad) ** 2,
      highest: potentialOf(mUnitsBetween(medium, ground.least, solidTopM + fresnelM).most + drift),
      errorPerM: MARCH_ERROR / refinement ** 4 / reachM,
    },
  };
}

/** The lowest cell above ground of this height. */
export const cellAbove = (grid: Grid, groundM: number): number => Math.round((groundM - grid.bottomM) / grid.spacingM);

export const middleOfCellM = (grid: Grid, cell: number): number => grid.bottomM + (cell + 0.5) * grid.spacingM;

/** The number of cells that the field can have reached by this range, and the absorber's above them. */
export function cellsInUse(grid: Grid, rangeM: number): number {
  const reached = cellAbove(grid, grid.firstTopM + rangeM * Math.tan(grid.steepestRad));
  return Math.min(reached + grid.absorberCells, grid.cells);
}
