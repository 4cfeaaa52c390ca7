import { createReadStream } from 'node:fs';
import { Args, Flags } from '@oclif/core';
import { BaseCommand } from '../base-command.ts';
import { jsonFlag } from '../flags.ts';
import { printNote, printText, printWarning } from '../print.ts';

const STANDARD_INPUT = 'standard input';

export default class CorrectCommand extends BaseCommand {
  static override summary = "Correct a radar's plots with the errors that a run found.";

  static override description = `The plots need the columns azimuth_deg, elevation_deg and one of range_m, range_km, range_nm and echo_time_ms. Each row is printed again, followed by corrected_range_m, corrected_elevation_deg, latitude, longitude, height_m, source and quality.

A plot beyond the scan keeps its row and has the quality "outside". A row that cannot be read does too, as "invalid".`;

  static override examples = [
    { description: 'Correct a file:', command: '<%= config.bin %> correct out plots.csv > corrected.csv' },
    {
      description: 'Correct plots as they arrive, by the ray alone:',
      command: 'tail -n +1 -f plots.csv | <%= config.bin %> correct out --using ray',
    },
  ];

  static override args = {
    dir: Args.string({ description: 'A folder that "anaprop run" wrote.', required: true }),
    plots: Args.string({ description: 'A table of plots. Leave it out, or give -, to read standard input.' }),
  };

  static override flags = {
    using: Flags.option({
      options: ['auto', 'beam', 'ray'] as const,
      default: 'auto' as const,
      summary:
        "Whose errors to use. auto takes the beam's where every cell around the plot is clear, and else the ray's.",
    })(),
    json: jsonFlag,
  };

  async run(): Promise<void> {
    const { args, flags } = await this.parse(CorrectCommand);
    const [{ InputError }, { openResult }, { correctFile, createCorrector, describeTally }] = await Promise.all([
      import('@anaprop/core'),
      import('@anaprop/result'),
      import('@anaprop/correction'),
    ]);
    const correct = createCorrector(await openResult(args.dir, { warn: printWarning }), { using: flags.using });
    if (args.plots === undefined && process.stdin.isTTY) {
      throw new InputError('No plots were given.', 'Name their file after the folder, or pipe them in.');
    }
    const path = args.plots === '-' ? undefined : args.plots;
    const options = { file: path ?? STANDARD_INPUT, json: flags.json, write: printText, warn: printWarning };
    printNote(describeTally(await correctFile(chunksOf(path), correct, options)));
  }
}

async function* chunksOf(path: string | undefined): AsyncIterable<Uint8Array> {
  try {
    yield* (path === undefined ? process.stdin : createReadStream(path)) as AsyncIterable<Uint8Array>;
  } catch (error) {
    const { inputFileError } = await import('@anaprop/files');
    throw inputFileError(error, path ?? STANDARD_INPUT);
  }
}
