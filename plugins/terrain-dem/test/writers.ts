// Small elevation models, written from a formula.
import { deflateSync, gzipSync } from 'node:zlib';

/** Posts from `heightOf(x, y)`, north row first. `west` and `north` are the first post's own coordinates. */
export function posts({ west, north, step, columns, rows }, heightOf) {
  const row = (y) => Array.from({ length: columns }, (_, column) => heightOf(west + column * step, y));
  return Array.from({ length: rows }, (_, index) => row(north - index * step));
}

export function asciiGrid(area, heightOf, noData = -32768) {
  const { west, north, step, columns, rows } = area;
  const header = {
    ncols: columns,
    nrows: rows,
    xllcorner: west - step / 2,
    yllcorner: north - (rows - 0.5) * step,
    cellsize: step,
    NODATA_value: noData,
  };
  return [...Object.entries(header), ...posts(area, heightOf)].map((line) => `${line.join(' ')}\n`).join('');
}

export function srtmTile(west, south, heightOf) {
  const heights = posts({ west, north: south + 1, step: 1 / 1200, columns: 1201, rows: 1201 }, (x, y) =>
    Math.round(heightOf(x, y)),
  );
  const words = new Int16Array(1201 ** 2);
  heights.forEach((row, index) => words.set(row, index * 1201));
  return Buffer.from(words.buffer).swap16();
}

/** One degree in 21 × 21 posts. */
export function dtedTile(west, south, heightOf) {
  const corner = (degrees, signs) => `${String(Math.abs(degrees)).padStart(3, '0')}0000${signs[degrees < 0 ? 1 : 0]}`;
  const label = `UHL1${corner(west, 'EW')}${corner(south, 'NS')}18001800`.padEnd(47) + '00210021';
  const records = Array.from({ length: 21 }, (_, column) => {
    const record = Buffer.alloc(8 + 42 + 4);
    record[0] = 0xaa;
    for (let post = 0; post < 21; post++) {
      const heightM = Math.round(heightOf(west + column / 20, south + post / 20));
      record.writeUInt16BE(heightM < 0 ? 0x8000 - heightM : heightM, 8 + 2 * post);
    }
    record.writeUInt32BE(
      record.reduce((sum, byte) => sum + byte),
      50,
    );
    return record;
  });
  return Buffer.concat([Buffer.from(label.padEnd(3428)), ...records]);
}

/** A GeoTIFF of float32 in one deflated strip, with its directory first. */
export function geoTiff(area, heightOf, { keys = { 1024: 2, 2048: 4326 }, tags = [] } = {}) {
  const { west, north, step, columns, rows } = area;
  const strip = deflateSync(Float32Array.from(posts(area, heightOf).flat()));
  const half = keys[1025] === 2 ? 0 : step / 2;
  const keyList = Object.entries(keys).flatMap(([id, value]) => [+id, 0, 1, value]);
  const shorts = (...values) => [3, Uint16Array.from(values)];
  const all = new Map<number, unknown[]>([
    [256, shorts(columns)],
    [257, shorts(rows)],
    [258, shorts(32)],
    [259, shorts(8)],
    [273, shorts(1024)],
    [279, [4, Uint32Array.of(strip.length)]],
    [339, shorts(3)],
    [33550, [12, Float64Array.of(step, step, 0)]],
    [33922, [12, Float64Array.of(0, 0, 0, west - half, north + half, 0)]],
    [34735, shorts(1, 1, 0, keyList.length / 4, ...keyList)],
    ...tags,
  ]);
  const head = Buffer.alloc(1024);
  head.write('II*\0\x08\0\0\0');
  let [at, free] = [head.writeUInt16LE(all.size, 8), 256];
  for (const [tag, [type, values]] of all) {
    at = head.writeUInt32LE(values.length, head.writeUInt16LE(type, head.writeUInt16LE(tag, at)));
    const bytes = Buffer.from(values.buffer, values.byteOffset, values.byteLength);
    if (bytes.length > 4) head.writeUInt32LE(free, at);
    free += bytes.copy(head, bytes.length > 4 ? free : at);
    at += 4;
  }
  return Buffer.concat([head, strip]);
}

/** A zip archive of these files, deflated. */
export function zip(files) {
  const [bodies, directory] = [[], []];
  for (const [name, content] of Object.entries(files)) {
    const [bytes, fields, tail] = [Buffer.from(content), Buffer.alloc(26), Buffer.alloc(14)];
    const gzipped = gzipSync(bytes, { level: 1 });
    const packed = gzipped.subarray(10, -8);
    fields.writeUInt16LE(20, 0);
    fields.writeUInt16LE(8, 4);
    gzipped.copy(fields, 10, gzipped.length - 8, gzipped.length - 4);
    fields.writeUInt32LE(packed.length, 14);
    fields.writeUInt32LE(bytes.length, 18);
    fields.writeUInt16LE(name.length, 22);
    tail.writeUInt32LE(Buffer.concat(bodies).length, 10);
    bodies.push(Buffer.from('PK\x03\x04'), fields, Buffer.from(name), packed);
    directory.push(Buffer.from('PK\x01\x02\x14\0'), fields, tail, Buffer.from(name));
  }
  const end = Buffer.from('PK\x05\x06'.padEnd(22, '\0'));
  for (const at of [8, 10]) end.writeUInt16LE(Object.keys(files).length, at);
  end.writeUInt32LE(Buffer.concat(directory).length, 12);
  end.writeUInt32LE(Buffer.concat(bodies).length, 16);
  return Buffer.concat([...bodies, ...directory, end]);
}
