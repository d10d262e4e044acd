import { expect, test } from 'vitest';
import { idRegister } from '../src/portfolio/id-register.ts';

test.each([1, 700, 50_000])('it finds the repeats that a Map finds, in batches of %i', (size) => {
  const register = idRegister();
  const firstRows = new Map();
  const [found, expected] = [[], []];
  for (let row = 1, state = 1; row <= 50_000; row++) {
    state = (state * 48_271) % 2_147_483_647;
    const id = `${'é'.repeat(state % 3)}${state % 40_000}`;
    if (firstRows.has(id)) expected.push([row, firstRows.get(id)]);
    else firstRows.set(id, row);
    register.add(id, row);
    if (row % size === 0 || row === 50_000) found.push(...register.repeats());
  }
  expect(expected.length).toBeGreaterThan(5000);
  expect(found).toEqual(expected);
});
