// Whether a model's files serve this radar: they must cover its site, and reach from near its ground to high above it.
import { InputError, type Place, type SiteContext } from '@anaprop/plugin';
import { HYBRID_ADVICE, LEVELS_ADVICE } from './advice.ts';
import type { ChosenFields } from './choose-fields.ts';
import { isOnGrid } from './region.ts';
import type { Snapshot } from './snapshot.ts';

const KM_PER_DEG = 111;
/** The deepest layer above the ground that may be left without a level. Half of it brings a warning. */
const DEEPEST_GAP_M = 500;
/** The lowest of the usual pressure levels. A file that has it lacks nothing that could be downloaded. */
const LOWEST_LEVEL_HPA = 1000;
/** Most of the bending is done in this depth of air, so its levels should be no farther apart than the next figure. */
const LOWER_AIR_M = 2000;
const WIDEST_LOWER_STEP_M = 750;
const LOWEST_TOP_M = 5000;

export function formatPlace({ latitude, longitude }: Place): string {
  const east = longitude > 180 ? longitude - 360 : longitude;
  return `${Math.abs(latitude).toFixed(2)}° ${latitude < 0 ? 'S' : 'N'} ${Math.abs(east).toFixed(2)}° ${east < 0 ? 'W' : 'E'}`;
}

export function checkSite({ leading }: ChosenFields, { site, reachM }: Pick<SiteContext, 'site' | 'reachM'>): void {
  const grid = leading.grid();
  if (isOnGrid(grid, grid.pointOf(site))) return;
  const corners = [
    { column: 0, row: 0 },
    { column: grid.columns - 1, row: grid.rows - 1 },
  ];
  const northDeg = reachM / 1000 / KM_PER_DEG + 0.25;
  const eastDeg = Math.min(northDeg / Math.cos((site.latitude * Math.PI) / 180), 180);
  const longitude = site.longitude > 180 ? site.longitude - 360 : site.longitude;
  const area = [
    `north ${Math.min(Math.ceil(site.latitude + northDeg), 90)}`,
    `west ${Math.floor(longitude - eastDeg)}`,
    `south ${Math.max(Math.floor(site.latitude - northDeg), -90)}`,
    `east ${Math.ceil(longitude + eastDeg)}`,
  ];
  throw new InputError(
    `The model's grid does not cover the radar's site, ${formatPlace(site)}. ` +
      `It runs from ${corners.map((node) => formatPlace(grid.placeOf(node))).join(' to ')}.`,
    `Check the radar's position, or download the area ${area.join(', ')}.`,
    { file: leading.file },
  );
}

/** Looks at the column nearest to the radar, once it is loaded. */
export function checkLevels(snapshot: Snapshot, { site, warn }: Pick<SiteContext, 'site' | 'warn'>): void {
  const { fields, grid } = snapshot;
  const where = { file: fields.leading.file };
  const [nearest] = snapshot.nodesAround(grid.pointOf(site)).sort((a, b) => b.weight - a.weight);
  if (!nearest) {
    throw new InputError(
      "The model has fewer than two levels with temperature and humidity above the radar's site.",
      LEVELS_ADVICE,
      where,
    );
  }
  const { samples, groundM = site.heightM } = nearest.node.column;
  // The 2 m values do not make up for missing levels.
  const lowest = samples.find(({ heightM }) => Math.abs(heightM - groundM - 2) > 0.1)!;
  const hasLowestLevel = fields.levels.some(
    ({ hybrid, humidity }) => humidity && hybrid?.b === 0 && hybrid.aHpa >= LOWEST_LEVEL_HPA,
  );
  const gapM = hasLowestLevel ? 0 : lowest.heightM - groundM;
  const problem =
    `The model lacks the lower levels: its lowest with humidity, at ${lowest.pressureHpa.toFixed(0)} hPa, is ` +
    `${gapM.toFixed(0)} m above the radar's site.`;
  const remedy = fields.kind === 'pressure' ? LEVELS_ADVICE : HYBRID_ADVICE;
  if (gapM > DEEPEST_GAP_M) throw new InputError(problem, remedy, where);
  if (gapM > DEEPEST_GAP_M / 2) warn(`${problem} ${remedy}`);

  const stepsM = samples.slice(1).flatMap(({ heightM }, below) => {
    const bottomM = samples[below]!.heightM;
    return heightM > groundM && bottomM < groundM + LOWER_AIR_M ? heightM - bottomM : [];
  });
  if (Math.max(...stepsM) > WIDEST_LOWER_STEP_M) {
    warn(
      `The model's lower levels are up to ${Math.max(...stepsM).toFixed(0)} m apart, which smooths away ducts and can ` +
        'cost 0.01° of elevation. Download every level that the provider has.',
    );
  }
  const topM = samples.at(-1)!.heightM;
  if (topM < LOWEST_TOP_M) {
    warn(
      `The model's highest level is at ${topM.toFixed(0)} m, and standard air is used above it. Download the levels up to 100 hPa.`,
    );
  }
}
