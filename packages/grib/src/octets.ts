import type { FileParts } from '@anaprop/core';

const PAGE_BYTES = 4096;

/** A sound file that uses a part of the format that is not read. Any other error means damage. */
export class Unsupported extends Error {
  /** @param feature What it uses, as a noun: "a polar stereographic grid". */
  constructor(
    feature: string,
    readonly remedy: string,
  ) {
    super(feature);
  }
}

/** Serves short reads, such as those of the headers, from one page of the file. */
export function paged(source: FileParts): FileParts {
  let page: Uint8Array = new Uint8Array(0);
  let start = 0;
  const { name, bytes } = source;
  const read = (offset: number, length: number): Uint8Array => {
    if (length > PAGE_BYTES) return source.read(offset, length);
    if (offset < start || offset + length > start + page.length) {
      page = source.read(offset, Math.min(PAGE_BYTES, bytes - offset));
      start = offset;
    }
    return page.subarray(offset - start, offset - start + length);
  };
  return { name, bytes, read };
}

/** A section of a message. Its octets are numbered from 1, as in the WMO's Manual on Codes, and read when asked for. */
export class Section {
  constructor(
    private readonly source: FileParts,
    readonly offset: number,
    readonly length: number,
  ) {}

  bytes(octet = 1, count = this.length - octet + 1): Uint8Array {
    if (octet < 1 || count < 0 || octet - 1 + count > this.length) throw new Error('a section is too short');
    return this.source.read(this.offset + octet - 1, count);
  }

  /** A part of it, whose octets are numbered afresh. */
  part(octet: number, length = this.length - octet + 1): Section {
    if (length < 0 || octet - 1 + length > this.length) throw new Error('a section runs past the end of its message');
    return new Section(this.source, this.offset + octet - 1, length);
  }

  text(octet: number, count: number): string {
    return String.fromCharCode(...this.bytes(octet, count));
  }

  unsigned(octet: number, count = 1): number {
    return this.bytes(octet, count).reduce((value, byte) => 256 * value + byte, 0);
  }

  /** GRIB writes a sign bit and a magnitude, not a two's complement. */
  signed(octet: number, count = 1): number {
    const value = this.unsigned(octet, count);
    const signBit = 2 ** (8 * count - 1);
    return value < signBit ? value : signBit - value;
  }

  /** All ones stands for a missing value. */
  isMissing(octet: number, count = 1): boolean {
    return this.bytes(octet, count).every((byte) => byte === 255);
  }

  float(octet: number): number {
    return Buffer.from(this.bytes(octet, 4)).readFloatBE();
  }

  /** The hexadecimal floating point of IBM's System/360, which edition 1 uses. */
  ibmFloat(octet: number): number {
    const first = this.unsigned(octet);
    return (first & 128 ? -1 : 1) * this.unsigned(octet + 1, 3) * 16 ** ((first & 127) - 70);
  }
}
