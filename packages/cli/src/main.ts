import { existsSync, readFileSync } from 'node:fs';

/** The list of commands, as oclif printed it during the build. Loading oclif takes ten times as long as printing it. */
const OVERVIEW = new URL('../assets/overview.txt', import.meta.url);

/** Runs the command line. `packageUrl` is that of any file in the installed package. */
export async function main(packageUrl: string, typed: readonly string[] = process.argv.slice(2)): Promise<void> {
  const wantsOverview = typed.length <= 1 && ['--help', '-h', 'help'].includes(typed[0] ?? 'help');
  if (wantsOverview && existsSync(OVERVIEW)) {
    console.log(readFileSync(OVERVIEW, 'utf8').trimEnd());
    return;
  }
  if (await (await import('./relaunch.ts')).relaunchIfNeeded(typed)) return;
  await (await import('./dispatch.ts')).dispatch(packageUrl, typed);
}
