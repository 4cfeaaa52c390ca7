import type { BeamCut, Plugin } from 'anaprop/plugin';

function locate({ bottomM, spacingM, power }: BeamCut): number {
  let peak = 0;
  for (let index = 1; index < power.length; index++) if (power[index]! > power[peak]!) peak = index;
  if (peak === 0 || peak === power.length - 1) return bottomM + peak * spacingM;

  // The vertex of the parabola through the strongest sample and its neighbours.
  const rise = power[peak]! - power[peak - 1]!;
  const fall = power[peak]! - power[peak + 1]!;
  return bottomM + (peak + (rise - fall) / (2 * (rise + fall))) * spacingM;
}

export default {
  apiVersion: 1,
  kind: 'tracker',
  name: 'peak',
  description: 'The strongest point of each column, as in the paper',
  optionsSchema: { type: 'object', additionalProperties: false, properties: {} },
  create: () => ({ locate }),
} satisfies Plugin<'tracker'>;
