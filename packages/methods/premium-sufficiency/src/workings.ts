import { given, linesOf, type Policy, tex, type Working, working } from '@cadangan/core';
import type { Expenses } from './rule.ts';

interface Premiums {
  readonly grossPremium: number;
  /** The user gave the gross premium, so there is nothing to derive. */
  readonly isCharged: boolean;
  readonly renewal: number;
  readonly firstYear: number;
}

export function sufficiencyWorkings(policy: Policy, expenses: Expenses, premiums: Premiums): Working[] {
  const lines = linesOf(policy);
  const acquisition = given('e_{\\mathrm{acq}}', expenses.acquisition);
  const maintenance = given('e_{\\mathrm{maint}}', expenses.maintenance);
  const paidUp = given('e_{\\mathrm{paid}}', expenses.paidUpMaintenance);
  const kept = tex`\left(1 - ${given('r_{\\mathrm{coll}}', expenses.collection)}\right)`;
  const paying = lines.annuity(policy.premiumTerm);
  const hasPaidUpCost = paidUp.value > 0 && policy.premiumTerm < policy.term;
  const paidUpCost = hasPaidUpCost
    ? tex` + ${paidUp} \cdot \left(${lines.annuity(policy.term)} - ${paying}\right)`
    : '';

  const gross = premiums.isCharged
    ? given('G', premiums.grossPremium)
    : working(
        { en: 'Yearly gross premium', id: 'Premi bruto tahunan' },
        'G',
        tex`\frac{${lines.netSinglePremium} + ${acquisition} + ${maintenance} \cdot ${paying}${paidUpCost}}{${kept} \cdot ${paying}}`,
        premiums.grossPremium,
      );
  const renewal = working(
    {
      en: 'Gross premium less collection and maintenance',
      id: 'Premi bruto dikurangi biaya penagihan dan pemeliharaan',
    },
    '\\beta',
    tex`${kept} \cdot ${gross} - ${maintenance}`,
    premiums.renewal,
  );
  const firstYear = working(
    { en: 'First-year premium, after acquisition', id: 'Premi tahun pertama, setelah biaya akuisisi' },
    '\\alpha',
    tex`${renewal} - ${lines.perFirstYear(acquisition)}`,
    premiums.firstYear,
  );
  if (!hasPaidUpCost) return [firstYear];
  const label = { en: 'Valuation premium after the last payment', id: 'Premi valuasi setelah masa bayar' };
  return [firstYear, working(label, '\\gamma', tex`-${paidUp}`, -paidUp.value)];
}
