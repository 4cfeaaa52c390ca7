import { BaseCommand } from '../base-command.ts';

/** A command that takes a Redis URL. The parser quotes an argument that it refuses, and that may be the URL. */
export abstract class QueueCommand extends BaseCommand {
  protected override async catch(error: unknown): Promise<never> {
    if (error instanceof Error) {
      const { hideCredentials } = await import('@anaprop/runner');
      error.message = hideCredentials(error.message);
      // ANAPROP_DEBUG prints all that an error holds, and the parser's holds the whole command line.
      if (this.argv.some((word) => hideCredentials(word) !== word)) {
        error.stack = hideCredentials(error.stack ?? '');
        for (const key of ['parse', 'args']) Reflect.deleteProperty(error, key);
      }
    }
    return super.catch(error);
  }
}
