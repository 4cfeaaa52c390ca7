import { Flags } from '@oclif/core';
import { numberFlag } from '../flags.ts';
import { printNote } from '../print.ts';
import { interruptibly } from '../run/interrupt.ts';
import { QueueCommand } from '../run/queue-command.ts';

export default class Worker extends QueueCommand {
  static override summary = 'Compute radials from a queue, for runs on other machines.';

  static override description =
    'Jobs carry their data, so a worker needs no files. It runs only the built-in plugins and those given with ' +
    '--plugin, and refuses a job from another release. It computes a test radial before it takes any job, and pauses ' +
    'if its jobs keep failing. After Ctrl-C it finishes the radials that it holds.';

  static override examples = [
    { description: 'Work with every core.', command: '<%= config.bin %> worker --queue redis://HOST' },
    {
      description: 'Offer an outside plugin too.',
      command: '<%= config.bin %> worker --queue redis://HOST --plugin ./my-tracker',
    },
  ];

  static override flags = {
    queue: Flags.string({ summary: 'The Redis that runs send their radials to.', helpValue: 'URL', required: true }),
    workers: numberFlag({
      summary: 'How many threads compute radials. The default is one for each core.',
      helpValue: 'N',
      minimum: 1,
      maximum: 1024,
      integer: true,
    }),
    plugin: Flags.string({
      summary: 'The path or package name of an outside plugin. Repeat it for several.',
      helpValue: 'PATH',
      multiple: true,
    }),
  };

  async run(): Promise<void> {
    const { flags } = await this.parse(Worker);
    const [{ serveQueue }, { createRegistry, resolvePluginModule }, { builtInPlugins }] = await Promise.all([
      import('@anaprop/runner'),
      import('@anaprop/scenario'),
      import('@anaprop/built-ins'),
    ]);
    const pluginModules = await Promise.all(
      (flags.plugin ?? []).map((path) => resolvePluginModule(path, process.cwd())),
    );
    // A plugin that cannot load is reported now, and not by every job.
    await createRegistry(
      builtInPlugins,
      pluginModules.map(({ url }) => url),
    );

    const workerUrl = new URL('../lib/worker.js', import.meta.url);
    const options = { workerUrl, workers: flags.workers, builtIns: builtInPlugins, pluginModules, log: printNote };
    const answered = await interruptibly((signal) => serveQueue(flags.queue, { ...options, signal }));
    printNote(`Stopped. Jobs done: ${answered}.`);
  }
}
