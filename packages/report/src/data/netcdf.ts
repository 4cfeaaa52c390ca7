/* NetCDF's classic format with 64-bit offsets, for variables of fixed size. Every NetCDF reader opens it. */
import { endianness } from 'node:os';

type Values = Int8Array | Float64Array;
export type NetcdfAttributes = Readonly<Record<string, string | Values>>;

export interface NetcdfVariable {
  readonly name: string;
  readonly dimensions: readonly string[];
  readonly attributes: NetcdfAttributes;
  readonly type: 'byte' | 'double';
  /** The last dimension varies fastest. The array is overwritten, and may then serve the next variable. */
  values(): Values;
}

export interface NetcdfDataset {
  readonly dimensions: Readonly<Record<string, number>>;
  readonly attributes: NetcdfAttributes;
  readonly variables: readonly NetcdfVariable[];
}

const MAGIC = Buffer.from('CDF\x02', 'latin1');
const TYPES = { byte: 1, char: 2, double: 6 };
const TAGS = { dimensions: 10, variables: 11, attributes: 12 };

/** The file in pieces, so that only one variable's values are held at a time. Each piece is valid until the next. */
export function* writeNetcdf(dataset: NetcdfDataset): Generator<Uint8Array> {
  const sizes = dataset.variables.map((variable) => sizeOf(variable, dataset));
  // The header holds the variables' offsets, but its length does not depend on them.
  let end = header(dataset, sizes).length;
  const offsets = sizes.map((size) => (end += size) - size);
  yield header(dataset, offsets);
  for (const variable of dataset.variables) {
    const bytes = toBigEndian(variable.values());
    yield bytes;
    if (bytes.length % 4 > 0) yield Buffer.alloc(4 - (bytes.length % 4));
  }
}

/** In bytes, padding included. */
function sizeOf({ dimensions, type }: NetcdfVariable, dataset: NetcdfDataset): number {
  const count = dimensions.reduce((product, name) => product * dataset.dimensions[name]!, 1);
  return paddedLength(type === 'double' ? 8 * count : count);
}

function header(dataset: NetcdfDataset, offsets: readonly number[]): Buffer {
  const { dimensions, attributes, variables } = dataset;
  const dimensionNames = Object.keys(dimensions);
  const describe = (variable: NetcdfVariable, index: number) => [
    lengthPrefixed(variable.name),
    integer(variable.dimensions.length),
    ...variable.dimensions.map((name) => integer(dimensionNames.indexOf(name))),
    attributeList(variable.attributes),
    integer(TYPES[variable.type]),
    integer(sizeOf(variable, dataset)),
    integer(Math.floor(offsets[index]! / 2 ** 32)),
    integer(offsets[index]! % 2 ** 32),
  ];
  const lengths = Object.entries(dimensions).map(([name, length]) => [lengthPrefixed(name), integer(length)]);
  const recordCount = integer(0);
  return Buffer.concat([
    MAGIC,
    recordCount,
    list(TAGS.dimensions, lengths),
    attributeList(attributes),
    list(TAGS.variables, variables.map(describe)),
  ]);
}

function attributeList(attributes: NetcdfAttributes): Buffer {
  const items = Object.entries(attributes).map(([name, value]) => [
    lengthPrefixed(name),
    integer(typeOf(value)),
    lengthPrefixed(value),
  ]);
  return list(TAGS.attributes, items);
}

function list(tag: number, items: readonly Buffer[][]): Buffer {
  return Buffer.concat([integer(items.length > 0 ? tag : 0), integer(items.length), ...items.flat()]);
}

/** Encodes a name or an attribute's value: the number of its elements, then the elements, padded to four bytes. */
function lengthPrefixed(content: string | Values): Buffer {
  const values = typeof content === 'string' ? Buffer.from(content) : content.slice();
  const bytes = Buffer.alloc(4 + paddedLength(values.byteLength));
  bytes.writeUInt32BE(values.length);
  bytes.set(toBigEndian(values), 4);
  return bytes;
}

/** Puts the bytes of some values in the file's order, in place. */
function toBigEndian(values: Values | Buffer): Buffer {
  const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
  return values instanceof Float64Array && endianness() === 'LE' ? bytes.swap64() : bytes;
}

function integer(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function typeOf(content: string | Values): number {
  if (typeof content === 'string') return TYPES.char;
  return content instanceof Int8Array ? TYPES.byte : TYPES.double;
}

const paddedLength = (bytes: number) => 4 * Math.ceil(bytes / 4);
