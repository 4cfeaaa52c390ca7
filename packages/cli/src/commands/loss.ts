import { BaseCommand } from '../base-command.ts';
import { jsonFlag } from '../flags.ts';
import { azimuthFlag, elevationFlag, heightsFlag, largest, pointsOf, radialOf, rangesFlag } from '../plane.ts';
import { printTable } from '../print.ts';
import { scenarioArg, withScenario } from '../with-scenario.ts';

export default class LossCommand extends BaseCommand {
  static override summary = 'Show the path loss along one radial.';
  static override args = { scenario: scenarioArg };
  static override flags = {
    'ranges-km': rangesFlag,
    'heights-m': heightsFlag,
    azimuth: azimuthFlag,
    elevation: elevationFlag,
    json: jsonFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(LossCommand);
    const points = await pointsOf(flags['ranges-km'], flags['heights-m']);
    const { pathLoss } = await import('@anaprop/radar');
    const rows = await withScenario(args.scenario, async (scenario) => {
      const radial = await radialOf(scenario, flags, largest(points.map(({ rangeM }) => rangeM)));
      return pathLoss(radial, scenario.models, points, { warn: scenario.warn });
    });
    await printTable(['range_m', 'height_m', 'loss_db', 'propagation_factor_db'], rows, flags);
  }
}
