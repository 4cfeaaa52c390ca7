import { lossDb, spreadingM2 } from './power.ts';
import { probeField, type ProbeOptions } from './probe.ts';
import type { PlanePoint, Radial, RadialModels } from './radial.ts';
import type { LossRow } from './rows.ts';

/** Below this propagation factor all that is left may be the faint echoes from the kinks of a sampled profile. */
const NOISE_FLOOR_DB = -90;

/** One-way path loss at exactly these points, in their order. Its values are null under the ground. */
export function pathLoss(
  radial: Radial,
  models: RadialModels,
  points: readonly PlanePoint[],
  options: ProbeOptions = {},
): LossRow[] {
  const fields = probeField(radial, models, points, (source) => [source], options);
  const rows = points.map((point, index) => {
    const field = fields[index]?.[0];
    const power = field ? (field.re ** 2 + field.im ** 2) * spreadingM2(radial, point) : 0;
    return {
      range_m: point.rangeM,
      height_m: point.heightM,
      loss_db: lossDb(radial, point, power),
      propagation_factor_db: power > 0 ? 10 * Math.log10(power) : null,
    };
  });

  const faint = rows.filter((row) => (row.propagation_factor_db ?? 0) < NOISE_FLOOR_DB).length;
  if (faint > 0) {
    options.warn?.(
      `${faint} of the points are over ${-NOISE_FLOOR_DB} dB below free space. The true loss there may be greater than is given.`,
    );
  }
  return rows;
}
