import { closeSync, openSync, readSync, unlinkSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, messageOf } from '@anaprop/core';
import { inputFileError } from '@anaprop/files';
import { damaged } from './reader.ts';

/** Reads exactly these bytes, or throws an InputError. It is synchronous so that sampling never has to wait. */
export type Read = (offset: number, length: number) => Buffer;

export interface Scratch {
  readonly read: Read;
  write(offset: number, bytes: Uint8Array): void;
}

const MAX_SCRATCH_IN_MEMORY_BYTES = 32 * 2 ** 20;

/** The files of one terrain. However many tiles there are, it holds one of them open, and one scratch file. */
export class Storage {
  private current: { path: string; descriptor: number } | undefined;
  private scratchDescriptor: number | undefined;
  private scratchBytes = 0;
  private memoryBytes = 0;

  file(path: string, bytes: number): Read {
    return bounded(path, bytes, (offset, length) => {
      try {
        return readFrom(this.descriptorOf(path), offset, length);
      } catch (error) {
        throw inputFileError(error, path);
      }
    });
  }

  /** Room for what cannot be unpacked in part, such as a zipped tile: in memory at first, and then on disk. */
  reserve(file: string, bytes: number): Scratch {
    if (this.memoryBytes + bytes <= MAX_SCRATCH_IN_MEMORY_BYTES) {
      this.memoryBytes += bytes;
      const buffer = Buffer.alloc(bytes);
      return {
        read: bounded(file, bytes, (offset, length) => buffer.subarray(offset, offset + length)),
        write: (offset, content) => buffer.set(content, offset),
      };
    }
    const start = this.scratchBytes;
    this.scratchBytes += bytes;
    return {
      read: bounded(file, bytes, (offset, length) => readFrom(this.scratchDescriptor!, start + offset, length)),
      write: (offset, content) => this.writeScratch(file, start + offset, content),
    };
  }

  close(): void {
    if (this.current) closeSync(this.current.descriptor);
    if (this.scratchDescriptor !== undefined) closeSync(this.scratchDescriptor);
    this.current = this.scratchDescriptor = undefined;
  }

  private descriptorOf(path: string): number {
    if (this.current?.path !== path) {
      const descriptor = openSync(path, 'r');
      if (this.current) closeSync(this.current.descriptor);
      this.current = { path, descriptor };
    }
    return this.current.descriptor;
  }

  private writeScratch(file: string, offset: number, content: Uint8Array): void {
    try {
      this.scratchDescriptor ??= openNameless();
      for (let done = 0; done < content.length;) {
        done += writeSync(this.scratchDescriptor, content, done, content.length - done, offset + done);
      }
    } catch (error) {
      const remedy = 'Make room there, or set TMPDIR to another folder.';
      throw new InputError(`It cannot be unpacked in ${tmpdir()}: ${messageOf(error)}.`, remedy, { file });
    }
  }
}

/** A file with no name goes when the process does, however that ends. */
function openNameless(): number {
  const path = join(tmpdir(), `anaprop-${crypto.randomUUID()}`);
  const descriptor = openSync(path, 'wx+', 0o600);
  unlinkSync(path);
  return descriptor;
}

function readFrom(descriptor: number, offset: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  return buffer.subarray(0, readSync(descriptor, buffer, 0, length, offset));
}

function bounded(file: string, bytes: number, read: Read): Read {
  return (offset, length) => {
    const content = offset >= 0 && offset + length <= bytes ? read(offset, length) : undefined;
    if (content?.length === length) return content;
    throw damaged(file, `it has ${bytes} bytes, and its header calls for ${offset + length}`);
  };
}
