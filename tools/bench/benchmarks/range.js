// The memory that a longer radial takes.
import { timeSolving } from '../commands.js';
import { overSea } from '../scenarios.js';

export async function round() {
  const outTo = (to) => timeSolving(overSea({ elevation_deg: 1, echo_time_ms: { from: 0.1, to, step: 0.1 } }), 1);
  const [near, far] = [await outTo(0.6), await outTo(6)];
  return { 'MB added from 90 km to 900 km': far.megabytes - near.megabytes };
}
