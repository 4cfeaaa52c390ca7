// What must hold for any scenario within the limits. The paths are short, so that many can be tried.
// ANAPROP_SEED and ANAPROP_RUNS search further than the fixed seed does.
import { apparentRangeM, interpolate } from '@anaprop/core';
import { measureTargets, pathLoss, radialReachM, solveRadial } from '@anaprop/radar';
import { LIMITS, openScenario } from '@anaprop/scenario';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { builtInPlugins } from '@anaprop/built-ins';
import { columnPowers } from '../src/checks/power.ts';

const search = {
  seed: Number(process.env.ANAPROP_SEED ?? 1),
  numRuns: Number(process.env.ANAPROP_RUNS ?? 40),
  endOnFailure: true,
};

/** Evenly spread, with both ends made likely. fast-check's own doubles crowd about zero. */
const between = (low, high, scale = (value) => value) =>
  fc.noBias(fc.integer({ min: -50, max: 1050 })).map((step) => {
    const value = scale(low + ((high - low) * Math.min(Math.max(step, 0), 1000)) / 1000);
    return Number(value.toPrecision(4));
  });
const logBetween = (low, high) => between(Math.log(low), Math.log(high), Math.exp);
const typed = (type, options = {}) => fc.record({ type: fc.constant(type), ...options }, { noNullPrototype: true });

const atmosphere = fc.oneof(
  typed('exponential', { surface_n_units: between(0, 450) }),
  typed('gradient', { m_units_per_km: between(-500, 400) }),
  typed('evaporation-duct', { duct_height_m: between(0, 40) }),
  fc.tuple(logBetween(1, 500), logBetween(2, 200), between(1, 70)).map(([baseM, depthM, drop]) => ({
    type: 'profile',
    heights_m: [0, baseM, baseM + depthM],
    m_units: [340, 340 + 0.118 * baseM, 340 + 0.118 * baseM - drop],
  })),
);

const material = fc.record({ permittivity: logBetween(1.5, 90), conductivity_s_per_m: logBetween(1e-5, 10) });
const ground = fc.oneof(
  typed('pec'),
  typed('impedance'),
  typed('impedance', { sea: material, land: material }),
  typed('rough-sea', { wind_m_per_s: between(0, 25) }),
);

const relief = fc.array(fc.tuple(logBetween(0.002, 0.4), fc.oneof(fc.constant(0), logBetween(0.5, 400))), {
  maxLength: 6,
});

const scenarios = fc
  .record({
    frequency_ghz: logBetween(LIMITS.frequencyGhz.minimum, LIMITS.frequencyGhz.maximum),
    polarization: fc.constantFrom('horizontal', 'vertical'),
    elevation_deg: fc.oneof(between(LIMITS.elevationDeg.minimum, LIMITS.elevationDeg.maximum), between(-0.5, 2)),
    beamwidth_deg: logBetween(0.3, 10),
    mastM: logBetween(1, 500),
    tracker: fc.constantFrom('peak', 'centroid'),
    atmosphere,
    ground,
    relief,
  })
  .map(({ frequency_ghz, polarization, elevation_deg, beamwidth_deg, mastM, tracker, atmosphere, ground, relief }) => {
    const lastMs = Number(Math.min(0.05 / Math.sqrt(frequency_ghz), 0.2).toPrecision(2));
    const heights_m = relief.map(([, heightM]) => heightM);
    let rangeKm = 0;
    const ranges_km = relief.map(([share], index) => (rangeKm += index && (share * apparentRangeM(lastMs)) / 1000));
    const antenna = { type: 'gaussian', beamwidth_deg };
    return {
      radar: { latitude: 0, longitude: 0, height_m: (heights_m[0] ?? 0) + mastM, frequency_ghz, polarization, antenna },
      scan: { elevation_deg, echo_time_ms: [lastMs / 4, lastMs / 2, lastMs] },
      atmosphere,
      terrain: relief.length > 0 ? { type: 'profile', ranges_km, heights_m } : { type: 'sea' },
      ground,
      tracker: { type: tracker },
    };
  });

