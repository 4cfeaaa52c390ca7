import { expect, it } from 'vitest';
import plugin from '../src/index.ts';

// On a conductor the electric field along the surface vanishes, so a horizontal wave's image has the opposite sign.
it.each([
  ['horizontal', -1],
  ['vertical', 1],
])('reflects a %s wave whole, with the factor %d, at any angle and on any surface', (polarization, factor) => {
  for (const surface of ['sea', 'land']) {
    for (const grazingRad of [0, 0.01, Math.PI / 2]) {
      const reflection = plugin.create().reflection({ polarization, surface, grazingRad, frequencyHz: 3e9 });
      expect(reflection).toEqual({ re: factor, im: 0 });
    }
  }
});
