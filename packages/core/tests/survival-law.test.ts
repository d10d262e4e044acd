import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deMoivre, InputError, makeham, survivalLaw, valuePolicy, weibull } from '../src/index.ts';
import { parseAgeFormula, valueAt } from '../src/mortality/formula.ts';

test.each([
  ['-x^2', -9],
  ['(-x)^2', 9],
  ['--x^2', 9],
  ['-+x^2', -9],
  ['2^x^2', 512],
  ['2^-x^2', 2 ** -9],
  ['2^-x*4', 0.5],
  ['1 - x - 1', -3],
  ['12/x/2', 2],
  ['1e-3*x + .5 + 2.', 2.503],
  ['1E+1 -\n x', 7],
  ['sqrt(exp(ln(x)*2))', 3],
  [`${'('.repeat(249)}x${')'.repeat(249)}`, 3],
  [`${'-'.repeat(497)}x^2`, -9],
  [`x${'^1'.repeat(249)}`, 3],
])('Formula %# is read as mathematics has it, at x = 3', (formula, value) => {
  expect(valueAt(parseAgeFormula(formula), 3)).toBeCloseTo(value, 13);
});

test.each([
  ['exp(-0.0007*x - 0.00005*(1.1^x - 1)/ln(1.1))', makeham({ a: 0.0007, b: 0.00005, c: 1.1 })],
  ['exp(-2e-9*x^5/5)', weibull({ k: 2e-9, n: 4 })],
  ['1 - x/100', deMoivre({ omega: 100 })],
])('%s is the law of that name', (formula, law) => {
  expect(survivalLaw(formula).unisex.qx).toEqual(law.unisex.qx.map((q) => expect.closeTo(q, 12)));
});

test.each([
  ['(15/x)^1.5', 15, 130],
  ['(1 - x/108)^0.5', 0, 107],
  ['(0.1 + 0.2)/0.3*exp(-x/50)', 0, 130],
  ['exp(-exp(x))', 0, 6],
])('%s runs from age %s to %s', (formula, first, last) => {
  const { firstAge, qx } = survivalLaw(formula).unisex;
  expect([firstAge, firstAge + qx.length - 1, qx.at(-1)]).toEqual([first, last, 1]);
});

test.each([
  ['exp(-0,02*x)', /character 6: .*"0\.02"/],
  ['exp(-0.02x)', /character 10: .*put \* between/],
  ['(1 + x)(2)', /character 8: .*put \* between/],
  ['exp(-kappa*x)', /character 6: .*"kappa" is unknown/],
  ['e^(-x)', /character 1: .*write exp/],
  ['1 − x/100', /character 3: .*write -/],
  ['0.9**x', /character 4: .*write \^/],
  ['S(x) = 1 - x/100', /character 6: leave out "="/],
  ['1 - x/1.000.000', /character 7: .*thousands/],
  ['1e999', /too large/],
  ['exp -x', /character 5: exp needs brackets/],
  ['exp()', /character 5: .*missing before "\)"/],
  ['1 - x/', /character 6: .*missing after "\/"/],
  ['exp(-(x/80)^2', /character 4: .*never closed/],
  ['1 - x)', /character 6: .*closes nothing/],
  ['x.constructor', /character 2: "\." is not allowed/],
  ['constructor(x)', /"constructor" is unknown/],
  ['brackets(x)', /"brackets" is unknown/],
  [' ', /has 0 characters/],
  ['('.repeat(100_000), /has 100000 characters/],
  ['100000*(1 - x/100)', /At age 0 it is 100000/],
  ['(1 - x/99.5)^2', /rises .* at age (99|100) /],
  ['9^9^9^9', /not a chance/],
])('Mistake %# is refused with its cure', (formula, message) => {
  expect(() => survivalLaw(formula)).toThrow(message);
});

test('Any text gives rates from 0 to 1 that close, or a refusal', () => {
  const words = 'x x 1 0 .5 80 1e308 1e-320 2. + - - * / ^ ( ( ) ) exp( ln( sqrt( , . e ? [ " this __proto__'.split(
    ' ',
  );
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(fc.constantFrom(...words), { maxLength: 7 }).map((some) => some.join('')),
  );
  let accepted = 0;
  const law = (text) => {
    try {
      const { qx } = survivalLaw(text).unisex;
      accepted++;
      return qx.at(-1) === 1 && qx.every((q) => q >= 0 && q <= 1);
    } catch (error) {
      return error instanceof InputError;
    }
  };
  fc.assert(fc.property(texts, law), { seed: 1, numRuns: 10_000 });
  expect(accepted).toBeGreaterThan(50);
});

test('A random tree, written with the fewest brackets, is read back to the same value', () => {
  const x = 1.5;
  const within = (part, least) => (part.binding < least ? `(${part.text})` : part.text);
  const binary = {
    '+': [1, 1, 2, (a, b) => a + b],
    '-': [1, 1, 2, (a, b) => a - b],
    '*': [2, 2, 3, (a, b) => a * b],
    '/': [2, 2, 3, (a, b) => a / b],
    '^': [4, 5, 3, (a, b) => a ** b],
  };
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 5 },
      fc.constantFrom('x', '2', '0.3').map((text) => ({ text, binding: 5, value: text === 'x' ? x : Number(text) })),
      tie('tree').map((a) => ({ text: `-${within(a, 3)}`, binding: 3, value: -a.value })),
      tie('tree').map((a) => ({ text: `exp(${a.text})`, binding: 5, value: Math.exp(a.value) })),
      ...Object.entries(binary).map(([sign, [binding, left, right, apply]]) =>
        fc.tuple(tie('tree'), tie('tree')).map(([a, b]) => ({
          text: within(a, left) + sign + within(b, right),
          binding,
          value: apply(a.value, b.value),
        })),
      ),
    ),
  }));
  const law = ({ text, value }) => Object.is(valueAt(parseAgeFormula(text), x), value);
  fc.assert(fc.property(tree, law), { seed: 1, numRuns: 2000 });
});

test.each([
  [{ plan: 'WHOLE_LIFE' }, 1, ['TABLE_CLOSED']],
  [{ plan: 'TERM', term: 96 }, 1, ['TABLE_CLOSED']],
  [{ plan: 'TERM', term: 95 }, 1, []],
  [{ plan: 'WHOLE_LIFE' }, 8, []],
])('At a constant force, %j at %s times the rates has the notes %j', (contract, mortalityFactor, codes) => {
  const basis = { mortality: survivalLaw('exp(-0.02*x)'), interest: 0.03 };
  const policy = valuePolicy({ ...contract, sumInsured: 1, lives: [{ age: 35, mortalityFactor }], basis });
  expect(policy.notes().map(({ code }) => code)).toEqual(codes);
});
