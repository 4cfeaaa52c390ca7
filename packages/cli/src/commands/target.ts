import { BaseCommand } from '../base-command.ts';
import { jsonFlag } from '../flags.ts';
import { azimuthFlag, elevationFlag, heightsFlag, largest, pointsOf, radialOf, rangesFlag } from '../plane.ts';
import { printTable } from '../print.ts';
import { scenarioArg, withScenario } from '../with-scenario.ts';

const COLUMNS = [
  'range_m',
  'height_m',
  'apparent_range_m',
  'apparent_elevation_deg',
  'slant_range_error_m',
  'elevation_error_deg',
  'loss_db',
] as const;

export default class TargetCommand extends BaseCommand {
  static override summary = 'Show what the radar would measure of a target at any point.';
  static override description = `Prints ${COLUMNS.join(', ')} for a target at every pair of a range and a height, on or off the beam's axis. The elevation is that which a monopulse radar reads, and errors are true minus apparent. Cells are empty under the ground, and where the field is too weak to mean anything.`;
  static override examples = [
    {
      description: 'An aircraft at 1500 m, as it flies out to the east:',
      command: '<%= config.bin %> target scenario.yaml --azimuth 90 --ranges-km 50:100:10 --heights-m 1500',
    },
  ];
  static override args = { scenario: scenarioArg };
  static override flags = {
    'ranges-km': rangesFlag,
    'heights-m': heightsFlag,
    azimuth: azimuthFlag,
    elevation: elevationFlag,
    json: jsonFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(TargetCommand);
    const points = await pointsOf(flags['ranges-km'], flags['heights-m']);
    const { measureTargets } = await import('@anaprop/radar');
    const rows = await withScenario(args.scenario, async (scenario) => {
      const radial = await radialOf(scenario, flags, largest(points.map(({ rangeM }) => rangeM)));
      return measureTargets(radial, scenario.models, points, { warn: scenario.warn });
    });
    await printTable(COLUMNS, rows, flags);
  }
}
