import plugin from '../src/index.ts';

export const RAD = Math.PI / 180;

/** Creates the plugin from a file's content. */
export async function load(content, options = {}) {
  const warnings = [];
  const context = { readFile: async () => Buffer.from(content), warn: (text) => warnings.push(text) };
  const pattern = await plugin.create({ file: 'beam', ...options }, context);
  const field = (angleDeg) => pattern.amplitude(angleDeg * RAD);
  const db = (angleDeg) => 20 * Math.log10(Math.hypot(field(angleDeg).re, field(angleDeg).im));
  return { field, db, warnings };
}

export const steps = (from, to, step) =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, index) => Number((from + index * step).toFixed(9)));

export const gaussianDb =
  (widthDeg, peakDeg = 0) =>
  (angleDeg) =>
    -10 * Math.log10(2) * ((2 * (angleDeg - peakDeg)) / widthDeg) ** 2;

export const table = (angles, ...columns) =>
  angles.map((angle) => [angle, ...columns.map((column) => column(angle))].join()).join('\n');

export const peakOf = (db, from, to) =>
  steps(from, to, 0.0005).reduce((best, angle) => (db(angle) > db(best) ? angle : best));

/** An MSI file whose beam is 10° wide, and tilted 4° down. */
export function msi() {
  const cut = (lossDb) => steps(0, 359, 1).map((angle) => `${angle} ${lossDb(angle).toFixed(2)}`);
  const vertical = cut((angle) => Math.min(-gaussianDb(10, 4)(angle > 180 ? angle - 360 : angle), 40));
  return ['NAME Test 1 2', 'GAIN 15 dBd', 'HORIZONTAL 360', ...cut(() => 0), 'VERTICAL 360', ...vertical, ''].join(
    '\r\n',
  );
}
