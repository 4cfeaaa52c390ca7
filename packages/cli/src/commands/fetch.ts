import { Args, Flags } from '@oclif/core';
import { BaseCommand } from '../base-command.ts';
import { numberFlag } from '../flags.ts';
import { printNote, printText, printWarning } from '../print.ts';

export default class FetchCommand extends BaseCommand {
  static override summary = "Download a site's terrain and air, and write a scenario that uses them.";
  static override description = `Gets the Copernicus terrain that the range covers, the GFS weather model and the nearest soundings, and writes DIR/scenario.yaml. An interrupted download goes on when the command is repeated. With another time and the same folder, it gets only the new air, and keeps your edits.

ANAPROP_CACHE names the folder in which sites share terrain. With ANAPROP_MIRROR=URL, https://HOST/PATH is asked for as URL/HOST/PATH. HTTPS_PROXY, HTTP_PROXY and NO_PROXY are followed.`;
  static override examples = [
    {
      description: 'A coastal site in Korea:',
      command: '<%= config.bin %> fetch pohang --latitude 36.06 --longitude 129.46 --time 2023-01-12T00:00Z',
    },
  ];
  static override args = {
    dir: Args.string({ description: "The site's folder. It is made if need be.", required: true }),
  };
  static override flags = {
    latitude: numberFlag({ summary: "The radar's, in degrees north.", required: true, minimum: -90, maximum: 90 }),
    longitude: numberFlag({ summary: "The radar's, in degrees east.", required: true, minimum: -180, maximum: 360 }),
    time: Flags.string({
      summary: 'The time of the air, in UTC, or "now".',
      required: true,
      helpValue: '2023-01-12T00:00Z',
    }),
    'range-km': numberFlag({
      summary: "How far the terrain must reach. The default is 150, or the folder's last.",
      minimum: 1,
      maximum: 1000,
    }),
    'resolution-m': Flags.string({
      summary: "The terrain's spacing. The default is 90, or the folder's last.",
      options: ['30', '90'],
    }),
    stations: numberFlag({ summary: 'How many soundings to get.', default: 6, minimum: 0, maximum: 30, integer: true }),
    'mast-m': numberFlag({
      summary: "The antenna's height above the ground, for a new scenario.",
      default: 20,
      minimum: 1,
      maximum: 1000,
    }),
    'frequency-ghz': numberFlag({
      summary: "The radar's frequency, for a new scenario.",
      default: 3,
      minimum: 0.03,
      maximum: 40,
    }),
    'no-terrain': Flags.boolean({ summary: 'Leave out the terrain.' }),
    'no-soundings': Flags.boolean({ summary: 'Leave out the soundings.' }),
    'no-model': Flags.boolean({ summary: 'Leave out the weather model.' }),
    'dry-run': Flags.boolean({ summary: 'Print the addresses that it would start from, and use no network.' }),
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(FetchCommand);
    const { fetchSite, firstAddresses } = await import('@anaprop/fetch');
    const request = {
      folder: args.dir,
      latitude: flags.latitude,
      longitude: flags.longitude,
      time: flags.time,
      rangeKm: flags['range-km'],
      resolutionM: flags['resolution-m'] === undefined ? undefined : (Number(flags['resolution-m']) as 30 | 90),
      terrain: !flags['no-terrain'],
      model: !flags['no-model'],
      stations: flags['no-soundings'] ? 0 : flags.stations,
      mastM: flags['mast-m'],
      frequencyGhz: flags['frequency-ghz'],
    };
    const { env } = process;
    if (flags['dry-run'])
      return printText((await firstAddresses(request, { env })).map((address) => `${address}\n`).join(''));

    const [{ builtInPlugins }, { interruptibly }, { createDownloadMeter }, { asTyped }] = await Promise.all([
      import('@anaprop/built-ins'),
      import('../run/interrupt.ts'),
      import('../download-meter.ts'),
      import('../terminal.ts'),
    ]);
    const meter = createDownloadMeter();
    const clearing = (print: (message: string) => void) => (message: string) => {
      meter.clear();
      print(message);
    };
    const options = {
      plugins: builtInPlugins,
      userAgent: `anaprop/${this.config.version} (radar refraction; Node ${process.versions.node})`,
      env,
      warn: clearing(printWarning),
      note: clearing(printNote),
      onProgress: meter.update,
    };
    const scenario = await interruptibly(
      (signal) => fetchSite(request, { ...options, signal }).finally(meter.clear),
      'Interrupted. Run the same command again to go on.',
    );
    const typed = asTyped(scenario, 'SCENARIO');
    await printText(
      `${scenario} is ready. Check its radar, and then:\n  anaprop run ${typed} --out out\n  anaprop correct ${typed} plots.csv\n`,
    );
  }
}
