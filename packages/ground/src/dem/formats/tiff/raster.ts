import { isInputError, messageOf } from '@anaprop/core';
import { type Blocks, damaged, unsupported } from '../../reader.ts';
import type { Read, Storage } from '../../storage.ts';
import { blocksOfRows, inMachineOrder, type SampleType } from '../samples.ts';
import { type Expand, expanderOf, UNCOMPRESSED } from './codecs.ts';
import type { TiffDirectory } from './directory.ts';
import { type Encoding, FLOATING_POINT, HORIZONTAL, NO_PREDICTOR, undoPredictor } from './predictors.ts';

const MAX_CHUNK_BYTES = 2 ** 28;

/** By TIFF's sample format (unsigned, signed, floating) and bits. */
const SAMPLE_TYPES: Record<string, SampleType> = {
  '1/8': Uint8Array,
  '1/16': Uint16Array,
  '1/32': Uint32Array,
  '2/8': Int8Array,
  '2/16': Int16Array,
  '2/32': Int32Array,
  '3/32': Float32Array,
  '3/64': Float64Array,
};

/** The first band of a TIFF image. A chunk is a tile or a strip. */
export class TiffRaster {
  readonly columns: number;
  readonly rows: number;
  private readonly isTiled: boolean;
  private readonly isRaw: boolean;
  private readonly chunkColumns: number;
  private readonly chunkRows: number;
  private readonly type: SampleType;
  private readonly encoding: Encoding;
  private readonly pixelBytes: number;
  private offsets: Float64Array = new Float64Array();
  private byteCounts: Float64Array = new Float64Array();

  constructor(private readonly tiff: TiffDirectory) {
    this.columns = tiff.number('width') ?? 0;
    this.rows = tiff.number('length') ?? 0;
    this.isTiled = tiff.number('tileWidth') !== undefined;
    this.isRaw = (tiff.number('compression') ?? UNCOMPRESSED) === UNCOMPRESSED;
    this.chunkColumns = tiff.number('tileWidth') ?? this.columns;
    this.chunkRows = tiff.number('tileLength') ?? Math.min(tiff.number('rowsPerStrip') || Infinity, this.rows);
    this.type = sampleTypeOf(tiff);
    this.encoding = {
      predictor: this.isRaw ? NO_PREDICTOR : (tiff.number('predictor') ?? NO_PREDICTOR),
      littleEndian: tiff.littleEndian,
      sampleBytes: this.type.BYTES_PER_ELEMENT,
      stride: tiff.number('planarConfiguration') === 2 ? 1 : (tiff.number('samplesPerPixel') ?? 1),
    };
    this.pixelBytes = this.encoding.sampleBytes * this.encoding.stride;
    this.check();
  }

  async load(storage: Storage): Promise<Blocks> {
    const { tiff, chunkColumns, chunkRows } = this;
    const across = Math.ceil(this.columns / chunkColumns);
    const count = across * Math.ceil(this.rows / chunkRows);
    this.offsets = tiff.numbers(this.isTiled ? 'tileOffsets' : 'stripOffsets');
    this.byteCounts = tiff.numbers(this.isTiled ? 'tileByteCounts' : 'stripByteCounts');
    const listed = [this.offsets, this.byteCounts];
    if (!listed.every((list) => list.length >= count && list.every(Number.isSafeInteger))) {
      throw damaged(tiff.file, `it does not list its ${count} tiles or strips`);
    }
    const expand = await expanderOf(tiff);
    if (!this.isTiled) return this.strips(expand, storage);
    const read = (column: number, row: number) => {
      const index = (row / chunkRows) * across + column / chunkColumns;
      if (this.byteCounts[index] === 0) return new Float32Array(chunkColumns * chunkRows).fill(NaN);
      return new Float32Array(this.firstBand(this.decode(index, chunkRows, expand)));
    };
    return { columns: chunkColumns, rows: chunkRows, read };
  }

  private check(): void {
    const { tiff, chunkColumns, chunkRows, pixelBytes } = this;
    if (![this.columns, this.rows, chunkColumns, chunkRows, pixelBytes].every((n) => Number.isInteger(n) && n > 0)) {
      throw damaged(tiff.file, 'it does not state the size of its image');
    }
    if (![NO_PREDICTOR, HORIZONTAL, FLOATING_POINT].includes(this.encoding.predictor)) {
      throw unsupported(tiff.file, `TIFF predictor ${this.encoding.predictor} cannot be read.`);
    }
    if ((this.isTiled || !this.isRaw) && chunkColumns * chunkRows * Math.max(pixelBytes, 4) > MAX_CHUNK_BYTES) {
      const limit = `${MAX_CHUNK_BYTES / 2 ** 20} MB`;
      throw unsupported(
        tiff.file,
        `It is stored in pieces of ${chunkColumns} × ${chunkRows} pixels, over the limit of ${limit}.`,
      );
    }
  }

  /** A strip is as wide as the file, so a compressed one is expanded once, set aside, and then read in part. */
  private strips(expand: Expand, storage: Storage): Blocks {
    const { tiff, chunkRows, pixelBytes, encoding } = this;
    const expanded = new Map<number, Read>();
    const setAside = (index: number) => {
      const bytes = new Uint8Array(this.decode(index, Math.min(chunkRows, this.rows - index * chunkRows), expand));
      const scratch = storage.reserve(tiff.file, bytes.length);
      scratch.write(0, bytes);
      expanded.set(index, scratch.read);
      return scratch.read;
    };
    return blocksOfRows(this, (row, column, count) => {
      const index = Math.floor(row / chunkRows);
      if (this.byteCounts[index] === 0) return new Float32Array(count).fill(NaN);
      const [offset, length] = [((row % chunkRows) * this.columns + column) * pixelBytes, count * pixelBytes];
      if (!this.isRaw)
        return this.firstBand(new Uint8Array((expanded.get(index) ?? setAside(index))(offset, length)).buffer);
      const bytes = tiff.read(this.offsets[index]! + offset, length);
      return this.firstBand(inMachineOrder(bytes, encoding.sampleBytes, encoding.littleEndian));
    });
  }

  private decode(index: number, rows: number, expand: Expand): ArrayBuffer {
    const { tiff, chunkColumns, pixelBytes } = this;
    const size = chunkColumns * rows * pixelBytes;
    try {
      const packed = tiff.read(this.offsets[index]!, this.byteCounts[index]!);
      const bytes = expand(packed, size, chunkColumns * this.chunkRows * pixelBytes);
      if (bytes.length < size) throw new Error(`${bytes.length} bytes in place of ${size}`);
      return undoPredictor(bytes.subarray(0, size), chunkColumns, this.encoding);
    } catch (error) {
      if (isInputError(error)) throw error;
      throw damaged(tiff.file, `${this.isTiled ? 'tile' : 'strip'} ${index + 1} does not expand (${messageOf(error)})`);
    }
  }

  private firstBand(buffer: ArrayBuffer): ArrayLike<number> {
    const samples = new this.type(buffer);
    const { stride } = this.encoding;
    return stride === 1
      ? samples
      : new Float32Array(samples.length / stride).map((_, index) => samples[index * stride]!);
  }
}

function sampleTypeOf(tiff: TiffDirectory): SampleType {
  const [format, bits] = [tiff.number('sampleFormat') ?? 1, tiff.number('bitsPerSample') ?? 1];
  const type = SAMPLE_TYPES[`${format}/${bits}`];
  if (!type) throw unsupported(tiff.file, `Its samples, of ${bits} bits in TIFF format ${format}, cannot be read.`);
  return type;
}
