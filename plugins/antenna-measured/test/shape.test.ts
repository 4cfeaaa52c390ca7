import { describe, expect, it } from 'vitest';
import { gaussianDb, load, peakOf, RAD, steps, table } from './patterns.ts';

describe('the shape between and beyond the samples', () => {
  it.each([0, 0.13, 0.25, -0.2])(
    'is exact for a Gaussian beam sampled twice in its width, peaking at %f°',
    async (peakDeg) => {
      const beam = gaussianDb(1, peakDeg);
      const { db } = await load(table(steps(-3, 3, 0.5), beam));
      for (const angle of steps(-3, 3, 0.01)) expect(db(angle)).toBeCloseTo(beam(angle), 6);
    },
  );

  it.each([
    [0.05, 1],
    [0.01, 1],
    [0.1, 2],
  ])(
    'finds the peak to 0.005° in steps of %f° rounded to %i decimals, and has no treads',
    async (stepDeg, decimals) => {
      const beam = gaussianDb(2, 0.013);
      const { db } = await load(table(steps(-4, 4, stepDeg), (angle) => beam(angle).toFixed(decimals)));
      expect(Math.abs(peakOf(db, -0.5, 0.5) - 0.013)).toBeLessThan(0.005);
      for (const angle of steps(0.05, 0.9, 0.005)) expect(db(angle + 0.005)).toBeLessThan(db(angle));
      for (const angle of steps(-4, 4, 0.01)) expect(Math.abs(db(angle) - beam(angle))).toBeLessThan(10 ** -decimals);
    },
  );

  it('does not overshoot a flat top or a cliff', async () => {
    const { db, warnings } = await load('-10,-40\n-6,-40\n-5,0\n0,0\n5,0\n6,-40\n10,-40');
    for (const angle of steps(-5, 5, 0.1)) expect(db(angle)).toBe(0);
    for (const angle of steps(5, 10, 0.01)) expect(db(angle)).toBeGreaterThanOrEqual(-40 - 1e-9);
    expect(warnings).toEqual([]);
    const sector = await load('-6,-40\n-5,0\n5,0\n6,-40');
    expect([sector.db(-5), sector.db(0), sector.db(5)].map(Math.abs)).toEqual(
      [0, 0, 0].map((zero) => expect.closeTo(zero, 9)),
    );
  });

  it('peaks at 1 whatever the gain', async () => {
    const { field } = await load(table(steps(-5, 5, 0.5), (angle) => 34 + gaussianDb(2)(angle)));
    expect(field(0).re).toBeCloseTo(1, 12);
  });

  it('falls away smoothly past the ends, and says when they cut the main beam', async () => {
    const { db, field, warnings } = await load(table(steps(-1, 1, 0.1), gaussianDb(2)));
    for (const angle of [-3, -1.5, 1.001, 2]) expect(db(angle)).toBeCloseTo(gaussianDb(2)(angle), 2);
    expect(field(180).re).toBe(0);
    expect(warnings).toEqual([expect.stringMatching(/ends at -1°, only 3.0 dB below/)]);
  });

  it('mirrors half a beam, and says so', async () => {
    const { db, warnings } = await load(table(steps(0, 5, 0.5), gaussianDb(2)));
    expect(db(-1.2)).toBeCloseTo(gaussianDb(2)(1.2), 6);
    expect(warnings).toEqual([expect.stringMatching(/one side/)]);
  });

  it('warns of a peak off the axis, with the setting that mends it', async () => {
    const text = table(steps(-5, 10, 0.5), gaussianDb(2, 3.2));
    expect((await load(text)).warnings).toEqual([expect.stringMatching(/3.20° above .* "axis_deg: 3.2"/)]);
    const pointed = await load(text, { axis_deg: 3.2 });
    expect(pointed.db(1)).toBeCloseTo(-3.0103, 4);
    expect(pointed.warnings).toEqual([]);
  });

  it('warns that angles from the zenith would be upside down', async () => {
    const { warnings } = await load(table(steps(80, 100, 0.5), gaussianDb(2, 90)), { axis_deg: 90 });
    expect(warnings).toEqual([expect.stringMatching(/peaks at 90°.* upside down/)]);
  });
});

describe('phase', () => {
  it('is that of a source raised by the height that the file implies', async () => {
    // With time as exp(+jωt), a source d above the origin leads by k·d·sin θ. With exp(−iωt) that is exp(−ikd·sin θ).
    const leadRad = (angle) => 40 * Math.sin(angle * RAD);
    const wrappedDeg = (angle) => Math.atan2(Math.sin(leadRad(angle) + 1), Math.cos(leadRad(angle) + 1)) / RAD;
    const { field } = await load(`deg,dB,phase\n${table(steps(-20, 20, 1), gaussianDb(15), wrappedDeg)}`);
    for (const angle of steps(-15, 15, 0.3)) {
      const magnitude = 10 ** (gaussianDb(15)(angle) / 20);
      expect(field(angle).re).toBeCloseTo(magnitude * Math.cos(leadRad(angle)), 3);
      expect(field(angle).im).toBeCloseTo(-magnitude * Math.sin(leadRad(angle)), 3);
    }
  });

  it('passes through zero where a voltage changes sign', async () => {
    const sinc = (angle) => (angle === 0 ? 1 : Math.sin(3 * angle) / (3 * angle));
    const { field } = await load(`angle,voltage\n${table(steps(-5, 5, 0.1), sinc)}`);
    for (const angle of steps(-4, 4, 0.013)) {
      expect(Math.abs(field(angle).re - sinc(angle))).toBeLessThan(0.01);
      expect(field(angle).im).toBeCloseTo(0, 9);
    }
  });
});
