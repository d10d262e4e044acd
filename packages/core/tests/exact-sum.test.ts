import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ExactSum } from '../src/index.ts';

function sumOf(values) {
  const sum = new ExactSum();
  for (const value of values) sum.add(value);
  return sum;
}

test('The sum is the nearest double to the exact one, however it is split or ordered', () => {
  const wholeNumbers = fc.array(
    fc.tuple(fc.integer({ min: -9, max: 9 }), fc.nat(130)).map(([digit, power]) => digit * 2 ** power),
  );
  fc.assert(
    fc.property(wholeNumbers, fc.nat(), (values, cut) => {
      const exact = Number(values.reduce((sum, value) => sum + BigInt(value), 0n));
      const at = cut % (values.length + 1);
      expect(sumOf(values).value).toBe(exact);
      expect(sumOf([values.slice(at), values.slice(0, at)].flatMap((chunk) => sumOf(chunk).partials)).value).toBe(
        exact,
      );
    }),
    { seed: 5, numRuns: 2000 },
  );
});

test('A tie is broken by the smallest part', () => {
  expect(sumOf([2 ** 53, 1, 2 ** -60]).value).toBe(2 ** 53 + 2);
});
