/* The files of a series. */
import { join } from 'node:path';
import { formatTime } from '@anaprop/files';
import type { SeenShares } from '@anaprop/radar/coverage';
import type { Headline, Moment } from '@anaprop/report';
import { formatStatistics, SERIES_FILES, STATISTICS_COLUMNS, statisticsOf, STRONG_DUCT_M_UNITS } from '@anaprop/result';
import { roundTo, timeGroupsOf, type CellStatistics, type DuctCounts, type SeriesManifest } from '@anaprop/result';
import type { Scenario } from '@anaprop/scenario';
import type { BatchOptions } from '../batch.ts';
import type { ResultFolder } from '../folder/folder.ts';
import type { FinalFile } from '../folder/publish.ts';
import type { OutputStore } from '../folder/store.ts';
import type { ErrorTable } from './error-table.ts';
import { CellHistories } from './histories.ts';

/** What has been gathered while the jobs ran. */
export interface Gathered {
  readonly scenario: Scenario;
  readonly moments: readonly Moment[];
  readonly errors: ErrorTable;
  readonly seen?: SeenShares;
  /** Without its headline, which is found only as the tables are written. */
  readonly manifest: SeriesManifest;
}

function countsOf(strengthsMUnits: readonly number[]): DuctCounts {
  return {
    judged: strengthsMUnits.length,
    with_duct: strengthsMUnits.filter((strength) => strength > 0).length,
    with_strong_duct: strengthsMUnits.filter((strength) => roundTo(2, strength) >= STRONG_DUCT_M_UNITS).length,
  };
}

export function ductCountsOf(moments: readonly Moment[]): Pick<SeriesManifest['series'], 'ducts' | 'station_ducts'> {
  const judged = moments.filter(({ showsDucts }) => showsDucts);
  const atStation = judged.flatMap(({ launchStrengthMUnits }) => launchStrengthMUnits ?? []);
  return {
    ducts: countsOf(judged.map(({ ducts }) => ducts[0]?.strengthMUnits ?? 0)),
    ...(atStation.length > 0 && { station_ducts: countsOf(atStation) }),
  };
}

function* ductsText(moments: readonly Moment[]): Generator<string> {
  yield 'time_utc,kind,base_m,top_m,strength_m_units,air_age_h\n';
  for (const { timeMs, ducts, ageHours } of moments) {
    const [duct] = ducts;
    const cells = duct
      ? [duct.kind, roundTo(1, duct.bottomM), roundTo(1, duct.topM), roundTo(2, duct.strengthMUnits)]
      : ['none', '', '', ''];
    yield `${[formatTime(timeMs), ...cells, ageHours && roundTo(2, ageHours)].join(',')}\n`;
  }
}

/** The text of statistics.csv, in pieces. What the page shows of it is handed over at the end. */
function* statisticsText(
  histories: CellHistories,
  moments: readonly Moment[],
  onHeadline: (headline: Headline) => void,
): Generator<string> {
  const groups = timeGroupsOf(moments.map(({ timeMs }) => timeMs));
  const headlineCell = histories.headlineCell();
  const azimuth: CellStatistics[] = [];
  let own: Omit<Headline, 'azimuth'> | undefined;
  yield `${STATISTICS_COLUMNS.join(',')}\n`;
  for (const [cell, history] of histories.read()) {
    const periods = groups.map((group) => statisticsOf(cell, history, group));
    if (cell.azimuth_deg === headlineCell?.azimuth_deg) azimuth.push(periods[0]!);
    if (cell === headlineCell) own = { history, periods };
    yield periods.map(formatStatistics).join('');
  }
  if (own) onHeadline({ ...own, azimuth });
}

export async function writeSeries(
  { scenario, moments, errors, seen, manifest: begun }: Gathered,
  folder: ResultFolder,
  store: OutputStore,
  options: BatchOptions,
): Promise<SeriesManifest> {
  const manifest = { ...begun };
  const histories = new CellHistories(join(folder.scratch, 'histories'), scenario.scan, moments.length);
  // Each file has been written whole before the next is asked for.
  async function* files(): AsyncGenerator<FinalFile> {
    let headline: Headline | undefined;
    yield { path: SERIES_FILES.errors, content: errors.text(moments, store, histories) };
    yield { path: SERIES_FILES.ducts, content: ductsText(moments) };
    yield { path: SERIES_FILES.statistics, content: statisticsText(histories, moments, (found) => (headline = found)) };
    manifest.series = { ...manifest.series, headline: headline?.periods[0] };
    const { seriesFiles } = await import('@anaprop/report');
    yield* seriesFiles({ scenario, manifest, moments, headline, seen });
  }
  try {
    return await folder.publish(files(), manifest, options);
  } finally {
    histories.close();
  }
}
