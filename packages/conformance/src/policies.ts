// Random policies, as the API takes them, so that a failing one can be pasted into GraphiQL.
import * as core from '@cadangan/core';
import { type PolicyInput, resolvePolicy } from '@cadangan/schema';
import fc from 'fast-check';

type Mortality = NonNullable<PolicyInput['basis']['mortality']>;

/** Undefined about half the time, so that plain policies are tried as well as ornate ones. */
const sometimes = <Value>(arbitrary: fc.Arbitrary<Value>, oneIn = 2): fc.Arbitrary<Value | undefined> =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, { arbitrary, weight: 1 });

const years = (min: number, max: number): fc.Arbitrary<number> => fc.noBias(fc.integer({ min, max }));
const interest = fc.constantFrom(0.05, 0.025, 0.0575, 0.09, 0.2, 0, -0.02);
const share = fc.constantFrom(0.1, 0, 0.5, 2);

const mortality = fc.constantFrom<Mortality>(
  { table: 'tmi-2019' },
  { table: 'sult' },
  { table: 'ilt' },
  { makehamSgc: { s: 0.998, g: 0.94, c: 1.04 } },
  { gompertz: { b: 0.0003, c: 1.07 } },
  { weibull: { k: 2e-11, n: 4.95 } },
  { deMoivre: { omega: 110 } },
  { survival: '(1 + x/40)^-3' },
  { survival: '(15/x)^1.5' },
  { survival: 'sqrt(1 - x/108)' },
);

const shortRate = fc.record({
  initial: fc.constantFrom(0.06, 0.035, 0),
  mean: fc.constantFrom(0.05, 0.08),
  speed: fc.constantFrom(0.3, 0.1, 4),
  volatility: fc.constantFrom(0.01, 0, 0.03),
  discounting: sometimes(fc.constantFrom(...core.DISCOUNTINGS)),
});

const interestModel = fc.oneof(
  fc.record({ spotRates: fc.array(fc.constantFrom(0.05, 0.045, 0.06), { minLength: 1, maxLength: 6 }) }),
  fc.record({ vasicek: shortRate }),
  fc.record({ cir: shortRate }),
);

const life = fc.record({
  age: fc.oneof({ arbitrary: years(20, 65), weight: 5 }, { arbitrary: years(66, 105), weight: 1 }),
  sex: fc.constantFrom(...core.SEXES),
  mortality: sometimes(mortality, 6),
  mortalityFactor: sometimes(fc.constantFrom(0.8, 1.5, 3), 5),
});

const choices = fc.record({
  plan: fc.constantFrom(...core.PLANS),
  sumInsured: fc.constantFrom(1000, 1, 100_000_000),
  lives: fc.constantFrom(1, 1, 1, 2, 2, 3, 4).chain((count) => fc.array(life, { minLength: count, maxLength: count })),
  status: sometimes(fc.constantFrom(...core.STATUSES)),
  term: years(1, 45),
  isForLife: fc.boolean(),
  premiumTerm: sometimes(years(1, 30)),
  premiumFrequency: sometimes(fc.constantFrom(...core.FREQUENCIES)),
  annuityFrequency: fc.constantFrom(undefined, ...core.FREQUENCIES),
  benefitTiming: sometimes(fc.constantFrom(...core.BENEFIT_TIMINGS)),
  deferment: sometimes(years(1, 10), 4),
  deathBenefits: sometimes(fc.array(share, { minLength: 1, maxLength: 5 }), 5),
  survivalBenefits: sometimes(fc.array(fc.tuple(years(1, 20), share), { maxLength: 3 }), 5),
  survivorAnnuity: sometimes(share),
  grossPremium: sometimes(fc.constantFrom(0.03, 0, 0.2)),
  basis: fc.record({
    mortality,
    mortalityFactor: sometimes(fc.constantFrom(0.7, 1.25), 5),
    interest,
    interestByYear: sometimes(fc.array(interest, { maxLength: 4 }), 5),
    interestModel: sometimes(interestModel, 3),
    fractionalAge: sometimes(fc.constantFrom(...core.FRACTIONAL_AGES)),
    annuityApproximation: sometimes(fc.constantFrom(...core.ANNUITY_APPROXIMATIONS)),
  }),
});

/** Valid policies of every plan, status, frequency and timing, on tables, laws and interest models. */
export const policies: fc.Arbitrary<PolicyInput> = choices.map(({ isForLife, ...chosen }) => {
  const { plan, sumInsured, lives, status, basis } = chosen;
  const term = plan === 'WHOLE_LIFE' || (plan === 'LIFE_ANNUITY' && isForLife) ? undefined : chosen.term;
  const within = (value: number): number => Math.min(value, term ?? Infinity);
  const canLeaveAnnuity = lives.length === 2 && status !== 'LAST_SURVIVOR' && term !== undefined;
  return {
    ...chosen,
    basis: basis.interestModel ? { ...basis, interest: undefined, interestByYear: undefined } : basis,
    term,
    annuityFrequency: plan === 'LIFE_ANNUITY' ? chosen.annuityFrequency : undefined,
    premiumTerm: chosen.premiumTerm && within(chosen.premiumTerm),
    deferment: chosen.deferment && within(chosen.deferment) - 1,
    deathBenefits: chosen.deathBenefits?.slice(0, term).map((share) => share * sumInsured),
    survivalBenefits: chosen.survivalBenefits?.map(([year, share]) => ({
      duration: within(year),
      amount: share * sumInsured,
    })),
    grossPremium: chosen.grossPremium && chosen.grossPremium * sumInsured,
    survivorAnnuity: canLeaveAnnuity && chosen.survivorAnnuity ? chosen.survivorAnnuity * sumInsured : undefined,
  };
});

/** The same policy with every amount multiplied by `factor`. */
export function scaled(input: PolicyInput, factor: number): PolicyInput {
  return {
    ...input,
    sumInsured: input.sumInsured * factor,
    deathBenefits: input.deathBenefits?.map((amount) => amount * factor),
    survivalBenefits: input.survivalBenefits?.map(({ duration, amount }) => ({ duration, amount: amount * factor })),
    grossPremium: input.grossPremium && input.grossPremium * factor,
    survivorAnnuity: input.survivorAnnuity && input.survivorAnnuity * factor,
  };
}

export const builtInTable = (id: string, path: core.Path): core.MortalityTable =>
  core.builtInTables.find((table) => table.id === id) ??
  core.refuse(path, { en: `There is no built-in table "${id}".`, id: `Tidak ada tabel bawaan "${id}".` });

export function valueOnBuiltInTables(input: PolicyInput): core.Policy {
  return core.valuePolicy(resolvePolicy(input, { table: builtInTable }));
}
