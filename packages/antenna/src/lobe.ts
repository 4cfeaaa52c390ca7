import { complex, RAD_PER_DEG } from '@anaprop/core';
import type { AntennaPattern } from './pattern.ts';

/** A fifth of the narrowest beam that is served. */
const SCAN_STEP_RAD = 0.01 * RAD_PER_DEG;
const SCAN_STEPS = Math.round(Math.PI / 2 / SCAN_STEP_RAD);

export interface MainLobe {
  /** Above the antenna's axis. */
  readonly peakRad: number;
  /** Between the half-power points. */
  readonly beamwidthRad: number;
}

const known = new WeakMap<AntennaPattern, MainLobe>();

/** Finds the strongest lobe within 90° of the axis. Of equal peaks it takes the nearest to the axis. */
export function describePattern(pattern: AntennaPattern): MainLobe {
  const lobe = known.get(pattern) ?? scan((step) => complex.abs(pattern.amplitude(step * SCAN_STEP_RAD)));
  known.set(pattern, lobe);
  return lobe;
}

function scan(magnitudeAt: (step: number) => number): MainLobe {
  let [peak, strongest] = [0, magnitudeAt(0)];
  for (let distance = 1; distance <= SCAN_STEPS; distance++) {
    for (const step of [distance, -distance]) {
      const magnitude = magnitudeAt(step);
      if (magnitude > strongest) [peak, strongest] = [step, magnitude];
    }
  }

  const halfPower = strongest * Math.SQRT1_2;
  const edge = (direction: number) => {
    let step = peak;
    while (Math.abs(step) < SCAN_STEPS && magnitudeAt(step + direction) > halfPower) step += direction;
    const [inside, outside] = [magnitudeAt(step), magnitudeAt(step + direction)];
    return outside < halfPower ? step + (direction * (inside - halfPower)) / (inside - outside) : step;
  };
  return { peakRad: peak * SCAN_STEP_RAD, beamwidthRad: Math.max(edge(1) - edge(-1), 1) * SCAN_STEP_RAD };
}
