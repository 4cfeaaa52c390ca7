import { BaseCommand } from '../base-command.ts';
import { jsonFlag } from '../flags.ts';
import { azimuthFlag, azimuthOf, heightsFlag, pointsOf, rangesFlag } from '../plane.ts';
import { printTable } from '../print.ts';
import { scenarioArg, withScenario } from '../with-scenario.ts';

export default class RefractivityCommand extends BaseCommand {
  static override summary = 'Show the air along one azimuth.';
  static override description =
    'Prints range_m, height_m, n_units and m_units at every pair of a range and a height. N is the refractivity, and M the modified refractivity, which falls with height in a duct.';
  static override examples = [
    {
      description: 'The lowest 2 km of air, over the radar and 100 km to the east:',
      command: '<%= config.bin %> refractivity scenario.yaml --azimuth 90 --ranges-km 0,100 --heights-m 0:2000:50',
    },
  ];
  static override args = { scenario: scenarioArg };
  static override flags = { 'ranges-km': rangesFlag, 'heights-m': heightsFlag, azimuth: azimuthFlag, json: jsonFlag };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(RefractivityCommand);
    const points = await pointsOf(flags['ranges-km'], flags['heights-m']);
    const [{ placeAt }, { modifiedUnits }] = await Promise.all([
      import('@anaprop/core'),
      import('@anaprop/atmosphere'),
    ]);
    const rows = await withScenario(args.scenario, async (scenario) => {
      const { radar, earth_radius_km } = scenario.settings;
      const azimuthDeg = await azimuthOf(scenario, flags);
      await scenario.atmosphere.cover(points.reduce((farthestM, { rangeM }) => Math.max(farthestM, rangeM), 0));
      return points.map(({ rangeM, heightM }) => {
        const nUnits = scenario.atmosphere.nUnitsAt(placeAt(radar, azimuthDeg, rangeM), heightM);
        const mUnits = modifiedUnits(nUnits, heightM, earth_radius_km * 1000);
        return { range_m: rangeM, height_m: heightM, n_units: nUnits, m_units: mUnits };
      });
    });
    await printTable(['range_m', 'height_m', 'n_units', 'm_units'], rows, flags);
  }
}
