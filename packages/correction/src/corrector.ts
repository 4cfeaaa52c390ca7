import { InputError } from '@anaprop/core';
import { QUALITIES, type ErrorRow } from '@anaprop/radar';
import type { Manifest } from '@anaprop/result';
import { ErrorTable } from './error-table.ts';
import { QUALITY_BITS } from './grid.ts';
import { faultOf, rangeOf, uncorrected, type CorrectedPlot, type Plot } from './plot.ts';
import { createLocator } from './position.ts';

export interface CorrectorOptions {
  /** Whose errors to use. `auto`, the default, takes the beam's where every cell around is clear, and else the ray's. */
  readonly using?: 'auto' | 'beam' | 'ray';
}

/** Corrects one plot. It never throws: what it cannot correct comes back with nulls, and `quality` says why. */
export type Corrector = (plot: Plot) => CorrectedPlot;

const USING = ['auto', 'beam', 'ray'];

/** The worst quality in each union of bits. */
const WORST = Array.from({ length: 1 << QUALITIES.length }, (_, bits) =>
  QUALITIES.find((quality) => bits & QUALITY_BITS[quality]),
);

/** Prepares a result for correcting plots. Create it once and call it for each plot; it keeps no hold on the result. */
export function createCorrector(
  result: { readonly manifest: Manifest; readonly rows: Iterable<ErrorRow> },
  { using = 'auto' }: CorrectorOptions = {},
): Corrector {
  if (!USING.includes(using)) {
    throw new InputError(`"${using}" is not a source of errors.`, 'Choose auto, beam or ray.', { key: 'using' });
  }
  const table = new ErrorTable(result.manifest, result.rows);
  const { radar } = result.manifest.scenario;
  const locate = createLocator({ latitude: radar.latitude, longitude: radar.longitude, heightM: radar.height_m });

  return (plot) => {
    const apparentRangeM = rangeOf(plot);
    if (faultOf(plot.azimuth_deg, plot.elevation_deg, apparentRangeM)) return uncorrected('invalid');
    const around = table.grid.around(plot.azimuth_deg, plot.elevation_deg, apparentRangeM);
    if (!around) return uncorrected('outside');

    const quality = WORST[around.qualities]!;
    const source = using === 'beam' || (using === 'auto' && quality === 'clear') ? 'beam' : 'ray';
    const errors = source === 'beam' ? table.beam(around) : table.ray(around);
    if (!errors) return uncorrected(quality);

    const rangeM = apparentRangeM + errors.rangeM;
    const elevationDeg = plot.elevation_deg + errors.elevationDeg;
    const { latitude, longitude, heightM } = locate(plot.azimuth_deg, elevationDeg, rangeM);
    return {
      corrected_range_m: rangeM,
      corrected_elevation_deg: elevationDeg,
      latitude,
      longitude,
      height_m: heightM,
      source,
      quality,
    };
  };
}
