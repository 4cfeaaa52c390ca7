// Rounding turns the top of a finely sampled beam into a staircase, on which a tracker's peak would wander.
// No level is moved here by more than the rounding step.
import type { Sample } from './reader.ts';

/** A shorter table was probably typed by hand, so its round numbers are left as they are. */
const FEWEST_MEASURED_SAMPLES = 30;
const FEWEST_FITTED_SAMPLES = 7;
const FIT_DEGREE = 3;
/** The depths below the peak over which a fit is tried, in turn. */
const FIT_DEPTHS_DB = [3, 1, 0.3];

export function withoutSteps(cut: readonly Sample[], roundingDb: number): readonly Sample[] {
  if (roundingDb === 0 || cut.length < FEWEST_MEASURED_SAMPLES) return cut;
  return withoutFlatRuns(withFittedTop(cut, roundingDb), roundingDb);
}

function withFittedTop(cut: readonly Sample[], roundingDb: number): readonly Sample[] {
  const peak = cut.findIndex(({ levelDb }) => levelDb === 0);
  for (const depthDb of FIT_DEPTHS_DB) {
    let [start, end] = [peak, peak + 1];
    while (start > 0 && cut[start - 1]!.levelDb >= -depthDb) start--;
    while (end < cut.length && cut[end]!.levelDb >= -depthDb) end++;
    const top = cut.slice(start, end);
    if (top.length < FEWEST_FITTED_SAMPLES) break;
    const errorsDb = residualsOfFit(top);
    if (errorsDb.some((errorDb) => !(Math.abs(errorDb) <= roundingDb))) continue;
    const fitted = top.map((sample, index) => ({ ...sample, levelDb: sample.levelDb - errorsDb[index]! }));
    return [...cut.slice(0, start), ...fitted, ...cut.slice(end)];
  }
  return cut;
}

/** The residuals of a least-squares polynomial through the levels, by Gram–Schmidt on the powers of the angle. */
function residualsOfFit(samples: readonly Sample[]): number[] {
  const dot = (a: number[], b: number[]) => a.reduce((sum, value, index) => sum + value * b[index]!, 0);
  const project = (values: number[], basis: number[]) => {
    const share = dot(values, basis) / dot(basis, basis);
    return values.map((value, index) => value - share * basis[index]!);
  };
  const middleDeg = samples[samples.length >> 1]!.angleDeg;
  const bases: number[][] = [];
  for (let power = 0; power <= FIT_DEGREE; power++) {
    bases.push(
      bases.reduce(
        project,
        samples.map(({ angleDeg }) => (angleDeg - middleDeg) ** power),
      ),
    );
  }
  return bases.reduce(
    project,
    samples.map(({ levelDb }) => levelDb),
  );
}

/** On the beam's slope, rounding makes runs of equal levels. Each run is replaced by one sample at its middle. */
function withoutFlatRuns(cut: readonly Sample[], roundingDb: number): Sample[] {
  const kept: Sample[] = [];
  for (let start = 0, end = 1; start < cut.length; start = end++) {
    const first = cut[start]!;
    while (cut[end]?.levelDb === first.levelDb && cut[end]!.phaseDeg === first.phaseDeg) end++;
    const [beforeDb, afterDb] = [
      (cut[start - 1]?.levelDb ?? NaN) - first.levelDb,
      (cut[end]?.levelDb ?? NaN) - first.levelDb,
    ];
    const isRoundingStep = beforeDb * afterDb < 0 && Math.max(Math.abs(beforeDb), Math.abs(afterDb)) < 1.5 * roundingDb;
    if (isRoundingStep) kept.push({ ...first, angleDeg: (first.angleDeg + cut[end - 1]!.angleDeg) / 2 });
    else for (let index = start; index < end; index++) kept.push(cut[index]!);
  }
  return kept;
}
