import { describe, expect, it } from 'vitest';
import { atmosphereOf, pressureOfAltitudeHpa, standardAtmosphere } from '../src/index.ts';
import { measuredWeather } from '../src/weather.ts';
import { airBetween, SITE, station } from './stations.ts';

describe('air that gives only N', () => {
  const weather = standardAtmosphere().weatherAt(SITE);

  // The tables of the U.S. Standard Atmosphere, 1976, by geometric height.
  it.each([
    [-500, 1074.78, 291.4],
    [0, 1013.25, 288.15],
    [5000, 540.48, 255.676],
    [20_000, 55.293, 216.65],
    [30_000, 11.97, 226.509],
    [50_000, 0.79779, 270.65],
  ])('has standard weather at %d m', (heightM, pressureHpa, temperatureK) => {
    expect(weather.isStandard).toBe(true);
    expect(weather.at(heightM).pressureHpa / pressureHpa).toBeCloseTo(1, 4);
    expect(weather.at(heightM).temperatureC + 273.15).toBeCloseTo(temperatureK, 2);
    expect(Math.abs(weather.heightAtPressureM(pressureHpa) - heightM)).toBeLessThan(0.5);
  });

  it('has 7.5 g/m³ of water vapour at sea level', () => expect(weather.at(0).vapourHpa).toBeCloseTo(9.973, 3));

  it('puts flight level 350 at 238.42 hPa', () => expect(pressureOfAltitudeHpa(350 * 30.48)).toBeCloseTo(238.42, 2));
});

it("continues a plugin's weather above its top, in hydrostatic balance", () => {
  // 20 K warmer than standard at 12 km, where standard air is isothermal at 216.65 K up to 20 km.
  const [heightsM, pressureHpa, temperatureC, vapourHpa] = [12_000, 200, -36.5, 0].map((one) => Float64Array.of(one));
  const air = atmosphereOf({ weatherAt: () => ({ heightsM, pressureHpa, temperatureC, vapourHpa }) }, SITE);
  const gravity = 9.80665 * (6356.766 / (6356.766 + 14)) ** 2;
  expect(air.weatherAt(SITE).at(16_000).pressureHpa).toBeCloseTo(
    200 * Math.exp((-gravity * 4000) / (287.053 * 236.65)),
    2,
  );
});

it('interpolates the weather between the stations that measured it', () => {
  // N = 77.6·P/T + 3.73·10⁵·e/T², with 12 hPa of vapour.
  const level = (heightM, pressureHpa, kelvin) => ({
    heightM,
    pressureHpa,
    temperatureC: kelvin - 273.15,
    nUnits: (77.6 * pressureHpa) / kelvin + (3.73e5 * 12) / kelvin ** 2,
  });
  const measured = (surfaceHpa) => measuredWeather([level(0, surfaceHpa, 293.15), level(1000, 0.89 * surfaceHpa, 287)]);
  const atmosphere = airBetween(
    station('A', -98, 320, measured(1000)),
    station('B', -96, 320, measured(1020)),
    station('C', -97, 320),
  );
  const weather = atmosphere.weatherAt(SITE);
  expect(weather.isStandard).toBe(false);
  expect(weather.at(0)).toEqual({
    pressureHpa: expect.closeTo(1010, 6),
    temperatureC: expect.closeTo(20, 6),
    vapourHpa: expect.closeTo(12, 6),
  });
  expect(weather.heightAtPressureM(1010 * Math.sqrt(0.89))).toBeCloseTo(500, 0);
  expect(atmosphere.source).toMatchObject({ kind: 'soundings', description: expect.stringContaining('3 stations') });
});
