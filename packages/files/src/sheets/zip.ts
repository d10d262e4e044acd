import { figure, InputError, refuse } from '@cadangan/core';
import { platform } from '#platform';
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

/**
 * The declared sizes must fit the limit, so that a large file is refused before any work; and the bytes that really
 * come out of each part are counted against its declared size.
 */
export async function openArchive(bytes: Bytes, limit: number): Promise<Archive> {
  const parts = await platform.zipParts(bytes.origin, MOST_PARTS).catch(rethrow);
  const entries = new Map(parts.map((part) => [part.name.toLowerCase(), part]));
  const sizes = new Map([...entries].map(([name, entry]) => [name, entry.size]));
  if ([...sizes.values()].reduce((sum, size) => sum + size, 0) > limit) refuseSize(limit);

  async function* unpack(name: string): AsyncIterable<Buffer> {
    const entry = entries.get(name) ?? refuseDamage();
    try {
      let [size, checksum] = [0, 0];
      for await (const chunk of entry.chunks()) {
        size += chunk.length;
        if (size > entry.size) refuseUnderstatement(limit);
        checksum = platform.crc32(chunk, checksum);
        yield chunk;
      }
      if (checksum !== entry.crc32) refuseDamage();
    } catch (error) {
      rethrow(error);
    }
  }

  return { sizes, unpack };
}
