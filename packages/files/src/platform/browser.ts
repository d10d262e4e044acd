import { Buffer as BrowserBuffer } from 'buffer/index.js';
import { Inflate } from 'fflate';
import type { Platform, ZipPart } from './platform.ts';

globalThis.Buffer ??= BrowserBuffer as never;

function noFiles(): never {
  throw new TypeError('A browser has no paths; give the file’s bytes.');
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

/** So little at a time that even the densest data unpacks to about a megabyte before its size is checked. */
const PACKED_AT_A_TIME = 1024;

async function* inflated(packed: Buffer): AsyncIterable<Buffer> {
  const chunks: Buffer[] = [];
  const inflate = new Inflate((chunk) => chunks.push(Buffer.from(chunk)));
  for (let from = 0; from < packed.length; from += PACKED_AT_A_TIME) {
    inflate.push(packed.subarray(from, from + PACKED_AT_A_TIME), from + PACKED_AT_A_TIME >= packed.length);
    yield* chunks.splice(0);
  }
}

/** From the archive's directory, which fflate reads but whose checksums it does not give. */
function partsOf(zip: Buffer, most: number): ZipPart[] {
  const end = zip.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  const count = zip.readUInt16LE(end + 10);
  if (end < 0 || count > most) throw new RangeError('No directory, or too many parts.');
  let at = zip.readUInt32LE(end + 16);
  return Array.from({ length: count }, () => {
    if (zip.readUInt32LE(at) !== 0x02014b50) throw new RangeError('A damaged directory.');
    const [method, nameBytes, extraBytes, commentBytes] = [10, 28, 30, 32].map((field) => zip.readUInt16LE(at + field));
    const extra = zip.subarray(at + 46 + nameBytes, at + 46 + nameBytes + extraBytes);
    // Some writers put even small numbers in the 64-bit field, which is then the first extra one.
    let wide = 0;
    const [size, packedSize, header] = [24, 20, 42].map((field) => {
      const value = zip.readUInt32LE(at + field);
      return value === 0xffffffff ? extra.readUIntLE(4 + 8 * wide++, 6) : value;
    });
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + packedSize);
    const part = { name: zip.toString('utf8', at + 46, at + 46 + nameBytes), size, crc32: zip.readUInt32LE(at + 16) };
    at += 46 + nameBytes + extraBytes + commentBytes;
    return {
      ...part,
      async *chunks() {
        yield* method === 0 ? [packed] : inflated(packed);
      },
    };
  });
}

export const platform: Platform = {
  sizeOf: noFiles,
  chunksOf: noFiles,
  // A worker has nobody else to serve.
  nextTurn: async () => {},
  isUtf8(bytes) {
    try {
      new TextDecoder('utf-8', { fatal: true }).decode(bytes);
      return true;
    } catch {
      return false;
    }
  },
  decoderOf(encoding) {
    try {
      const decoder = new TextDecoder(encoding);
      return { write: (chunk) => decoder.decode(chunk, { stream: true }), end: () => decoder.decode() };
    } catch {
      return undefined;
    }
  },
  zipParts: async (origin, most) => (typeof origin === 'string' ? noFiles() : partsOf(origin, most)),
  crc32(chunk, soFar) {
    let crc = ~soFar;
    for (const byte of chunk) crc = CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8);
    return ~crc >>> 0;
  },
};
