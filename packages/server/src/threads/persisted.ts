import { MB } from '@cadangan/engine/limits';
import type { APQStore } from '@graphql-yoga/plugin-apq';
import { LRUCache } from 'lru-cache';

/** The texts of persisted queries, by their hashes. A client sends one again if it has been forgotten. */
export function persistedQueries(): APQStore {
  const texts = new LRUCache<string, string>({
    max: 2000,
    maxSize: 8 * MB,
    sizeCalculation: (text) => text.length + 1,
  });
  return { get: (hash) => texts.get(hash), set: (hash, text) => void texts.set(hash, text) };
}
