/* Turns parts of the height grid's fields into envelopes, and adds them to the angle grid's. */
import { copy, fillWith, writeProduct } from '../engine/arrays.ts';
import type { ComplexArray, Engine } from '../engine/engine.ts';
import type { Samples } from './carrier.ts';
import type { Envelopes } from './envelope.ts';
import type { Temporaries } from '../engine/temporaries.ts';

/** The same heights of each field, and the share that is taken at each height. */
interface Parts {
  /** What it gives is valid until the next call. */
  readonly partOf: (index: number) => ComplexArray;
  readonly shares: Float64Array;
  readonly samples: Samples;
}

export function addToEnvelopes(
  engine: Engine,
  envelopes: Envelopes,
  temporaries: Temporaries,
  { partOf, shares, samples }: Parts,
): void {
  const { carrier, band, all } = envelopes;
  const { values, factors } = engine.workspace.scratch;
  const denser = Math.ceil(samples.spacingM / envelopes.spacingAtM(samples.rangeM));
  factors.re.set(shares);
  factors.im.fill(0, 0, samples.count);
  function timesFactors(index: number): ComplexArray {
    copy(partOf(index), values, samples.count);
    engine.multiply(values, factors, samples.count);
    return values;
  }

  if (denser === 1) {
    const sampled = carrier.across(samples);
    const positions = sampled.writePositions(temporaries.reals(samples.count));
    sampled.apply(factors, -1);
    for (const [index, envelope] of all.entries()) {
      engine.spread(envelope, band.points, positions, timesFactors(index));
    }
    return;
  }

  // Near the antenna the angle grid's points are closer than the height grid's, whose field is then interpolated. The
  // kernel needs a band about zero, so the direct wave's phase is taken out first, and the rest of the carrier's after.
  const { rangeM, bottomM } = samples;
  const denseSamples = { rangeM, bottomM, spacingM: samples.spacingM / denser, count: samples.count * denser };
  const places = temporaries.reals(denseSamples.count);
  for (let sample = 0; sample < places.length; sample++) places[sample] = sample / denser;
  const sampled = carrier.across(denseSamples);
  const positions = sampled.writePositions(temporaries.reals(denseSamples.count));
  const [dense, denseFactors] = [temporaries.complex(denseSamples.count), temporaries.complex(denseSamples.count)];
  const direct = carrier.ofDirectWave();
  direct.across(samples).apply(factors, -1);
  fillWith(denseFactors, 1, denseSamples.count);
  direct.across(denseSamples).apply(denseFactors, 1);
  sampled.apply(denseFactors, -1);

  for (const [index, envelope] of all.entries()) {
    engine.interpolate(timesFactors(index), samples.count, places, dense);
    writeProduct(dense, dense, denseFactors, denseSamples.count);
    engine.spread(envelope, band.points, positions, dense);
  }
}
