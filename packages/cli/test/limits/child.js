// Runs the built commands one after another in this process, and sends its parent the outcome of each.
import { run, settings } from '@oclif/core';

settings.enableAutoTranspile = false;
const sharedEnv = { ...process.env };
let stderr = '';
process.stderr.write = (text, flushed) => {
  stderr += text;
  if (typeof flushed === 'function') flushed();
  return true;
};

process.on('message', async ({ root, folder, env, args }) => {
  stderr = '';
  process.chdir(folder);
  process.env = { ...sharedEnv, ANAPROP_CACHE: folder, ...env };
  const status = await run(args, root).then(
    () => process.exitCode ?? 0,
    (error) => error.oclif?.exit ?? String(error),
  );
  process.exitCode = undefined;
  process.send({ status, stderr });
});
