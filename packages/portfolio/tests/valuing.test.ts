import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CashFlowSums } from '../src/valuing/cash-flow-sums.ts';
import { itemsOf, pack, unpack } from '../src/valuing/columns.ts';
import { policies } from './samples.ts';

test('a policy loses nothing on its way to a thread, whatever fields it has', () => {
  const sent = policies(40).map((policy, k) => ({
    ...policy,
    lives: k % 3 ? policy.lives : [...policy.lives, { age: k }],
    aFutureField: k % 2 ? [k, 0.5] : null,
    aNumber: k % 2 ? k / 3 : null,
    aText: '😀'.repeat(k),
    aTextOrNone: k % 2 ? `№ ${k}` : null,
  }));
  expect(itemsOf(unpack(structuredClone(pack(sent))))).toEqual(sent);
});

test('sums of cash flows do not depend on their order', () => {
  const amount = fc
    .tuple(fc.double({ min: -1, max: 1, noNaN: true }), fc.nat(15))
    .map(([digits, power]) => digits * 10 ** power);
  const sumOf = (amounts) => {
    const sums = new CashFlowSums();
    for (const one of amounts) sums.add([one], 3);
    return sums.partials[0];
  };
  fc.assert(
    fc.property(fc.array(amount, { minLength: 2 }), (amounts) => {
      expect(sumOf(amounts)).toEqual(sumOf(amounts.toReversed()));
      const error = sumOf(amounts).reduce((a, b) => a + b) - 3 * amounts.reduce((a, b) => a + b);
      expect(Math.abs(error)).toBeLessThan(1e-9 + 1e-14 * Math.max(...amounts.map(Math.abs)));
    }),
    { seed: 1 },
  );
});
