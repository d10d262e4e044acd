import { randomInt } from 'node:crypto';

/** Adds an id, and gives the row that had it first if it is not new. */
export type IdRegister = (id: string, row: number) => number | undefined;

/** An entry's numbers: its hash, its row, and where its letters end. */
const STRIDE = 3;

function grown<List extends Uint16Array | Int32Array>(list: List, needed: number): List {
  if (needed <= list.length) return list;
  const larger = new (list.constructor as new (length: number) => List)(Math.max(needed, list.length * 2));
  larger.set(list);
  return larger;
}

/**
 * An exact hash set in typed arrays. A Map of strings holds at most 16 million ids, keeps alive the chunk of the file
 * that each was cut from, and gives the garbage collector millions of objects to visit.
 */
export function idRegister(): IdRegister {
  // Unknown to whoever made the file, so that no file can fill one bucket.
  const seed = randomInt(2 ** 31);
  let letters = new Uint16Array(4096);
  // Entry 0 is none; its end is where the letters of entry 1 start.
  let entries = new Int32Array(1024 * STRIDE);
  let slots = new Int32Array(1024);
  let count = 0;

  function holds(entry: number, id: string): boolean {
    const start = entries[entry * STRIDE - 1];
    if (entries[entry * STRIDE + 2] - start !== id.length) return false;
    for (let at = 0; at < id.length; at++) if (letters[start + at] !== id.charCodeAt(at)) return false;
    return true;
  }

  function spread(): void {
    slots = new Int32Array(slots.length * 2);
    const mask = slots.length - 1;
    for (let entry = 1; entry <= count; entry++) {
      let slot = entries[entry * STRIDE] & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = entry;
    }
  }

  return (id, row) => {
    const start = entries[count * STRIDE + 2];
    letters = grown(letters, start + id.length);
    let hash = seed;
    for (let at = 0; at < id.length; at++) {
      const letter = id.charCodeAt(at);
      letters[start + at] = letter;
      hash = Math.imul(hash ^ letter, 0x5bd1e995);
      hash ^= hash >>> 15;
    }
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (entries[entry * STRIDE] === hash && holds(entry, id)) return entries[entry * STRIDE + 1];
    }
    slots[slot] = ++count;
    entries = grown(entries, (count + 1) * STRIDE);
    entries[count * STRIDE] = hash;
    entries[count * STRIDE + 1] = row;
    entries[count * STRIDE + 2] = start + id.length;
    if (count * 2 > slots.length) spread();
    return undefined;
  };
}
