import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return error.code === 'EPERM';
  }
}

/**
 * Runs `work` in one process at a time. Each leaves a claim named by its process id, and withdraws it on seeing that of
 * another live process. A killed process's claim counts for nothing, so no lock ever has to be broken.
 */
export async function withLock(folder, work) {
  const claim = join(folder, String(process.pid));
  const withdraw = () => rmSync(claim, { force: true });
  mkdirSync(folder, { recursive: true });
  for (let attempt = 0; ; attempt++) {
    writeFileSync(claim, '');
    const rival = readdirSync(folder)
      .map(Number)
      .find((pid) => pid > 0 && pid !== process.pid && isRunning(pid));
    if (rival === undefined) break;
    withdraw();
    if (attempt === 3)
      console.error(`Waiting for process ${rival} to finish setting up. If it is not, delete ${folder}.`);
    await setTimeout(100 + 200 * Math.random());
    mkdirSync(folder, { recursive: true });
  }
  process.once('exit', withdraw);
  try {
    return await work();
  } finally {
    withdraw();
  }
}
