/* Plain data as JSON, with each typed array's exact bytes in base64. Decoding builds data and runs nothing. */
import { bytesOf } from './hash.ts';
import { fieldsOf } from './fields.ts';

const ARRAY_TYPES = new Map<unknown, new (buffer: ArrayBuffer) => ArrayBufferView>([
  ['float64', Float64Array],
  ['float32', Float32Array],
  ['bytes', Uint8Array],
]);

/** Whether a list holds no objects, and so needs no packing. */
const isFlat = (list: unknown[]) => list.every((item) => typeof item !== 'object');

function mapChildren(value: object, change: (child: unknown) => unknown): unknown {
  if (Array.isArray(value)) return isFlat(value) ? value : value.map(change);
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, change(child)]));
}

/** @param shared Arrays that the decoder already has. Each is written as its index in this list, and not in full. */
export function encode(data: unknown, shared: readonly ArrayBufferView[] = []): string {
  const positions = new Map(shared.map((array, position) => [array, position]));
  function pack(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    if (!ArrayBuffer.isView(value)) return mapChildren(value, pack);
    if (positions.has(value)) return { $shared: positions.get(value) };
    const type = [...ARRAY_TYPES].find(([, constructor]) => value instanceof constructor);
    if (!type) throw new Error(`A ${value.constructor.name} cannot be stored.`);
    return { $array: type[0], base64: bytesOf(value).toString('base64') };
  }
  return JSON.stringify(pack(data));
}

export function decode(text: string, shared: readonly ArrayBufferView[] = []): unknown {
  function unpack(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const { $shared, $array, base64 } = fieldsOf(value);
    if (typeof $shared === 'number') return shared[$shared];
    const ArrayType = ARRAY_TYPES.get($array);
    if (!ArrayType || typeof base64 !== 'string') return mapChildren(value, unpack);
    return new ArrayType(new Uint8Array(Buffer.from(base64, 'base64')).buffer);
  }
  return unpack(JSON.parse(text));
}
