import { expect, test } from 'vitest';
import { givenRates, gompertzFromMoments, makeham, makehamSgc, tmi2019 } from '../src/index.ts';
import { refusal, sample } from './sample.ts';

test.each([
  [{ basis: { interest: 5 } }, 'basis.interest', /for 5% write 0\.05/],
  [{ basis: { interest: 5.75 } }, 'basis.interest', /write 0\.0575/],
  [{ basis: { interest: NaN } }, 'basis.interest', /NaN is not allowed/],
  [{ basis: { interestByYear: [0.05, 6] } }, 'basis.interestByYear.1', /write 0\.06/],
  [{ basis: { mortality: null } }, 'basis.mortality', /Give a mortality table/],
  [{ basis: { mortality: tmi2019 } }, 'lives.0.sex', /MALE or FEMALE/],
  [{ basis: { extrapolate: true } }, 'basis.extrapolate', /BALDUCCI/],
  [{ sumInsured: 0 }, 'sumInsured', /above 0/],
  [{ sumInsured: 1e300 }, 'sumInsured', /too large/],
  [{ plan: 'endowment' }, 'plan', /not one of TERM/],
  [{ plan: 'WHOLE_LIFE' }, 'term', /use premiumTerm/],
  [{ term: null }, 'term', /needs a term/],
  [{ term: 132 }, 'term', /1 to 131/],
  [{ premiumTerm: 21 }, 'premiumTerm', /outlast the term of 20/],
  [{ lives: [] }, 'lives', /1 to 4/],
  [{ lives: [{ age: 40 }, { age: 17 }] }, 'lives.1.age', /from age 20 to 130/],
  [{ lives: [{ age: 40.5 }] }, 'lives.0.age', /whole number/],
  [{ lives: [{ age: 40, mortalityFactor: 0 }] }, 'lives.0.mortalityFactor', /above 0/],
  [{ plan: 'TERM', deferment: 20 }, 'deferment', /0 to 19/],
  [{ deathBenefits: [1, -1] }, 'deathBenefits.1', /0 or more/],
  [{ term: 2, deathBenefits: [1, 2, 3] }, 'deathBenefits', /3 entries/],
  [{ survivalBenefits: [{ duration: 21, amount: 1 }] }, 'survivalBenefits.0.duration', /1 to 20/],
  [{ survivorAnnuity: 1 }, 'survivorAnnuity', /two lives/],
])('%j is refused at %s', (changes, path, message) => {
  expect(refusal(() => sample(changes))).toEqual({ [path]: expect.stringMatching(message) });
});

test('All of a policy’s mistakes are reported together', () => {
  expect(Object.keys(refusal(() => sample({ sumInsured: -1, term: 0, basis: { interest: 5 } })))).toEqual([
    'sumInsured',
    'term',
    'basis.interest',
  ]);
});

test('Laws and rates name the parameter at fault', () => {
  expect(refusal(() => makeham({ a: 0, b: 1e-5, c: 1 }))).toHaveProperty('c');
  expect(refusal(() => makehamSgc({ s: 1, g: 1.2, c: 1.1 }))).toHaveProperty('g');
  expect(refusal(() => givenRates({ firstAge: 30, qx: [0.5, 1.2] }))['qx.1']).toMatch(/per mille/);
  expect(refusal(() => gompertzFromMoments({ mean: 80, standardDeviation: 0.001 }))).toHaveProperty(
    'standardDeviation',
  );
});

test('A policy gives back its reference as text, or null', () => {
  expect([sample({ reference: 'A-1' }), sample({ reference: 7 }), sample()].map(({ reference }) => reference)).toEqual([
    'A-1',
    '7',
    null,
  ]);
});
