import { type Setting, store, stored } from '../address.ts';

const METHODS: Setting = { name: 'methods', initial: 'netLevel,zillmer,newJersey,illinois,canadian' };

/** The ids of the methods to compare. A link from another server may hold some that this one lacks. */
export const tickedIds = (): string[] => stored(METHODS).split(',').filter(Boolean);

export function tick(id: string, isTicked: boolean): void {
  const others = tickedIds().filter((other) => other !== id);
  store(METHODS, (isTicked ? [...others, id] : others).join(','));
}
