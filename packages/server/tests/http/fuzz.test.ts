import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchServer } from '../scratch-server.ts';

const server = scratchServer();

const EXTREMES = [
  0,
  -1,
  1,
  5e-324,
  1e-300,
  1e-17,
  1 - 1e-16,
  1 + 3e-16,
  -0.0999999,
  0.999999,
  1e20,
  1e21,
  1e308,
  -1e308,
];
const oneIn = <Value>(odds: number, odd: fc.Arbitrary<Value>, usual: fc.Arbitrary<Value>) =>
  fc.oneof({ arbitrary: usual, weight: odds - 1 }, { arbitrary: odd, weight: 1 });
const float = (min: number, max: number, odds = 8) =>
  oneIn(
    odds,
    fc.oneof(fc.constantFrom(...EXTREMES), fc.double({ noNaN: true, noDefaultInfinity: true })),
    fc.nat(1000).map((k) => min + (k / 1000) * (max - min)),
  );
const int = (min: number, max: number) =>
  oneIn(15, fc.constantFrom(0, -1, 1, 111, 130, 131, 2 ** 31 - 1, -(2 ** 31)), fc.integer({ min, max }));
const rarely = (arbitrary: fc.Arbitrary<unknown>, odds = 5) => oneIn(odds, arbitrary, fc.constant(null));
const oneOf = (members: Record<string, fc.Arbitrary<unknown>>) =>
  fc.oneof(...Object.entries(members).map(([name, value]) => fc.record({ [name]: value })));
const word = (words: string) => fc.constantFrom(...words.split(' '));

const mortality = oneOf({
  table: word('sult ilt tmi-2019'),
  makeham: fc.record({ a: float(0, 0.01, 3), b: float(1e-6, 1e-4, 3), c: float(1.01, 1.2, 3) }),
  makehamSgc: fc.record({ s: float(0.99, 1, 3), g: float(0.9, 0.9999, 3), c: float(1.01, 1.2, 3) }),
  gompertz: fc.record({ b: float(1e-6, 1e-4, 3), c: float(1.01, 1.2, 3) }),
  deMoivre: fc.record({ omega: int(60, 131) }),
  weibull: fc.record({ k: float(1e-12, 1e-8, 3), n: float(0, 5, 3) }),
  rates: fc.record({
    firstAge: int(0, 20),
    qx: fc.array(oneIn(4, fc.constantFrom(0, 5e-324, 1 - 1e-16), float(0, 0.2, 400)), {
      minLength: 100,
      maxLength: 110,
    }),
  }),
});
const lives = fc.array(
  fc.record({
    age: int(20, 90),
    sex: word('MALE FEMALE'),
    mortality: rarely(mortality),
    mortalityFactor: rarely(float(0.5, 3, 2)),
  }),
  { minLength: 1, maxLength: 4 },
);
const basis = fc.record({
  mortality,
  interest: float(-0.05, 0.2),
  interestByYear: rarely(fc.array(float(-0.09, 0.9))),
  fractionalAge: word('UDD CONSTANT_FORCE BALDUCCI'),
  annuityApproximation: word('EXACT WOOLHOUSE'),
  extrapolate: rarely(fc.constant(true), 15),
});
const input = fc
  .record({
    plan: word('TERM WHOLE_LIFE ENDOWMENT PURE_ENDOWMENT LIFE_ANNUITY'),
    sumInsured: float(1, 1e9),
    lives,
    status: word('JOINT LAST_SURVIVOR'),
    term: int(5, 60),
    premiumTerm: rarely(int(1, 8), 3),
    premiumFrequency: word('ANNUAL ANNUAL QUARTERLY MONTHLY CONTINUOUS'),
    benefitTiming: word('END_OF_YEAR END_OF_YEAR END_OF_MONTH MID_YEAR IMMEDIATE'),
    deferment: rarely(int(0, 5)),
    deathBenefits: rarely(fc.array(float(0, 1e9, 3), { maxLength: 5 })),
    survivalBenefits: rarely(fc.array(fc.record({ duration: int(1, 5), amount: float(0, 1e9, 3) }), { maxLength: 3 })),
    survivorAnnuity: rarely(float(0, 1e6, 3), 12),
    basis,
  })
  .map((policy) => (policy.plan === 'WHOLE_LIFE' ? { ...policy, term: null } : policy));

