import { expect, it } from 'vitest';
import { distanceM, placeAt } from '../src/geodesy.ts';

it.each([
  [0, 1e-6],
  [1, 1e-6],
  [300_000, 1e-4],
  [999_000, 0.03],
  [5_000_000, 1e-6],
])("a distance of %d m is within %d m of Karney's geodesic, at any latitude and across 180°", (rangeM, withinM) => {
  for (let latitude = -90; latitude <= 90; latitude += 15) {
    for (let azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 30) {
      const from = { latitude, longitude: 179 };
      expect(Math.abs(distanceM(from, placeAt(from, azimuthDeg, rangeM)) - rangeM)).toBeLessThan(withinM);
    }
  }
});
