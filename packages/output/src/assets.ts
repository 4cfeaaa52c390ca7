import { readFile } from 'node:fs/promises';

/** This file lies directly in src/, so that the path holds in the bundle too. */
export const readAsset = (name: string) => readFile(new URL(`../assets/${name}`, import.meta.url), 'utf8');
