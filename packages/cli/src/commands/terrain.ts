import { BaseCommand } from '../base-command.ts';
import { jsonFlag } from '../flags.ts';
import { azimuthFlag, azimuthOf, rangesFlag, toMetres } from '../plane.ts';
import { printTable } from '../print.ts';
import { scenarioArg, withScenario } from '../with-scenario.ts';

export default class TerrainCommand extends BaseCommand {
  static override summary = 'Show the ground along one azimuth.';
  static override description =
    'Prints range_m, latitude, longitude, height_m and surface (sea or land) at each range, along the geodesic from the radar. The height of the sea is that of its surface, 0 m.';
  static override examples = [
    {
      description: 'The ground to the south-east, every kilometre:',
      command: '<%= config.bin %> terrain scenario.yaml --azimuth 135 --ranges-km 0:50:1',
    },
  ];
  static override args = { scenario: scenarioArg };
  static override flags = { 'ranges-km': rangesFlag, azimuth: azimuthFlag, json: jsonFlag };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(TerrainCommand);
    const { placeAt } = await import('@anaprop/core');
    const rangesM = toMetres(flags['ranges-km']);
    const rows = await withScenario(args.scenario, async (scenario) => {
      const azimuthDeg = await azimuthOf(scenario, flags);
      const ground = await scenario.terrain.at(azimuthDeg, rangesM);
      return rangesM.map((rangeM, index) => ({
        range_m: rangeM,
        ...placeAt(scenario.settings.radar, azimuthDeg, rangeM),
        height_m: ground[index]!.heightM,
        surface: ground[index]!.surface,
      }));
    });
    await printTable(['range_m', 'latitude', 'longitude', 'height_m', 'surface'], rows, flags);
  }
}
