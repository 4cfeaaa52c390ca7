import type { Duct } from '@anaprop/atmosphere';
import { Args, Flags } from '@oclif/core';
import { BaseCommand } from '../base-command.ts';
import { jsonFlag } from '../flags.ts';
import { printNote, printTable, printWarning } from '../print.ts';

const COLUMNS = ['height_m', 'pressure_hpa', 'temperature_c', 'n_units', 'm_units'] as const;
/** As in a scenario that does not set earth_radius_km. */
const EARTH_RADIUS_M = 6_378_000;

export default class SoundingCommand extends BaseCommand {
  static override summary = "Show a sounding's refractivity and its ducts.";
  static override description = `Prints ${COLUMNS.join(', ')} for each level, lowest first. Heights are geometric, above mean sea level. The ducts go to standard error, with whatever was dropped or derived.

It reads Wyoming, IGRA2, SPC, NCAR CLASS and EOL, ARM and KMA files, and any table whose header names its columns, zipped or not.`;
  static override examples = [
    { description: 'A page saved from the Wyoming archive:', command: '<%= config.bin %> sounding 47138.html' },
    {
      description: "One launch from a station's whole record, with a picture:",
      command: '<%= config.bin %> sounding KSM00047138-data.txt.zip --time 2023-01-12T00:00Z --plot pohang.png',
    },
  ];
  static override args = { file: Args.string({ description: 'A file of soundings.', required: true }) };
  static override flags = {
    time: Flags.string({ summary: 'The launch, in UTC, where the file has several.', helpValue: '2023-01-12T00:00Z' }),
    station: Flags.string({ summary: 'The station, where the file has several.', helpValue: 'ID' }),
    plot: Flags.string({ summary: 'Draw N and M, with the ducts, into this .png or .svg file.', helpValue: 'FILE' }),
    json: jsonFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(SoundingCommand);
    const { findDucts, modifiedUnits, readSounding } = await import('@anaprop/atmosphere');
    const { time, station, plot } = flags;
    if (plot !== undefined) await (await import('@anaprop/output')).checkPlotPath(plot);
    const sounding = await readSounding(args.file, { time, station, earthRadiusM: EARTH_RADIUS_M, warn: printWarning });
    const rows = sounding.levels.map(({ heightM, pressureHpa, temperatureC, nUnits }) => ({
      height_m: heightM,
      pressure_hpa: rounded(pressureHpa),
      temperature_c: rounded(temperatureC),
      n_units: rounded(nUnits),
      m_units: rounded(modifiedUnits(nUnits, heightM, EARTH_RADIUS_M)),
    }));
    const profile = {
      heightsM: rows.map((row) => row.height_m),
      nUnits: rows.map((row) => row.n_units),
      mUnits: rows.map((row) => row.m_units),
    };
    printNote(findDucts(profile.heightsM, profile.mUnits).map(describeDuct).join('\n') || 'No ducts.');
    // The picture comes first, since a reader such as `head` may end the command during the table.
    if (plot !== undefined) {
      const { plotSounding } = await import('@anaprop/output');
      await plotSounding(plot, { name: sounding.id, time: sounding.time, ...profile });
      printNote(`Wrote ${plot}`);
    }
    await printTable(COLUMNS, rows, flags);
  }
}

function rounded<Value extends number | null>(value: Value): Value {
  return (value === null ? null : Number(value.toFixed(4))) as Value;
}

function describeDuct({ kind, bottomM, trappingBottomM, topM, strengthMUnits }: Duct): string {
  const [bottom, trappingBottom, top] = [bottomM, trappingBottomM, topM].map(Math.round) as [number, number, number];
  const fall = `M falls by ${strengthMUnits.toFixed(1)} between ${trappingBottom} and ${top} m`;
  return `Duct (${kind}) from ${bottom} to ${top} m: ${fall}.`;
}