const allowance = oneOf({ rate: float(0, 0.05, 4), amount: float(0, 1e6, 4) });
const none = fc.constant({});
const method = oneOf({
  netLevel: none,
  fackler: none,
  newJersey: none,
  commissioners: none,
  fullPreliminaryTerm: fc.record({ floorAtZero: fc.boolean() }),
  zillmer: fc.record({ allowance, period: rarely(int(2, 5)) }),
  illinois: fc.record({ allowance: rarely(allowance), applyTest: fc.boolean() }),
  canadian: fc.record({ applyTest: fc.boolean() }),
  premiumSufficiency: fc.record({
    acquisition: allowance,
    collection: float(0, 0.2, 4),
    maintenance: rarely(allowance),
    grossPremium: rarely(float(1, 1e6, 3)),
  }),
});

const RUNS = Number(process.env.FUZZ_RUNS ?? 400);

/** Every request gives an answer with no hidden NaN, or a refusal that names a field. Both must occur. */
async function fuzz(query: string, variables: Record<string, fc.Arbitrary<unknown>>, numRuns: number) {
  const outcomes = { answered: 0, refused: 0 };
  const property = fc.asyncProperty(fc.record(variables), async (given) => {
    const { data, errors = [] } = await server.ask(query, given);
    outcomes[Object.values(data)[0] ? 'answered' : 'refused']++;
    expect(JSON.stringify(data)).not.toMatch(/NaN|Infinity|undefined/);
    for (const error of errors) {
      expect(error, server.output().slice(-1000)).toMatchObject({ extensions: { code: 'BAD_USER_INPUT' } });
      expect(error.extensions.issues[0].path).not.toEqual([]);
      expect(error.message).not.toMatch(/NaN|undefined/);
    }
  });
  await fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 6), numRuns, endOnFailure: true });
  expect(Math.min(outcomes.answered, outcomes.refused)).toBeGreaterThan(numRuns / 10);
}

test('policies with extreme and nonsensical numbers get only answers and clear refusals', () =>
  fuzz(
    `query ($input: PolicyInput!, $methods: [MethodInput!]!, $at: Float!, $year: Int, $interim: Interim, $own: [Float]!) {
      policy(input: $input) {
        netSinglePremium premiumAnnuity netPremium netInstallment notes { message }
        schedules(methods: $methods) {
          firstYearPremium renewalPremium modificationPeriod reserves notes { message }
          ... on FacklerSchedule { factors { u k } }
          rows { pvBenefits pvPremiums inForce riskPremium savingsPremium }
          at(duration: $at, interim: $interim) { reserve pvBenefits pvPremiums inForce states { probability reserve } }
          workings(duration: $year) { substitution value }
          reconcile(reserves: $own) { rows { difference impliedPremium } notes { message } }
        }
      }
    }`,
    {
      input,
      methods: fc.array(method, { minLength: 2, maxLength: 3 }),
      at: float(0, 5),
      year: int(0, 5),
      interim: word('EXACT LINEAR LINEAR_PLUS_UNEARNED'),
      own: fc.array(oneIn(6, fc.constant(null), float(0, 1e6)), { maxLength: 5 }),
    },
    RUNS,
  ));

test('so do commutation columns', () =>
  fuzz(
    'query ($lives: [LifeInput!]!, $basis: BasisInput!) { commutation(lives: $lives, basis: $basis) { qx lx deaths Dx Nx Sx Cx Mx Rx ex } }',
    { lives, basis },
    RUNS / 2,
  ));

test('so do fitted laws', async () => {
  await fuzz(
    `query ($law: FittedLaw!, $table: ID!, $from: Int!, $to: Int!) {
      fitLaw(law: $law, table: $table, sex: MALE, fromAge: $from, toAge: $to) { parameters { a b c s g } rmse rows { fitted } notes { message } } }`,
    { law: word('GOMPERTZ MAKEHAM'), table: word('sult ilt tmi-2019'), from: int(0, 90), to: int(5, 120) },
    RUNS / 8,
  );
  await fuzz(
    'query ($mean: Float!, $deviation: Float!) { gompertzFromMoments(mean: $mean, standardDeviation: $deviation) { a b c s g } }',
    { mean: float(1, 120, 3), deviation: float(0.1, 40, 3) },
    RUNS / 4,
  );
});
