import { refuse } from '@cadangan/core';
import { platform } from '#platform';
import type { Spelling } from './spelling.ts';

/** A `path` names a regular file, which may be read more than once. */
export type FileContent = { path: string } | { bytes: Uint8Array } | { text: string };

export type DecimalSeparator = 'POINT' | 'COMMA';
export type DateOrder = 'DAY_FIRST' | 'MONTH_FIRST';

/** The column under `header` holds `field`. `[C]` is the third column, and an empty header says that none does. */
export interface ColumnChoice {
  readonly field: string;
  readonly header: string;
}

/** One value for every row, written as in a clean file. */
export interface FieldValue {
  readonly field: string;
  readonly value: string;
}

/** A cell of `field` that holds `code`, in any case and spacing, is read as `value`. */
export interface CodeChoice extends FieldValue {
  readonly code: string;
}

/** A row is read only if it has `value` under `header`. */
export interface RowChoice {
  readonly header: string;
  readonly value: string;
}

/** What settles the questions that a file leaves open. Null is unset. The paths of refusals start here. */
export interface ReadOptions {
  sheet?: string | null;
  columns?: readonly ColumnChoice[] | null;
  constants?: readonly FieldValue[] | null;
  codes?: readonly CodeChoice[] | null;
  only?: readonly RowChoice[] | null;
  year?: number | null;
  /** For a table with no column of ages. */
  firstAge?: number | null;
  /** The character between cells. */
  delimiter?: string | null;
  decimalSeparator?: DecimalSeparator | null;
  dateOrder?: DateOrder | null;
  /** The most that an XLSX may unpack to. */
  maxUnpackedBytes?: number;
  /** How messages name these options, if not as the API does. */
  spelling?: Spelling;
  signal?: AbortSignal;
}

export interface Bytes {
  readonly size: number;
  /** A path, or the bytes themselves. */
  readonly origin: string | Buffer;
  /** From the start, each time. The event loop turns between chunks. */
  chunks(): AsyncIterable<Buffer>;
}

const CHUNK_BYTES = 64 * 1024;

async function* slices(buffer: Buffer): AsyncIterable<Buffer> {
  for (let start = 0; start < buffer.length; start += CHUNK_BYTES) {
    yield buffer.subarray(start, start + CHUNK_BYTES);
    await platform.nextTurn();
  }
}

async function sizeOf(path: string): Promise<number> {
  return (
    (await platform.sizeOf(path)) ?? refuse([], { en: 'This is not a regular file.', id: 'Ini bukan berkas biasa.' })
  );
}

export async function bytesOf(content: FileContent, signal: AbortSignal | undefined): Promise<Bytes> {
  const origin =
    'path' in content
      ? content.path
      : 'text' in content
        ? Buffer.from(content.text)
        : Buffer.from(content.bytes.buffer, content.bytes.byteOffset, content.bytes.byteLength);
  return {
    origin,
    size: typeof origin === 'string' ? await sizeOf(origin) : origin.length,
    async *chunks() {
      signal?.throwIfAborted();
      const source = typeof origin === 'string' ? platform.chunksOf(origin, CHUNK_BYTES) : slices(origin);
      for await (const chunk of source) {
        signal?.throwIfAborted();
        yield chunk;
      }
    },
  };
}

export async function firstChunkOf(bytes: Bytes): Promise<Buffer> {
  for await (const chunk of bytes.chunks()) return chunk;
  return Buffer.alloc(0);
}
