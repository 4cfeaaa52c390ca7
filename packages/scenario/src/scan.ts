import { InputError, type Warn, type Settings, type Sweep } from '@anaprop/core';
import { LIMITS } from './limits.ts';
import { atKey } from './locations.ts';
import type { Scan } from './scenario.ts';
import { azimuthValues, sweepValues } from './sweep.ts';

function valuesOf(name: keyof Settings['scan'], sweep: Sweep, warn: Warn): number[] {
  try {
    if (name === 'azimuth_deg') return azimuthValues(sweep);
    const values = sweepValues(sweep);
    if (typeof sweep === 'object' && 'to' in sweep && Math.abs(sweep.to - values.at(-1)!) > 1e-6) {
      warn(
        `scan.${name} ends at ${values.at(-1)!}, since no step of ${sweep.step} from ${sweep.from} lands on ${sweep.to}.`,
      );
    }
    return values;
  } catch (error) {
    throw atKey(error, `scan.${name}`);
  }
}

/** Writes a scan's values out, and refuses more of them than one run can hold. */
export function expandScan(settings: Settings['scan'], warn: Warn): Scan {
  const azimuthsDeg = valuesOf('azimuth_deg', settings.azimuth_deg, warn);
  const elevationsDeg = valuesOf('elevation_deg', settings.elevation_deg, warn);
  const echoTimesMs = valuesOf('echo_time_ms', settings.echo_time_ms, warn);
  const radials = azimuthsDeg.length * elevationsDeg.length;
  const refuse = (size: string, limit: number): never => {
    const remedy = 'Take longer steps, or split the scan over several runs.';
    throw new InputError(`It has ${size}, and the limit is ${limit}.`, remedy, { key: 'scan' });
  };
  if (radials > LIMITS.radials) refuse(`${radials} radials (azimuths times elevations)`, LIMITS.radials);
  const rows = radials * echoTimesMs.length;
  if (rows > LIMITS.rows) refuse(`${rows} rows (radials times echo times)`, LIMITS.rows);
  return { azimuthsDeg, elevationsDeg, echoTimesMs };
}
