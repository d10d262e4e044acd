import type { Text } from './text.ts';

/** The keys that lead to an input field, as in `['lives', 1, 'age']`. */
export type Path = readonly (string | number)[];

/** One mistake: where it is, and what was given, what is allowed and what was probably meant. */
export interface Issue {
  readonly path: Path;
  readonly message: Text;
  /** Where the input is ambiguous: the values for the field at `path` that would settle it. */
  readonly choices?: readonly Choice[];
}

export interface Choice {
  readonly label: Text;
  readonly value: unknown;
}

const brand = Symbol.for('cadangan.InputError');

/** A user's mistake. Any other error is a fault of the program. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    super(issues.map(({ path, message }) => (path.length > 0 ? `${path.join('.')}: ` : '') + message.en).join('\n'));
    this.issues = issues;
    Object.defineProperty(this, brand, { value: true });
  }

  /** A plugin may bring its own copy of this package, and its refusals must still count as refusals. */
  static override [Symbol.hasInstance](value: unknown): value is InputError {
    return typeof value === 'object' && value !== null && brand in value;
  }

  /** The same mistakes, as seen from an input that holds this one at `prefix`. */
  under(prefix: Path): InputError {
    return new InputError(this.issues.map((issue) => ({ ...issue, path: [...prefix, ...issue.path] })));
  }
}

/** Throws an `InputError` with one issue. */
export function refuse(path: Path, message: Text): never {
  if (!Array.isArray(path) || !message?.en) throw new TypeError("Call refuse(['option'], { en, id }).");
  throw new InputError([{ path, message }]);
}

/** Runs `work`, whose input stands at `prefix` in a larger one. */
export function within<Result>(prefix: Path, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error.under(prefix) : error;
  }
}

/** A fault of the program, with a word on where it happened. The stack still leads to the line at fault. */
export function faultOf(where: string, cause: unknown): Error {
  const fault = new Error(`${where}: ${cause instanceof Error ? cause.message : String(cause)}`);
  const frames = cause instanceof Error ? cause.stack?.match(/\n +at .*/g) : undefined;
  if (frames) fault.stack = `Error: ${fault.message}${frames.join('')}`;
  return fault;
}
