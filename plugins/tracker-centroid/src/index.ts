import type { BeamCut, Plugin } from 'anaprop/plugin';

/** Power is counted above this share of the peak (−13 dB), so that where the cut happens to end does not matter. */
const FLOOR = 0.05;

function locate({ bottomM, spacingM, power }: BeamCut): number {
  const floor = FLOOR * power.reduce((largest, value) => Math.max(largest, value), 0);
  let total = 0;
  let moment = 0;
  for (let index = 0; index < power.length; index++) {
    const weight = Math.max(power[index]! - floor, 0);
    total += weight;
    moment += weight * index;
  }
  return total > 0 ? bottomM + (moment / total) * spacingM : bottomM;
}

export default {
  apiVersion: 1,
  kind: 'tracker',
  name: 'centroid',
  description: "The centre of the beam's power, which does not hop between interference lobes",
  optionsSchema: { type: 'object', additionalProperties: false, properties: {} },
  create: () => ({ locate }),
} satisfies Plugin<'tracker'>;
