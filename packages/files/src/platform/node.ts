import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { crc32 } from 'node:zlib';
import iconv from 'iconv-lite';
import yauzl from 'yauzl';
import type { Platform, ZipPart } from './platform.ts';

function open(origin: string | Buffer): Promise<yauzl.ZipFile> {
  const options = { autoClose: false, validateEntrySizes: false };
  return typeof origin === 'string' ? yauzl.openPromise(origin, options) : yauzl.fromBufferPromise(origin, options);
}

async function* unpacked(origin: string | Buffer, entry: yauzl.Entry): AsyncIterable<Buffer> {
  const zip = await open(origin);
  try {
    yield* await zip.openReadStreamPromise(entry);
  } finally {
    zip.close();
  }
}

export const platform: Platform = {
  sizeOf: (path) => stat(path).then((stats) => (stats.isFile() ? stats.size : null)),
  chunksOf: (path, highWaterMark) => createReadStream(path, { highWaterMark }),
  nextTurn: () => setImmediate(),
  isUtf8,
  // Node's own TextDecoder gets Windows-1252 wrong.
  decoderOf: (encoding) => (iconv.encodingExists(encoding) ? iconv.getDecoder(encoding) : undefined),
  async zipParts(origin, most) {
    const zip = await open(origin);
    try {
      if (zip.entryCount > most) throw new RangeError('Too many parts.');
      const parts: ZipPart[] = [];
      for await (const entry of zip.eachEntry()) {
        parts.push({
          name: entry.fileName,
          size: entry.uncompressedSize,
          crc32: entry.crc32,
          chunks: () => unpacked(origin, entry),
        });
      }
      return parts;
    } finally {
      zip.close();
    }
  },
  crc32,
};
