import { existsSync } from 'node:fs';
import { access, constants, mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { InputError, messageOf } from '@anaprop/core';
import { writeWhole } from '@anaprop/files';
import type { StandIns } from '../stand-ins.ts';
import type { Outcome } from '../trial.ts';

export const REPORT_FILE = 'report.html';
const NUMBERS_FILE = 'validation.json';
const FORMAT_VERSION = 1;

export interface ReportOptions extends StandIns {
  /** The release of Anaprop. */
  readonly version: string;
  /** The user's scenario, if the outcome is that of a finer grid. */
  readonly scenario?: string;
}

/** Makes the folder. It refuses one whose report.html is not an earlier validation's, such as a run's. */
export async function prepareFolder(directory: string): Promise<void> {
  if (existsSync(join(directory, REPORT_FILE)) && !existsSync(join(directory, NUMBERS_FILE))) {
    const problem = `It holds a ${REPORT_FILE} that is not a validation's, and that would be overwritten.`;
    throw new InputError(problem, 'Name another folder.', { file: directory });
  }
  try {
    await mkdir(directory, { recursive: true });
    await access(directory, constants.W_OK);
  } catch (error) {
    const problem = `The folder cannot be written (${messageOf(error)}).`;
    throw new InputError(problem, 'Name a folder that you can write to.', { file: directory });
  }
}

export async function writeReport(directory: string, outcomes: Outcome[], options: ReportOptions): Promise<void> {
  const { convergencePage, suitePage } = await import('./page.ts');
  const { version, scenario, propagator, boundary } = options;
  const made = new Date().toISOString();
  const subtitle = [
    `Version ${version}, on ${made.slice(0, 10)}, with Node.js ${process.versions.node} on ${process.platform} ${process.arch}.`,
    propagator && `The propagator on trial is "${propagator.type}".`,
    boundary && `The boundary "${boundary.type}" stands in for "impedance".`,
  ]
    .filter(Boolean)
    .join(' ');
  const page = await (scenario ? convergencePage(outcomes[0]!, subtitle) : suitePage(outcomes, subtitle));

  const cases = outcomes.map(({ result }) => result);
  const passed = cases.every((result) => result.passed);
  const numbers = { format_version: FORMAT_VERSION, version, made, passed, scenario, propagator, boundary, cases };
  await writeWhole(join(directory, NUMBERS_FILE), `${JSON.stringify(numbers)}\n`);
  await writeWhole(join(directory, REPORT_FILE), page);
}
