// As one string, a long answer would be in memory three times over: in parts, whole, and as bytes.

const PIECE_BYTES = 1024 * 1024;

/** The text of `JSON.stringify(value)`, in parts. `bytes` is about how long it is. */
export function* jsonParts(value: unknown, bytes: number): Generator<string> {
  if (bytes <= PIECE_BYTES || typeof value !== 'object' || value === null || 'toJSON' in value) {
    yield JSON.stringify(value) ?? 'null';
  } else if (Array.isArray(value)) {
    const itemBytes = bytes / value.length;
    const step = Math.max(1, Math.floor(PIECE_BYTES / itemBytes));
    yield '[';
    for (let from = 0; from < value.length; from += step) {
      if (from > 0) yield ',';
      if (step === 1) yield* jsonParts(value[from], itemBytes);
      else yield JSON.stringify(value.slice(from, from + step)).slice(1, -1);
    }
    yield ']';
  } else {
    const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
    yield '{';
    for (const [index, [key, entry]] of entries.entries()) {
      yield `${index > 0 ? ',' : ''}${JSON.stringify(key)}:`;
      // Any one field may hold nearly all of it.
      yield* jsonParts(entry, bytes);
    }
    yield '}';
  }
}

/** The text in UTF-8, in pieces that each have a buffer of their own. */
export function piecesOf(parts: Iterable<string>): Uint8Array<ArrayBuffer>[] {
  const encoder = new TextEncoder();
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  let text = '';
  for (const part of parts) {
    text += part;
    if (text.length < PIECE_BYTES / 4) continue;
    pieces.push(encoder.encode(text));
    text = '';
  }
  return [...pieces, encoder.encode(text)];
}
