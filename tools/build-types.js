// Bundles the declarations of the two public entry points into dist/types/. What both export, such as InputError,
// goes into a shared file, so that it is one type.
import { rmSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const ENTRY_POINTS = { index: 'packages/library/src/index.ts', plugin: 'packages/plugin/src/index.ts' };
const LOOSE = resolve('.setup/declarations');

const { options } = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  '.',
);
const declarationOf = (source) => resolve(LOOSE, relative('.', source)).replace(/\.ts$/, '.d.ts');
const sourceOf = (declaration) => resolve(relative(LOOSE, declaration)).replace(/\.d\.ts$/, '.ts');

/** One program declares every file. Given the sources, the bundler would start one for each, and run out of memory. */
function declareSources() {
  const emit = {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: '.',
    outDir: LOOSE,
  };
  const sources = ts.sys.readDirectory('packages', ['.ts'], ['cli'], ['*/src']);
  const program = ts.createProgram(sources, { ...options, ...emit });
  const { diagnostics } = program.emit();
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

const workspaceDeclarations = {
  name: 'workspace-declarations',
  resolveId(specifier, importer) {
    if (!importer) return specifier;
    if (!/^(\.|@anaprop\/)/.test(specifier)) return false;
    const { resolvedModule } = ts.resolveModuleName(specifier, sourceOf(importer), options, ts.sys);
    return declarationOf(resolvedModule.resolvedFileName);
  },
};

for (const folder of [LOOSE, 'dist/types']) rmSync(folder, { recursive: true, force: true });
declareSources();
const bundle = await rollup({
  input: Object.fromEntries(Object.entries(ENTRY_POINTS).map(([name, source]) => [name, declarationOf(source)])),
  treeshake: { moduleSideEffects: false },
  plugins: [workspaceDeclarations, dts()],
});
const { output } = await bundle.write({ dir: 'dist/types', chunkFileNames: 'shared.d.ts' });

// Users need not have the types of Node or of any library.
const ownFiles = output.map(({ fileName }) => fileName);
const foreign = output.flatMap(({ imports }) => imports).filter((id) => !ownFiles.includes(id));
if (foreign.length > 0) throw new Error(`The public types must stand alone, but they import ${foreign.join(', ')}.`);
