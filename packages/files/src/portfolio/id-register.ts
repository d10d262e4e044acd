import { randomInt } from 'node:crypto';

export interface IdRegister {
  add(id: string, row: number): void;
  /** Of the rows added since the last call, those whose id was not new, each with the row that had it first. */
  repeats(): Map<number, number>;
}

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
 * Ids are looked up many at a time, so that the processor can wait for several slots at once.
 */
export function idRegister(): IdRegister {
  // Unknown to whoever made the file, so that no file can fill one bucket.
  const seed = randomInt(2 ** 31);
  let letters = new Uint16Array(4096);
  // Entry 0 is none; its end is where the letters of entry 1 start.
  let entries = new Int32Array(1024 * STRIDE);
  // A slot's low bits are an entry. Its high bits are those of the entry's hash, which spare most looks at the entry.
  let slots = new Int32Array(1024);
  let count = 0;
  let placed = 0;

  const rowOf = (entry: number): number => entries[entry * STRIDE + 1];
  const lettersOf = (entry: number): Uint16Array =>
    letters.subarray(entries[entry * STRIDE - 1], entries[entry * STRIDE + 2]);

  function areSame(one: number, other: number): boolean {
    const [first, second] = [lettersOf(one), lettersOf(other)];
    return first.length === second.length && first.every((letter, at) => letter === second[at]);
  }

  /** Gives the entry a slot, unless an earlier one has its id. Returns the first entry with that id. */
  function place(entry: number): number {
    const mask = slots.length - 1;
    const hash = entries[entry * STRIDE];
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
      if (((slots[slot] ^ hash) & ~mask) === 0 && areSame(slots[slot] & mask, entry)) return slots[slot] & mask;
    }
    slots[slot] = (hash & ~mask) | entry;
    return entry;
  }

  return {
    add(id, row) {
      const start = entries[count * STRIDE + 2];
      letters = grown(letters, start + id.length);
      let hash = seed;
      for (let at = 0; at < id.length; at++) {
        const letter = id.charCodeAt(at);
        letters[start + at] = letter;
        hash = Math.imul(hash ^ letter, 0x5bd1e995);
        hash ^= hash >>> 15;
      }
      entries = grown(entries, (++count + 1) * STRIDE);
      entries[count * STRIDE] = hash;
      entries[count * STRIDE + 1] = row;
      entries[count * STRIDE + 2] = start + id.length;
    },
    repeats() {
      if (count * 2 > slots.length) {
        slots = new Int32Array(2 ** Math.ceil(Math.log2(count * 2)));
        for (let entry = 1; entry <= placed; entry++) place(entry);
      }
      const repeats = new Map<number, number>();
      while (placed < count) {
        const first = place(++placed);
        if (first !== placed) repeats.set(rowOf(placed), rowOf(first));
      }
      return repeats;
    },
  };
}
