import { LIGHT_SPEED_M_PER_S, type Incidence } from 'anaprop/plugin';

/** From here up, the asymptotic series reaches full precision before it starts to diverge. */
const ASYMPTOTIC_FROM = 25;

/** Sums 1 + r(1) + r(1)·r(2) + … until the terms no longer count. */
function series(ratio: (order: number) => number): number {
  let sum = 1;
  for (let order = 1, term = 1; term > Number.EPSILON * sum; order++) {
    term *= ratio(order);
    sum += term;
  }
  return sum;
}

/** exp(−x)·I₀(x) for x ≥ 0, in one piece: I₀ alone overflows past 713, which a fresh breeze at X band exceeds. */
export function scaledBesselI0(x: number): number {
  if (x < ASYMPTOTIC_FROM) return Math.exp(-x) * series((order) => (x / (2 * order)) ** 2);
  return series((order) => (2 * order - 1) ** 2 / (8 * order * x)) / Math.sqrt(2 * Math.PI * x);
}

/** Miller and Brown's factor: the share of a smooth sea's reflection that stays coherent under this wind. */
export function roughnessFactor(windMPerS: number, { frequencyHz, grazingRad }: Incidence): number {
  const waveHeightRmsM = 0.0051 * windMPerS ** 2;
  const wavenumberPerM = (2 * Math.PI * frequencyHz) / LIGHT_SPEED_M_PER_S;
  return scaledBesselI0(2 * (wavenumberPerM * waveHeightRmsM * Math.sin(grazingRad)) ** 2);
}
