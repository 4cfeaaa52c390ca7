// A suite that cannot fail proves nothing. Each fault here is one that a solver could really have.
import { complex, LIGHT_SPEED_M_PER_S, wavenumberPerM } from '@anaprop/core';
import { fieldAt } from '@anaprop/propagation';
import { describe, expect, it } from 'vitest';
import { builtInPlugins } from '@anaprop/built-ins';
import { readCases, runCases } from '../src/index.ts';

/** The built-in plugins, with what one of them creates passed through `spoil`. */
function planted(name, spoil) {
  return builtInPlugins.map((plugin) =>
    plugin.name === name ? { ...plugin, create: async (...given) => spoil(await plugin.create(...given)) } : plugin,
  );
}

const conjugated = (boundary) => ({
  reflection(incidence) {
    const { re, im } = boundary.reflection(incidence);
    return { re, im: -im };
  },
});

const flatEarth = (propagator) => ({
  plan({ medium, ...problem }) {
    const mUnits = medium.mUnits.map((profile) => profile.map((m, index) => m - medium.heightsM[index] / 6.378));
    return propagator.plan({ ...problem, medium: { ...medium, mUnits } });
  },
});

/** Multiplies each column by a factor of its range and frequency. */
const scaled = (factorOf) => (propagator) => ({
  plan(problem) {
    const march = propagator.plan(problem);
    return {
      grid: march.grid,
      *columns(source) {
        for (const column of march.columns(source)) {
          const factor = factorOf(column.rangeM, source.frequencyHz);
          yield {
            ...column,
            re: column.re.map((re, index) => re * factor.re - column.im[index] * factor.im),
            im: column.im.map((im, index) => im * factor.re + column.re[index] * factor.im),
            at: (heightM) => complex.mul(fieldAt(column, heightM), factor),
          };
        }
      },
    };
  },
});

/** The wave travels at 3e8 m/s, while the host takes out the carrier at the true speed. */
const roundLightSpeed = scaled((rangeM, frequencyHz) =>
  complex.polar(1, wavenumberPerM(frequencyHz) * rangeM * (LIGHT_SPEED_M_PER_S / 3e8 - 1)),
);

const leaky = scaled((rangeM) => complex.of(Math.exp(-rangeM / 1e7)));

const blindToTerrain = (propagator) => ({
  plan: ({ terrain, ...problem }) =>
    propagator.plan({ ...problem, terrain: { ...terrain, heightsM: terrain.heightsM.map(() => 0) } }),
});

const biased = (tracker) => ({ locate: (cut) => tracker.locate(cut) + 1e-4 * cut.rangeM });

const smoothing = (interpolator) => ({
  fit(stations) {
    const weightsAt = interpolator.fit(stations);
    return (place) => Array.from(weightsAt(place), (weight) => 0.999 * weight + 0.001 / stations.length);
  },
});

describe.each([
  ['α conjugated', 'impedance', conjugated, 'two-rays-sea-vertical-300mhz'],
  ['the curvature left out', 'sspe', flatEarth, 'paper-normal-refraction'],
  ['the curvature left out, in the shadow', 'sspe', flatEarth, 'horizon-3ghz'],
  ['c = 3e8 on one side', 'sspe', roundLightSpeed, 'target-ray'],
  ['0.05 dB lost in 60 km', 'sspe', leaky, 'power-horizontal'],
  ['a thin ridge stepped over', 'sspe', blindToTerrain, 'knife-edge-on-ground'],
  ['a tracker 0.006° high', 'peak', biased, 'paper-free-space'],
  ['an interpolator that smooths by 0.1%', 'idw', smoothing, 'idw-exact-at-stations'],
])('%s', (_fault, plugin, spoil, name) => {
  it(`fails ${name} by its figure, where the sound plugin passes`, async () => {
    const cases = await readCases(undefined, [name]);
    const [sound] = await runCases(cases, { plugins: planted(plugin, (product) => product) });
    const [faulty] = await runCases(cases, { plugins: planted(plugin, spoil) });
    expect(sound.result.passed).toBe(true);
    expect(faulty.result.error).toBeUndefined();
    expect(faulty.result.measured).toBeGreaterThan(faulty.result.tolerance);
    expect(faulty.result.passed).toBe(false);
  });
});
