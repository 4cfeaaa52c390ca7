import { readFile } from 'node:fs/promises';

let compiled: Promise<WebAssembly.Module> | undefined;

/** Compiles the kernel, once for each thread. */
export function kernelModule(): Promise<WebAssembly.Module> {
  compiled ??= readFile(new URL('../assets/kernel.wasm', import.meta.url)).then((bytes) => WebAssembly.compile(bytes));
  return compiled;
}
