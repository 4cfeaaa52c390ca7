import { runScenario } from '@anaprop/library';
import { failuresText, summaryText } from '@anaprop/library/front-end';
import { Flags } from '@oclif/core';
import { jsonFlag, scenarioArg, timeFlag } from '../flags.ts';
import { optionsOf } from '../options.ts';
import { printJson, printText } from '../print.ts';
import { pngFlag, queueFlag, withProgress, workersFlag } from '../run/batch-command.ts';
import { keepBatchesYoung, spendLessOnCompiling } from '../run/compiler.ts';
import { QueueCommand } from '../run/queue-command.ts';

export default class Run extends QueueCommand {
  static override summary = "Compute a scenario's radar errors, with maps and a report.";

  static override description =
    'Writes errors.csv, errors.nc, maps/, figures/, report.html and manifest.json. Each radial is stored as it ' +
    'finishes, so the same command goes on from where it was stopped, and a wider scan computes only what is new. ' +
    'If some radials fail, the rest are written and the exit status is 1.';

  static override examples = [
    { description: 'Run a scenario.', command: '<%= config.bin %> run coast.yaml --out out' },
    {
      description: 'Get the errors to apply in seconds, without the multipath.',
      command: '<%= config.bin %> run coast.yaml --out out --rays-only',
    },
    {
      description: 'Write only the data, on four threads.',
      command: '<%= config.bin %> run coast.yaml --out out --no-report --workers 4',
    },
    {
      description: 'Send the radials to other machines.',
      command: '<%= config.bin %> run coast.yaml --out out --queue redis://HOST',
    },
  ];

  static override args = { scenario: scenarioArg };

  static override flags = {
    out: Flags.string({ summary: 'The result folder.', helpValue: 'DIR', required: true }),
    workers: workersFlag,
    'rays-only': Flags.boolean({
      summary:
        "Trace rays and compute no field, which is far quicker. The multipath and the beam's columns are left empty.",
    }),
    'no-report': Flags.boolean({ summary: 'Leave out report.html and figures/.' }),
    png: pngFlag,
    queue: queueFlag,
    json: { ...jsonFlag, summary: 'Print the summary as JSON.' },
    time: timeFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Run);
    const { 'no-report': noReport, ...others } = flags;
    spendLessOnCompiling();
    keepBatchesYoung();
    const summary = await withProgress(flags, (watching) =>
      runScenario(args.scenario, { ...optionsOf(others), ...watching, report: !noReport }),
    );

    const { result, ...counts } = summary;
    if (flags.json) await printJson({ ...counts, files: result.manifest.files.map(({ path }) => path) });
    else await printText(summaryText(summary, flags.out, process.uptime()));
    if (summary.failures.length > 0) throw new Error(failuresText(summary, flags.out));
  }
}