/** Scenarios that wider searches found, which are always tried first. */
const examples = [
  {
    // A low aperture meets a bump of very wet land, and then dry ground.
    radar: {
      latitude: 0,
      longitude: 0,
      height_m: 2.372,
      frequency_ghz: 3.155,
      polarization: 'vertical',
      antenna: { type: 'gaussian', beamwidth_deg: 1.341 },
    },
    scan: { elevation_deg: 1.458, echo_time_ms: [0.007, 0.014, 0.028] },
    terrain: { type: 'profile', ranges_km: [0, 0.17384, 0.21105], heights_m: [0, 2.311, 0] },
    ground: {
      type: 'impedance',
      sea: { permittivity: 3.279, conductivity_s_per_m: 0.1897 },
      land: { permittivity: 90, conductivity_s_per_m: 0.2432 },
    },
  },
].map((settings) => [settings]);

function forAnyRadial(property) {
  const holds = async (settings) => {
    const scenario = await openScenario(settings, { plugins: builtInPlugins });
    const { echoTimesMs } = scenario.scan;
    const radial = await scenario.radial(0, settings.scan.elevation_deg, radialReachM(echoTimesMs));
    property({ radial, models: scenario.models, echoTimesMs, settings });
  };
  return fc.assert(fc.asyncProperty(scenarios, holds), { ...search, examples });
}

it('gives only finite or empty values', () =>
  forAnyRadial(({ radial, models, echoTimesMs }) => {
    const rangeM = apparentRangeM(echoTimesMs[1]);
    const axisM = radial.antennaHeightM + rangeM * Math.tan((radial.elevationDeg * Math.PI) / 180);
    const points = [0, 3, 150, Math.abs(axisM)].map((heightM) => ({ rangeM, heightM }));
    const rows = [
      ...solveRadial(radial, models, { echoTimesMs }).rows,
      ...pathLoss(radial, models, points),
      ...measureTargets(radial, models, points),
    ];
    const isSound = ([column, value]) => column === 'quality' || value === null || Number.isFinite(value);
    expect(rows.flatMap(Object.entries).filter((cell) => !isSound(cell))).toEqual([]);
  }));

it('never gains power', () =>
  forAnyRadial(({ radial, models, echoTimesMs, settings }) => {
    const reachM = apparentRangeM(echoTimesMs[1]);
    const { terrain, earthRadiusM, frequencyHz } = radial;
    const beamwidthRad = (settings.radar.antenna.beamwidth_deg * Math.PI) / 180;
    const wavelengthM = 299_792_458 / frequencyHz;
    // Above the whole aperture and every trapping layer, so that nothing can come in from the top.
    const topM = radial.antennaHeightM + (2 * wavelengthM) / beamwidthRad + 800;
    const stops = [0.02, 0.2, 0.4, 0.6, 0.8, 1].map((share) => {
      const groundM = interpolate(terrain.rangesM, terrain.heightsM, share * reachM);
      return { rangeM: share * reachM, bottomM: earthRadiusM * Math.log1p(groundM / earthRadiusM), topM };
    });
    const powers = columnPowers(radial, models, stops);

    // The antenna and its image together send at most twice ∫ gain² dθ / λ, and that integral is 1.065 beamwidths.
    const launched = (2 * 1.07 * beamwidthRad) / wavelengthM;
    // That bounds the first column only if the aperture, about λ/beamwidth high, is clear of the ground.
    const buried = radial.antennaHeightM - terrain.heightsM[0] < wavelengthM / beamwidthRad / 2;
    // The 1% is for the quadrature. The floor is the solver's own noise.
    for (const [index, power] of powers.entries()) {
      const before = powers[index - 1] ?? (buried ? Infinity : launched);
      expect(power, powers.join()).toBeLessThanOrEqual(1.01 * before + 1e-7 * launched);
    }
  }));
