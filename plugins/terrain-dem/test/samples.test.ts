import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { describeWithSamples, SAMPLES } from '../../../tools/testing/index.ts';
import { heightAt, openDem } from './dems.ts';

describeWithSamples('real elevation models', () => {
  const terrainFile = (name) => join(SAMPLES, 'data/terrain', name);

  it('give the heights that GDAL reads, to 1 m, both at a place and at the start of a profile', async () => {
    const rows = readFileSync(join(SAMPLES, 'reference/terrain-heights.csv'), 'utf8').trim().split('\n').slice(1);
    expect(rows.length).toBeGreaterThan(50);
    for (const [file, latitude, longitude, heightM] of rows.map((row) => row.split(','))) {
      const { terrain } = await openDem([terrainFile(file)], { latitude: +latitude, longitude: +longitude });
      expect(Math.abs((await terrain.at(0, [0]))[0].heightM - heightM), file).toBeLessThan(1);
      expect(Math.abs((await terrain.along(45, 10)).heightsM[0] - heightM), file).toBeLessThan(1);
    }
  });

  it('give the same ground from DTED tiles as from their mosaic', async () => {
    const site = { latitude: 36.06, longitude: 129.46 };
    const scene = join(SAMPLES, 'data/scenes/pohang');
    const tiles = await openDem(globSync('dted/*/*.dt0', { cwd: scene, absolute: true }), site, { outside: 'sea' });
    const mosaic = await openDem([join(scene, 'dem.tif')], site);
    const rangesM = Array.from({ length: 600 }, (_, index) => index * 250);
    for (const azimuthDeg of [200, 250, 300, 340]) {
      const [one, other] = [
        await tiles.terrain.along(azimuthDeg, 150e3),
        await mosaic.terrain.along(azimuthDeg, 150e3),
      ];
      expect(Math.max(...one.heightsM)).toBeGreaterThan(400);
      expect(
        Math.max(...rangesM.map((rangeM) => Math.abs(heightAt(one, rangeM) - heightAt(other, rangeM)))),
      ).toBeLessThan(1);
    }
  });

  it('meet without a step where 30 m posts adjoin 90 m posts', async () => {
    const files = ['glo_90_right.tif', 'glo_30_left.tif'].map(terrainFile);
    const { terrain } = await openDem(files, { latitude: 40.5, longitude: 42.997 });
    const heightsM = (
      await terrain.at(
        90,
        Array.from({ length: 500 }, (_, metres) => metres),
      )
    ).map(({ heightM }) => heightM);
    expect(Math.max(...heightsM.slice(1).map((heightM, index) => Math.abs(heightM - heightsM[index])))).toBeLessThan(
      0.5,
    );
  });

  it("fill São Tomé's voids with mountain, and say so", async () => {
    const { terrain, warnings } = await openDem([terrainFile('n00_e006_3arc_v2.dt1')], {
      latitude: 0.25,
      longitude: 6.57,
    });
    for (let azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 5) {
      const { heightsM } = await terrain.along(azimuthDeg, 5000);
      expect(Math.min(...heightsM)).toBeGreaterThan(20);
      expect(Math.max(...heightsM)).toBeLessThanOrEqual(1979);
    }
    expect(warnings).toEqual([expect.stringMatching(/voids .* filled/)]);
  });
});
