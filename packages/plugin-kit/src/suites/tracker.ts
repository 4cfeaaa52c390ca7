import type { BeamCut, BeamTracker } from '@anaprop/propagation';
import { demand, figure, repeatable, type Check } from '../check.ts';

const SAMPLES = 401;

/** A Gaussian beam 60 samples wide between its half-power points. Its axis is between samples, and off the middle. */
function beam(bottomM: number, spacingM: number, peakPower = 1): { cut: BeamCut; axisM: number } {
  const axis = 170.3;
  const power = Float64Array.from({ length: SAMPLES }, (_, sample) => peakPower * 2 ** -(((sample - axis) / 30) ** 2));
  return { cut: { rangeM: 50_000, bottomM, spacingM, power }, axisM: bottomM + axis * spacingM };
}

function demandAxis(tracker: BeamTracker, { cut, axisM }: ReturnType<typeof beam>, hint: string): void {
  const heightM = tracker.locate(cut);
  demand(
    Math.abs(heightM - axisM) <= cut.spacingM,
    `It put a beam whose axis is at ${figure(axisM)} m at ${figure(heightM)} m. ${hint}`,
  );
}

const AWKWARD_POWERS: Record<string, number[]> = {
  'one sample': [1],
  'two samples': [0.2, 1],
  'even power': [1, 1, 1, 1, 1],
  'its peak at the bottom': [1, 0.9, 0.5, 0.1],
  'its peak at the top': [0.1, 0.5, 0.9, 1],
  'one sample that is not zero': [0, 0, 1, 0, 0],
  'many lobes': Array.from({ length: SAMPLES }, (_, sample) => 4 * Math.sin(sample / 7) ** 2),
};

const cutOf = (power: number[]): BeamCut => ({
  rangeM: 50_000,
  bottomM: 100,
  spacingM: 2,
  power: Float64Array.from(power),
});

export const trackerChecks: Check<BeamTracker>[] = [
  {
    name: 'finds the axis of a lone beam',
    run: (tracker) => demandAxis(tracker, beam(0, 1), 'It must be within one sample.'),
  },
  {
    name: "answers in metres, from the cut's own bottom and spacing",
    run(tracker) {
      const hint = 'Sample i is at bottomM + i·spacingM.';
      demandAxis(tracker, beam(2500, 4), hint);
      demandAxis(tracker, beam(-300, 0.25), hint);
    },
  },
  {
    name: 'finds a beam that is 90 dB down',
    run: (tracker) => demandAxis(tracker, beam(0, 1, 1e-9), "Set any threshold from the cut's own peak."),
  },
  {
    name: 'stays within an awkward cut',
    run(tracker) {
      for (const [shape, power] of Object.entries(AWKWARD_POWERS)) {
        const cut = cutOf(power);
        const topM = cut.bottomM + (power.length - 1) * cut.spacingM;
        const heightM = tracker.locate(cut);
        demand(
          heightM >= cut.bottomM - 1e-9 && heightM <= topM + 1e-9,
          `In a cut from ${cut.bottomM} to ${topM} m with ${shape}, it gave ${figure(heightM)} m.`,
        );
      }
    },
  },
  {
    name: 'leaves the cut as it was',
    run(tracker) {
      const { cut } = beam(0, 1, 0.5);
      const before = cut.power.slice();
      tracker.locate(cut);
      demand(
        cut.power.every((power, sample) => power === before[sample]),
        'It changed cut.power, which the host goes on to draw. Work on a copy.',
      );
    },
  },
  repeatable(
    () => [beam(0, 1).cut, beam(900, 3).cut, ...Object.values(AWKWARD_POWERS).map(cutOf)],
    (tracker, cut) => tracker.locate(cut),
  ),
];
