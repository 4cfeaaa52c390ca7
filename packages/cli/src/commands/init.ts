import { constants, existsSync, lstatSync } from 'node:fs';
import { copyFile, mkdir, readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { Args } from '@oclif/core';
import { BaseCommand } from '../base-command.ts';
import { printText } from '../print.ts';
import { asTyped } from '../terminal.ts';

const SCENARIO = 'scenario.yaml';
const INPUTS = 'coast';

export default class InitCommand extends BaseCommand {
  static override summary = 'Write a commented scenario and its small inputs, ready to run.';
  static override description = `Writes ${SCENARIO}, and synthetic soundings and terrain in ${INPUTS}/. If any of these files exists already, it writes nothing.`;
  static override examples = [
    { description: 'Start a study in a new folder:', command: '<%= config.bin %> init study' },
  ];
  static override args = {
    dir: Args.string({ description: 'The folder to write into. It is made if need be.', default: '.' }),
  };

  async run(): Promise<void> {
    const { dir } = (await this.parse(InitCommand)).args;
    const examples = join(this.config.root, 'examples');
    const inputs = (await readdir(join(examples, INPUTS))).sort().map((name) => join(INPUTS, name));
    const copies = [
      { from: join(examples, 'coast.yaml'), to: join(dir, SCENARIO) },
      ...inputs.map((path) => ({ from: join(examples, path), to: join(dir, path) })),
    ];
    await copyWithoutOverwriting(copies);

    const scenario = join(dir, SCENARIO);
    const typed = asTyped(scenario, 'SCENARIO');
    const written = copies.map(({ to }) => `Wrote ${to}\n`).join('');
    await printText(`${written}\nRun it with:\n  anaprop run ${typed} --out out\n`);
  }
}

async function copyWithoutOverwriting(copies: readonly { from: string; to: string }[]): Promise<void> {
  const { InputError, messageOf } = await import('@anaprop/core');
  const taken = copies.find(({ to }) => existsSync(dirname(to) + '/') && lstatSync(to, { throwIfNoEntry: false }));
  if (taken) {
    const remedy = 'Name another folder, as in "anaprop init study".';
    throw new InputError('It exists already, so nothing was written.', remedy, { file: taken.to });
  }
  for (const folder of new Set(copies.map(({ to }) => dirname(to)))) {
    await mkdir(folder, { recursive: true }).catch((error: unknown) => {
      throw new InputError(`The folder cannot be made: ${messageOf(error)}.`, 'Name another.', { file: folder });
    });
  }
  for (const { from, to } of copies) await copyFile(from, to, constants.COPYFILE_EXCL);
}
