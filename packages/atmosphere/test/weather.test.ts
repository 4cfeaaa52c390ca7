import { describe, expect, it } from 'vitest';
import { atmosphereOf, pressureOfAltitudeHpa, standardAtmosphere } from '../src/index.ts';
import { openSoundings, SITE } from './helpers.ts';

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

it('interpolates the weather between the stations that measured it', async () => {
  const header = 'station,latitude,longitude,height_m';
  const sonde = (id, longitude, surfaceHpa) =>
    `${header},pressure_hpa,temperature_c,dew_point_c\n` +
    `${id},36.5,${longitude},0,${surfaceHpa},20,10\n${id},36.5,${longitude},1000,${0.89 * surfaceHpa},14,4\n`;
  const onlyN = `${header},n_units\nC,36.5,-97,0,320\nC,36.5,-97,1000,280\n`;
  const { atmosphere } = await openSoundings({
    'a.csv': sonde('A', -98, 1000),
    'b.csv': sonde('B', -96, 1020),
    'c.csv': onlyN,
  });
  const weather = atmosphere.weatherAt(SITE);
  expect(weather.isStandard).toBe(false);
  // Water saturates at 12.28 hPa at 10 °C, and at 0.4% more in air.
  expect(weather.at(0)).toEqual({
    pressureHpa: expect.closeTo(1010, 6),
    temperatureC: expect.closeTo(20, 6),
    vapourHpa: expect.closeTo(12.33, 1),
  });
  expect(weather.heightAtPressureM(1010 * Math.sqrt(0.89))).toBeCloseTo(500, 0);
  expect(atmosphere.source).toMatchObject({ kind: 'soundings', description: expect.stringContaining('3 stations') });
});
