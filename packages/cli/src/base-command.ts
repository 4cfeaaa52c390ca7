import { Command } from '@oclif/core';
import { reportFailure } from './failure.ts';

/** What every command extends. It turns a failure into a message and an exit status. */
export abstract class BaseCommand extends Command {
  protected override async init(): Promise<void> {
    await super.init();
    // oclif would take a missing argument from standard input, which belongs to the user's data.
    for (const arg of Object.values(this.ctor.args)) arg.ignoreStdin = true;
  }

  protected override async catch(error: unknown): Promise<never> {
    this.parsed = true;
    return this.exit(await reportFailure(error, this.ctor));
  }
}
