/*
 * Puts a run's files into the result folder in two steps. Each is first staged, which means written in full under a
 * temporary name. They are then all moved into place, and the moves are undone if one fails.
 */
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, rmdirSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname, join, parse } from 'node:path';
import type { Warn } from '@anaprop/core';
import type { FileRecord } from '@anaprop/result';
import { Moves } from './moves.ts';
import { Ownership, type FileListPaths, type WrittenFile } from './ownership.ts';
import { writeFailure } from './write-failure.ts';

export interface FinalFile {
  readonly path: string;
  /** A file that is too large to hold comes in pieces. Each is written before the next is asked for. */
  readonly content: Uint8Array | string | Generator<string> | Generator<Uint8Array>;
}

/** A file that has been written in full. `draft` is its temporary path. */
export interface Staged extends FileRecord {
  readonly draft: string;
}

interface FolderPaths {
  readonly directory: string;
  readonly scratch: string;
}

/** Each write has its cost, so small pieces of text are joined to about this length. */
const WRITE_CHARACTERS = 1 << 18;

function* writesOf(content: FinalFile['content']): Generator<Uint8Array> {
  const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
  let joined = '';
  for (const piece of pieces) {
    if (typeof piece !== 'string') {
      yield piece;
      continue;
    }
    joined += piece;
    if (joined.length < WRITE_CHARACTERS) continue;
    yield Buffer.from(joined);
    joined = '';
  }
  if (joined !== '') yield Buffer.from(joined);
}

export async function stage(
  { path, content }: FinalFile,
  { directory, scratch }: FolderPaths,
  signal?: AbortSignal,
): Promise<Staged> {
  const draft = join(scratch, randomUUID());
  const hash = createHash('sha256');
  let bytes = 0;
  try {
    const file = await open(draft, 'wx');
    try {
      for (const piece of writesOf(content)) {
        signal?.throwIfAborted();
        hash.update(piece);
        bytes += piece.length;
        await file.writeFile(piece);
      }
    } finally {
      await file.close();
    }
  } catch (error) {
    signal?.throwIfAborted();
    throw writeFailure(directory, error);
  }
  return { path, bytes, sha256: hash.digest('hex'), draft };
}

/** A free name for a file that the user has edited. */
function nameForEdited(file: string): string {
  const { dir, name, ext } = parse(file);
  let kept = join(dir, `${name}.edited${ext}`);
  for (let copy = 2; existsSync(kept); copy++) kept = join(dir, `${name}.edited-${copy}${ext}`);
  return kept;
}

function draftLedger(scratch: string, written: readonly WrittenFile[]): string {
  const draft = join(scratch, randomUUID());
  writeFileSync(draft, JSON.stringify(written.map(({ path, sha256 }) => ({ path, sha256 }))));
  return draft;
}

/** Puts the earlier result back after a move has failed, and gives the error to report. */
function rollBack(moves: Moves, directory: string, error: unknown): Error {
  try {
    moves.undo();
    return writeFailure(directory, error, 'The folder is as it was, and finished radials are kept.');
  } catch {
    return writeFailure(directory, error, 'The earlier result could not be put back, so the folder has no manifest.');
  }
}

/**
 * Replaces the earlier result with the staged files, the last of which is the manifest. The old manifest goes first and
 * the new one comes last, so a folder that has a manifest never mixes two runs. If a move fails, all are undone. This
 * is synchronous so that no signal's handler can run between two moves.
 */
export function replaceFiles(staged: readonly Staged[], places: FolderPaths & FileListPaths, warn?: Warn): void {
  const { directory, scratch, ledger, manifestFile } = places;
  const ownership = new Ownership(places);
  const paths = new Set(staged.map(({ path }) => path));
  ownership.refuseForeign([...paths]);
  const affected = [...new Set([manifestFile, ...ownership.written.map(({ path }) => path), ...paths])];
  const states = affected.map((path) => [path, ownership.stateOf(path)] as const);

  const moves = new Moves(scratch);
  const warnings: string[] = [];
  try {
    for (const path of paths) mkdirSync(dirname(join(directory, path)), { recursive: true });
    const finalLedger = draftLedger(scratch, staged);
    moves.move(draftLedger(scratch, [...ownership.written, ...staged]), ledger);
    for (const [path, state] of states) {
      const file = join(directory, path);
      if (state === 'edited') {
        const kept = nameForEdited(file);
        moves.move(file, kept);
        warnings.push(`${file} had been changed since Anaprop wrote it, so it is kept as ${kept}.`);
      } else if (state === 'ours' && (path === manifestFile || !paths.has(path))) {
        moves.remove(file);
      }
    }
    for (const { path, draft } of staged) moves.move(draft, join(directory, path));
    moves.move(finalLedger, ledger);
  } catch (error) {
    throw rollBack(moves, directory, error);
  } finally {
    removeEmptyFolders(affected.map((path) => dirname(join(directory, path))));
  }
  for (const warning of warnings) warn?.(warning);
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
