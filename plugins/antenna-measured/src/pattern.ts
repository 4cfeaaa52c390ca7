import {
  type AntennaPattern,
  complex,
  type Complex,
  clamp,
  DEG_PER_RAD,
  intervalOf,
  RAD_PER_DEG,
} from 'anaprop/plugin';
import { Curve } from './curve.ts';
import type { Levels } from './levels.ts';
import type { Sample } from './reader.ts';

const NEPERS_PER_DB = Math.LN10 / 20;
/** A step in phase this near to 180° is the field changing sign, through a null between two samples. */
const REVERSAL_DEG = 150;
const STEEP_DB = 6;

export function patternOf(cut: readonly Sample[], levels: Levels): AntennaPattern {
  const magnitudeAt = (angleDeg: number) => Math.exp(NEPERS_PER_DB * levels.at(angleDeg));
  if (cut.every(({ phaseDeg }) => phaseDeg === cut[0]!.phaseDeg)) {
    return { amplitude: (offsetRad) => complex.of(magnitudeAt(offsetRad * DEG_PER_RAD)) };
  }
  const { anglesDeg } = levels;
  const phases = new Curve(anglesDeg, unwrappedPhasesDeg(cut));
  const isAtNull = intervalsAtNulls(cut, phases.values);
  const peakPhaseDeg = phases.at(levels.peakDeg);
  // Instruments count time as exp(+jωt) and the solver as exp(−iωt), so the phase changes sign.
  const field = (angleDeg: number, phaseDeg: number): Complex => {
    const [magnitude, phaseRad] = [magnitudeAt(angleDeg), (peakPhaseDeg - phaseDeg) * RAD_PER_DEG];
    return complex.of(magnitude * Math.cos(phaseRad), magnitude * Math.sin(phaseRad));
  };
  return {
    amplitude(offsetRad) {
      const angleDeg = offsetRad * DEG_PER_RAD;
      const withinDeg = clamp(angleDeg, anglesDeg[0]!, anglesDeg.at(-1)!);
      const interval = intervalOf(anglesDeg, withinDeg);
      if (!isAtNull[interval] || withinDeg !== angleDeg) return field(angleDeg, phases.at(withinDeg, interval));
      const [from, to] = [interval, interval + 1].map((index) => field(anglesDeg[index]!, phases.values[index]!)) as [
        Complex,
        Complex,
      ];
      const fraction = (angleDeg - anglesDeg[interval]!) / (anglesDeg[interval + 1]! - anglesDeg[interval]!);
      return complex.of(from.re + fraction * (to.re - from.re), from.im + fraction * (to.im - from.im));
    },
  };
}

/** Marks the intervals at or beside a null. There the complex field is interpolated, since decibels plunge at a null. */
function intervalsAtNulls(cut: readonly Sample[], phasesDeg: Float64Array): boolean[] {
  const reverses = (interval: number) => Math.abs(phasesDeg[interval + 1]! - phasesDeg[interval]!) > REVERSAL_DEG;
  return cut.slice(1).map(({ levelDb }, interval) => {
    const isSteep = Math.abs(levelDb - cut[interval]!.levelDb) > STEEP_DB;
    return reverses(interval) || (isSteep && (reverses(interval - 1) || reverses(interval + 1)));
  });
}

export function unwrappedPhasesDeg(cut: readonly Sample[]): Float64Array {
  let lastDeg = 0;
  return Float64Array.from(cut, ({ phaseDeg }) => {
    const withinDeg = phaseDeg % 360;
    return (lastDeg = withinDeg - 360 * Math.round((withinDeg - lastDeg) / 360));
  });
}
