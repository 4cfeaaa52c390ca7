import { ThreadPool } from '@anaprop/runner/thread-pool';
import { Flags } from '@oclif/core';
import { jsonFlag, numberFlag } from '../flags.ts';
import { printJson, printText, printWarning } from '../print.ts';
import { interruptibly } from '../run/interrupt.ts';
import { createProgressBar } from '../run/progress-bar.ts';
import { QueueCommand } from '../run/queue-command.ts';
import { failuresText, summaryText } from '../run/summary.ts';
import { scenarioArg, withScenario } from '../with-scenario.ts';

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
    workers: numberFlag({
      summary: 'How many threads compute radials. The default is one for each core.',
      helpValue: 'N',
      minimum: 1,
      maximum: 1024,
      integer: true,
    }),
    'rays-only': Flags.boolean({
      summary:
        "Trace rays and compute no field, which is far quicker. The multipath and the beam's columns are left empty.",
    }),
    'no-report': Flags.boolean({ summary: 'Leave out report.html and figures/.' }),
    queue: Flags.string({
      summary: 'Send the radials through this Redis to "anaprop worker" processes.',
      helpValue: 'URL',
    }),
    json: { ...jsonFlag, summary: 'Print the summary as JSON.' },
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(Run);
    const { out, workers, queue } = flags;
    if (queue !== undefined && workers !== undefined) {
      printWarning('--workers has no effect with --queue. Give it to "anaprop worker".');
    }
    const workerUrl = new URL('../lib/worker.js', import.meta.url);
    // The threads load their code while this one reads the scenario.
    const threads = queue === undefined ? new ThreadPool(workerUrl, workers).warmUp() : undefined;
    const bar = createProgressBar();
    const onWarning = (message: string) => {
      bar.clear();
      printWarning(message);
    };

    const summary = await withScenario(args.scenario, async (scenario) => {
      const { runScenario } = await import('@anaprop/runner');
      const options = {
        out,
        queue,
        report: !flags['no-report'],
        raysOnly: flags['rays-only'],
        workerUrl,
        threads,
        onWarning,
        onProgress: bar.update,
      };
      return interruptibly(
        (signal) => runScenario(scenario, { ...options, signal }).finally(bar.clear),
        'Stopped. Finished radials are kept, and the same command will go on from them.',
      );
    }).finally(() => threads?.close());

    const { result, ...counts } = summary;
    if (flags.json) await printJson({ ...counts, files: result.manifest.files.map(({ path }) => path) });
    else await printText(summaryText(summary, out, process.uptime()));
    if (summary.failures.length > 0) throw new Error(failuresText(summary, out));
  }
}
