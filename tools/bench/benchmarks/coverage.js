// Maps of an ordinary radar's volume, with every file, as a whole process.
import { scenarioFile, timeCommand } from '../commands.js';
import { scratchFolder } from '../measure.js';
import { VOLUME } from '../scenarios.js';

const DETECTION = { peak_power_kw: 100, gain_db: 35, pulse_width_us: 10, system_temperature_k: 500, pulses: 10 };

export const mostRounds = 1;

export async function round({ baseline }) {
  const baselineSeconds = baseline();
  const scenario = scenarioFile({ ...VOLUME, detection: DETECTION });
  const { seconds, megabytes } = await timeCommand('coverage', scenario, '--out', scratchFolder(), '--workers', '2');
  return { seconds, 'baseline radials': seconds / baselineSeconds, 'peak MB': megabytes };
}
