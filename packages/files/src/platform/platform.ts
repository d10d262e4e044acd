// All that reading needs of Node or of a browser. `#platform` is the one or the other.

export interface ZipPart {
  readonly name: string;
  /** As the archive declares them. */
  readonly size: number;
  readonly crc32: number;
  chunks(): AsyncIterable<Buffer>;
}

export interface Platform {
  /** Null if it is not a regular file. */
  sizeOf(path: string): Promise<number | null>;
  chunksOf(path: string, chunkBytes: number): AsyncIterable<Buffer>;
  nextTurn(): Promise<unknown>;
  isUtf8(bytes: Buffer): boolean;
  /** Undefined for an encoding that it does not know. */
  decoderOf(encoding: string): { write(chunk: Buffer): string; end(): string | undefined } | undefined;
  /** Of a file or of bytes. It throws for a damaged archive, and for one of more than `most` parts. */
  zipParts(origin: string | Buffer, most: number): Promise<ZipPart[]>;
  crc32(chunk: Buffer, soFar: number): number;
}
