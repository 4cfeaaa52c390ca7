import { BaseCommand } from '../base-command.ts';
import { hideCredentials } from './credentials.ts';

/** A command that takes a Redis URL. The parser quotes an argument that it refuses, and that may be the URL. */
export abstract class QueueCommand extends BaseCommand {
  protected override async catch(error: unknown): Promise<never> {
    if (error instanceof Error && this.argv.some((word) => hideCredentials(word, this.argv) !== word)) {
      error.message = hideCredentials(error.message, this.argv);
      // ANAPROP_DEBUG prints all that an error holds, and the parser's holds the whole command line.
      error.stack = hideCredentials(error.stack ?? '', this.argv);
      for (const key of ['parse', 'args', 'location'])
        if (key in error) Object.defineProperty(error, key, { enumerable: false });
    }
    return super.catch(error);
  }
}
