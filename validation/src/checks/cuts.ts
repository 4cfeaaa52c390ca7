/* Vertical cuts: the same heights at each of a few ranges, which is where most checks compare. */
import type { JsonSchema } from '@anaprop/core';
import type { PlanePoint } from '@anaprop/radar';
import { LIMITS, sweepValues, type Sweep } from '@anaprop/scenario';
import type { Quantity } from '../quantities.ts';
import type { Comparison, Point } from './check.ts';

export interface Cuts {
  ranges_km: Sweep;
  heights_m: Sweep;
}

export function sweepSchema(bounds: JsonSchema): JsonSchema {
  const value = { type: 'number', ...bounds };
  return {
    ...bounds,
    type: ['number', 'array', 'object'],
    items: value,
    minItems: 1,
    properties: { from: value, to: value, step: { type: 'number', exclusiveMinimum: 0 } },
    required: ['from', 'to', 'step'],
    additionalProperties: false,
  };
}

export const RANGE_KM = { exclusiveMinimum: 0, maximum: LIMITS.rangeKm.maximum };
export const TOP_M = { type: 'number', exclusiveMinimum: 0, maximum: LIMITS.pointHeightM.maximum };
export const CUT_OPTIONS = { ranges_km: sweepSchema(RANGE_KM), heights_m: sweepSchema(LIMITS.pointHeightM) };
export const CUT_KEYS = Object.keys(CUT_OPTIONS);

/** Compare only where the reference's propagation factor is above this. */
export const FLOOR_OPTION = { above_db: { type: 'number' } };
export interface Floor {
  above_db?: number;
}

export function pointsOf(cuts: Cuts): PlanePoint[] {
  const heightsM = sweepValues(cuts.heights_m);
  return sweepValues(cuts.ranges_km).flatMap((rangeKm) =>
    heightsM.map((heightM) => ({ rangeM: 1000 * rangeKm, heightM })),
  );
}

export function reachOf(points: readonly PlanePoint[]): number {
  return points.reduce((reachM, point) => Math.max(reachM, point.rangeM), 0);
}

/** One curve against height for each range. */
export function againstHeight(
  quantity: Quantity,
  points: readonly PlanePoint[],
  values: (point: PlanePoint, index: number) => Omit<Point, 'x'>,
): Comparison {
  const curves = new Map<number, Point[]>(points.map(({ rangeM }) => [rangeM, []]));
  for (const [index, point] of points.entries()) {
    curves.get(point.rangeM)!.push({ x: point.heightM, ...values(point, index) });
  }
  return {
    quantity,
    axis: 'Height (m)',
    curves: [...curves].map(([rangeM, points]) => ({ name: `${Number((rangeM / 1000).toFixed(3))} km`, points })),
  };
}
