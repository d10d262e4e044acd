// What passes between the page and its worker.

/** A GraphQL request as JSON, and each file with its place in it, such as `variables.source.file`. */
export interface Sent {
  readonly operations: string;
  readonly files: readonly (readonly [path: string, file: Blob])[];
}

/** The page's own storage, which a worker cannot reach. */
export interface Shelf {
  /** Every text whose key starts so, by key. None, if the browser refuses. */
  read(prefix: string): Promise<Record<string, string>>;
  /** Null removes the text. False, if the browser refuses or is full. */
  write(key: string, text: string | null): Promise<boolean>;
}

export interface Engine {
  /** Comes before any request. */
  start(shelf: Shelf): void;
  /** The JSON that a server would answer with. */
  answer(sent: Sent): Promise<string>;
}
