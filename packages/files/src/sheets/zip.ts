import { crc32 } from 'node:zlib';
import { figure, InputError, refuse } from '@cadangan/core';
import yauzl from 'yauzl';
import type { Bytes } from '../content.ts';
import { advice } from '../spelling.ts';

export interface Archive {
  /** Unpacked bytes, by the part's name in lower case. */
  readonly sizes: ReadonlyMap<string, number>;
  unpack(name: string): AsyncIterable<Buffer>;
}

const MOST_PARTS = 10_000;

export function refuseDamage(): never {
  return refuse([], {
    en: 'This workbook is damaged or cut short. Open it in a spreadsheet program and save it again.',
    id: 'Buku kerja ini rusak atau terpotong. Buka dengan program lembar kerja, lalu simpan ulang.',
  });
}

function refuseSize(limit: number): never {
  const { en, id } = figure(limit);
  return refuse(
    [],
    advice((spell) => ({
      en: `This workbook unpacks to more than the limit of ${en} bytes (${spell.name('unpackedBytes')}). Save the sheet as CSV.`,
      id: `Isi buku kerja ini melebihi batas ${id} byte setelah dibuka (${spell.name('unpackedBytes')}). Simpan lembarnya sebagai CSV.`,
    })),
  );
}

function refuseUnderstatement(limit: number): never {
  const { en, id } = figure(limit);
  return refuse(
    [],
    advice((spell) => ({
      en: `This workbook unpacks to more than it declares, so it is damaged or could pass the limit of ${en} bytes (${spell.name('unpackedBytes')}).`,
      id: `Isi buku kerja ini lebih besar daripada yang dinyatakannya, jadi berkas rusak atau dapat melebihi batas ${id} byte (${spell.name('unpackedBytes')}).`,
    })),
  );
}

/** The system's errors are not the file's fault; whatever else the unpacker throws is. */
function rethrow(error: unknown): never {
  if (error instanceof InputError || (error instanceof Error && 'syscall' in error)) throw error;
  return refuseDamage();
}

function open({ origin }: Bytes): Promise<yauzl.ZipFile> {
  const options = { autoClose: false, validateEntrySizes: false };
  return typeof origin === 'string' ? yauzl.openPromise(origin, options) : yauzl.fromBufferPromise(origin, options);
}

async function entriesOf(bytes: Bytes): Promise<Map<string, yauzl.Entry>> {
  const zip = await open(bytes);
  try {
    if (zip.entryCount > MOST_PARTS) refuseDamage();
    const entries = new Map<string, yauzl.Entry>();
    for await (const entry of zip.eachEntry()) entries.set(entry.fileName.toLowerCase(), entry);
    return entries;
  } finally {
    zip.close();
  }
}

/**
 * The declared sizes must fit the limit, so that a large file is refused before any work; and the bytes that really
 * come out of each part are counted against its declared size.
 */
export async function openArchive(bytes: Bytes, limit: number): Promise<Archive> {
  const entries = await entriesOf(bytes).catch(rethrow);
  const sizes = new Map([...entries].map(([name, entry]) => [name, entry.uncompressedSize]));
  if ([...sizes.values()].reduce((sum, size) => sum + size, 0) > limit) refuseSize(limit);

  async function* unpack(name: string): AsyncIterable<Buffer> {
    const entry = entries.get(name) ?? refuseDamage();
    const zip = await open(bytes);
    try {
      let [size, checksum] = [0, 0];
      for await (const chunk of await zip.openReadStreamPromise(entry)) {
        size += chunk.length;
        if (size > entry.uncompressedSize) refuseUnderstatement(limit);
        checksum = crc32(chunk, checksum);
        yield chunk;
      }
      if (checksum !== entry.crc32) refuseDamage();
    } catch (error) {
      rethrow(error);
    } finally {
      zip.close();
    }
  }

  return { sizes, unpack };
}
