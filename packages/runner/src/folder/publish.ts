import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import type { Warn } from '@anaprop/core';
import { MANIFEST_FILE, type FileRecord } from '@anaprop/result';
import { sha256 } from '../hash.ts';
import { Ownership, type Written } from './ownership.ts';
import { writeFailure } from './write-failure.ts';

export interface FinalFile {
  readonly path: string;
  readonly content: Uint8Array | string;
}

/** A final file that is whole on the disk, under another name. */
export interface Staged extends FileRecord {
  readonly draft: string;
}

interface Places {
  readonly directory: string;
  readonly scratch: string;
}

export async function stage({ path, content }: FinalFile, { directory, scratch }: Places): Promise<Staged> {
  const draft = join(scratch, randomUUID());
  try {
    const file = await open(draft, 'wx');
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
  } catch (error) {
    throw writeFailure(directory, error);
  }
  return { path, bytes: Buffer.byteLength(content), sha256: sha256(content), draft };
}

function setAside(file: string, warn?: Warn): void {
  const { dir, name, ext } = parse(file);
  let kept = join(dir, `${name}.edited${ext}`);
  for (let copy = 2; existsSync(kept); copy++) kept = join(dir, `${name}.edited-${copy}${ext}`);
  renameSync(file, kept);
  warn?.(`${file} had been changed since Anaprop wrote it, so it is kept as ${kept}.`);
}

function draftLedger(scratch: string, written: readonly Written[]): string {
  const draft = join(scratch, randomUUID());
  writeFileSync(draft, JSON.stringify(written.map(({ path, sha256 }) => ({ path, sha256 }))));
  return draft;
}

/**
 * Swaps the earlier result for the staged files, whose last is the manifest. The old manifest goes first and the new
 * one comes last, so a folder that has one is never a mixture of two runs. All that needs room on the disk is done
 * before the first move, and nothing here waits, so no signal's handler can come between two moves.
 */
export function replaceFiles(staged: readonly Staged[], places: Places & { ledger: string }, warn?: Warn): void {
  const { directory, scratch, ledger } = places;
  const ownership = new Ownership(directory, ledger);
  const paths = new Set(staged.map(({ path }) => path));
  ownership.refuseForeign([...paths]);
  const earlier = new Set([MANIFEST_FILE, ...ownership.written.map(({ path }) => path), ...paths]);
  const standings = [...earlier].map((path) => [path, ownership.standingOf(path)] as const);

  for (const path of paths) mkdirSync(dirname(join(directory, path)), { recursive: true });
  const finalLedger = draftLedger(scratch, staged);
  renameSync(draftLedger(scratch, [...ownership.written, ...staged]), ledger);

  for (const [path, standing] of standings) {
    const file = join(directory, path);
    if (standing === 'edited') setAside(file, warn);
    if (standing !== 'ours' || (paths.has(path) && path !== MANIFEST_FILE)) continue;
    rmSync(file);
  }
  for (const { path, draft } of staged) renameSync(draft, join(directory, path));
  renameSync(finalLedger, ledger);
  removeEmptyFolders([...earlier].map((path) => dirname(join(directory, path))));
}

function removeEmptyFolders(folders: readonly string[]): void {
  for (const folder of new Set(folders)) {
    try {
      rmdirSync(folder);
    } catch {
      // It holds something, and so it stays.
    }
  }
}
