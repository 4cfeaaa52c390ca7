/* What the commands that read plots share. */
import type { PlotInput } from '@anaprop/plots';
import { Flags } from '@oclif/core';

export const radarFlag = Flags.string({
  summary: 'Which radar to take from an ASTERIX recording of several, by its codes in decimal.',
  helpValue: 'SAC/SIC',
});

/** The file of plots, or standard input if it is left out or is a dash. */
export async function plotInput(path: string | undefined): Promise<PlotInput> {
  const [{ InputError }, { plotInputAt }] = await Promise.all([import('@anaprop/core'), import('@anaprop/plots')]);
  if (path === undefined && process.stdin.isTTY) {
    throw new InputError('No plots were given.', 'Name their file, or pipe them in.');
  }
  return plotInputAt(path);
}
