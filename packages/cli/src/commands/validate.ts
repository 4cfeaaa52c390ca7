import { join } from 'node:path';
import type { Outcome, StandIns } from '@anaprop/validation';
import { Flags, type Interfaces } from '@oclif/core';
import { BaseCommand } from '../base-command.ts';
import { jsonFlag } from '../flags.ts';
import { azimuthOf, azimuthFlag, elevationFlag } from '../plane.ts';
import { printNote, printTable, printWarning } from '../print.ts';
import { withScenario } from '../with-scenario.ts';

type Options = Interfaces.InferredFlags<typeof ValidateCommand.flags>;

const COLUMNS = ['name', 'quantity', 'statistic', 'measured', 'tolerance', 'unit', 'passed'] as const;
const SUITE_FLAGS = ['cases', 'only', 'plugin', 'propagator', 'boundary'];

export default class ValidateCommand extends BaseCommand {
  static override summary = 'Check the solver against independent answers, or your scenario on a finer grid.';
  static override description =
    'Runs the validation cases, writes report.html and validation.json, and prints a row for each case. With --scenario it runs one radial of that scenario again on a grid twice as fine, and says how far the answers moved. The exit status is 1 if a case fails.';
  static override examples = [
    { description: 'Every built-in case:', command: '<%= config.bin %> validate --out validation' },
    {
      description: 'Is the grid fine enough for your own scenario?',
      command: '<%= config.bin %> validate --scenario scenario.yaml --azimuth 135 --out validation',
    },
    {
      description: 'Your own propagator, on the two-ray cases:',
      command: '<%= config.bin %> validate --plugin ./mine --propagator mine --only "two-rays-*" --out validation',
    },
  ];
  static override flags = {
    out: Flags.string({ summary: 'The folder for report.html and validation.json.', helpValue: 'DIR', required: true }),
    scenario: Flags.string({
      summary: 'Check this scenario on a finer grid, in place of the cases.',
      helpValue: 'FILE',
      exclusive: SUITE_FLAGS,
    }),
    azimuth: { ...azimuthFlag, dependsOn: ['scenario'] },
    elevation: { ...elevationFlag, dependsOn: ['scenario'] },
    cases: Flags.string({ summary: 'Run the cases in this folder, in place of the built-in ones.', helpValue: 'DIR' }),
    only: Flags.string({
      summary: 'Run only the cases with these names, in which * stands for anything.',
      helpValue: 'NAME',
      multiple: true,
      delimiter: ',',
    }),
    plugin: Flags.string({
      summary: 'Load an outside plugin. It is code, and runs with your rights.',
      helpValue: 'PACKAGE_OR_PATH',
      multiple: true,
    }),
    propagator: Flags.string({
      summary: 'Run the cases with this propagator: a name, or "{ type: NAME, option: value }".',
      helpValue: 'NAME',
    }),
    boundary: Flags.string({
      summary: 'Run the cases over impedance ground with this boundary in its place, named in the same way.',
      helpValue: 'NAME',
    }),
    json: jsonFlag,
  };

  async run(): Promise<void> {
    const { flags } = await this.parse(ValidateCommand);
    const validation = await import('@anaprop/validation');
    const standIns = {
      propagator: validation.readStandIn('propagator', flags.propagator),
      boundary: validation.readStandIn('boundary', flags.boundary),
    };
    const { out, scenario } = flags;
    const outcomes = scenario === undefined ? await runSuite(flags, standIns) : [await runFiner(scenario, flags)];
    await validation.writeReport(out, outcomes, { version: this.config.version, scenario, ...standIns });

    const results = outcomes.map(({ result }) => result);
    const summary = scenario === undefined ? [validation.tallyText(results)] : validation.movementText(results[0]!);
    printNote([...summary, `The report is ${join(out, validation.REPORT_FILE)}`].join('\n'));
    // Set before printing, so that it holds even if the reader of the table leaves early.
    if (results.some(({ passed }) => !passed)) process.exitCode = 1;
    const rows = results.flatMap((result) =>
      scenario === undefined ? [result] : result.comparisons.map((comparison) => ({ ...result, ...comparison })),
    );
    await printTable(COLUMNS, rows, flags);
  }
}

async function runSuite(flags: Options, standIns: StandIns): Promise<Outcome[]> {
  const { InputError } = await import('@anaprop/core');
  const { builtInPlugins } = await import('@anaprop/built-ins');
  const { caseText, loadPlugins, prepareFolder, readCases, resultText, runCases } = await import('@anaprop/validation');
  const plugins = await loadPlugins(builtInPlugins, flags.plugin ?? []);
  if (flags.plugin && !(flags.propagator ?? flags.boundary ?? flags.cases)) {
    const onTrial = plugins.slice(builtInPlugins.length).filter(({ kind }) => kind in standIns);
    const choices = onTrial.map(({ kind, name }) => `--${kind} ${name}`);
    const remedy = `Add ${[...choices, '--cases with cases that name it'].join(', or ')}.`;
    throw new InputError('No built-in case would use the plugin.', remedy, { key: '--plugin' });
  }
  const cases = await readCases(flags.cases, flags.only);
  await prepareFolder(flags.out);
  return runCases(cases, {
    plugins,
    ...standIns,
    pictures: true,
    warn: printWarning,
    onResult(result) {
      if (process.stderr.isTTY || !result.passed)
        printNote(`${resultText(result)}  ${result.name}  ${caseText(result)}`);
    },
  });
}

async function runFiner(file: string, flags: Options): Promise<Outcome> {
  const { checkConvergence, prepareFolder } = await import('@anaprop/validation');
  return withScenario(file, async (scenario) => {
    await prepareFolder(flags.out);
    const pointing = { azimuthDeg: await azimuthOf(scenario, flags), elevationDeg: flags.elevation };
    return checkConvergence(scenario, pointing, printWarning);
  });
}
