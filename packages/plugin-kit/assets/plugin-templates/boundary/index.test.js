import assert from 'node:assert/strict';
import { test } from 'node:test';
import plugin from './index.js';

// The wavelength is 1 m, and sin ψ is 1/2.
const incidence = { surface: 'sea', grazingRad: Math.PI / 6, frequencyHz: 299_792_458, polarization: 'horizontal' };

test('is a mirror when it is smooth', async () => {
  const ground = await plugin.create({ roughness_m: 0 });
  assert.deepEqual(ground.reflection(incidence), { re: -1, im: 0 });
});

test("keeps exp(−π²/8) of the reflection at Rayleigh's limit, σ = λ/(8·sin ψ)", async () => {
  const ground = await plugin.create({ roughness_m: 0.25 });
  assert.equal(ground.reflection(incidence).re.toFixed(4), '-0.2912');
});
