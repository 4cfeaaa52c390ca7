// Compiles the kernel to assets/kernel-double.wasm and assets/kernel-single.wasm.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const folder = fileURLToPath(new URL('.', import.meta.url));
const flags = ['-O3', '--shrinkLevel', '0', '--enable', 'simd', '--runtime', 'stub', '--noAssert', '--importMemory'];
// It warns of vectors in any file's exports, though none of ours reach JavaScript.
flags.push('--disableWarning', '112');

// Small helpers, such as those of lanes.ts, must vanish into their callers.
binaryen.setAlwaysInlineMaxSize(80);

/** A larger function asks for that with AssemblyScript's @inline. It is written as a comment, since it is not TypeScript. */
function readFile(name, baseDir) {
  const path = resolve(baseDir, name);
  return existsSync(path) ? readFileSync(path, 'utf8').replaceAll(/^\/\/ @inline$/gm, '@inline') : null;
}

mkdirSync(new URL('../assets', import.meta.url), { recursive: true });
for (const [precision, single] of Object.entries({ double: 0, single: 1 })) {
  const file = `kernel-${precision}.wasm`;
  const { error } = await asc.main(
    ['index.ts', '--baseDir', folder, '--outFile', file, '--use', `SINGLE=${single}`, ...flags],
    {
      stderr: process.stderr,
      readFile,
      writeFile: (_, binary) => writeFileSync(new URL(`../assets/${file}`, import.meta.url), binary),
    },
  );
  if (error) throw error;
}
