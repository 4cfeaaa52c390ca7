import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, messageOf, withinBounds } from '@anaprop/core';

/** Temporary room of a fixed size. */
export interface Scratch {
  readonly read: (offset: number, length: number) => Buffer;
  write(offset: number, bytes: Uint8Array): void;
}

const MAX_BYTES_IN_MEMORY = 32 * 2 ** 20;

/** Hands out room for unpacked data: in memory at first, and then in one temporary file. */
export class ScratchSpace {
  private descriptor: number | undefined;
  private diskBytes = 0;
  private memoryBytes = 0;

  /** @param file The user's file that the room is for, to name in messages. */
  reserve(file: string, bytes: number): Scratch {
    if (this.memoryBytes + bytes <= MAX_BYTES_IN_MEMORY) {
      this.memoryBytes += bytes;
      const buffer = Buffer.alloc(bytes);
      return {
        read: withinBounds(file, bytes, (offset, length) => buffer.subarray(offset, offset + length)),
        write: (offset, content) => buffer.set(content, offset),
      };
    }
    const start = this.diskBytes;
    this.diskBytes += bytes;
    return {
      read: withinBounds(file, bytes, (offset, length) => readAt(this.descriptor!, start + offset, length)),
      write: (offset, content) => this.write(file, start + offset, content),
    };
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private write(file: string, offset: number, content: Uint8Array): void {
    try {
      this.descriptor ??= openTemporaryFile();
      for (let done = 0; done < content.length;) {
        done += writeSync(this.descriptor, content, done, content.length - done, offset + done);
      }
    } catch (error) {
      const remedy = 'Make room there, or set TMPDIR to another folder.';
      throw new InputError(`It cannot be unpacked in ${tmpdir()}: ${messageOf(error)}.`, remedy, { file });
    }
  }
}

/** The file is unlinked at once, so that it disappears with the process, however that ends. */
function openTemporaryFile(): number {
  const path = join(tmpdir(), `anaprop-${crypto.randomUUID()}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}

export function readAt(descriptor: number, offset: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  return buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset));
}
