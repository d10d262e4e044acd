import {
  type Allowance,
  chosen,
  chosenAllowance,
  linesOf,
  type Policy,
  type Text,
  tex,
  type Working,
  working,
} from '@cadangan/core';
import type { PremiumSufficiencyOptions } from './rule.ts';

interface Premiums {
  readonly grossPremium: number;
  readonly renewal: number;
  readonly firstYear: number;
}

const GROSS: Text = { en: 'Yearly gross premium', id: 'Premi bruto tahunan' };

export function sufficiencyWorkings(
  policy: Policy,
  options: PremiumSufficiencyOptions,
  premiums: Premiums,
  mark?: string,
): Working[] {
  const lines = linesOf(policy);
  const expense = (allowance: Allowance | undefined, name: string, label: Text) =>
    chosenAllowance(allowance ?? { amount: 0 }, policy, label, `e_{\\mathrm{${name}}}`, `r_{\\mathrm{${name}}}`);
  const acquisition = expense(options.acquisition, 'acq', { en: 'Acquisition cost', id: 'Biaya akuisisi' });
  const maintenance = expense(options.maintenance, 'maint', {
    en: 'Yearly maintenance cost',
    id: 'Biaya pemeliharaan tahunan',
  });
  const paidUp = expense(options.paidUpMaintenance, 'paid', {
    en: 'Yearly maintenance cost after the last premium',
    id: 'Biaya pemeliharaan tahunan setelah masa bayar',
  });
  const collection = {
    en: 'Collection cost, as a share of each premium',
    id: 'Biaya penagihan, sebagai proporsi premi',
  };
  const kept = tex`\left(1 - ${chosen(collection, 'r_{\\mathrm{coll}}', options.collection ?? 0, 'share')}\right)`;
  const paying = lines.annuity(policy.premiumTerm);
  const hasPaidUpCost = paidUp.value > 0 && policy.premiumTerm < policy.term;
  const paidUpCost = hasPaidUpCost
    ? tex` + ${paidUp} \cdot \left(${lines.annuity(policy.term)} - ${paying}\right)`
    : '';

  const gross =
    options.grossPremium !== undefined
      ? chosen(GROSS, 'G', premiums.grossPremium, 'money')
      : working(
          GROSS,
          'G',
          tex`\frac{${lines.netSinglePremium} + ${acquisition} + ${maintenance} \cdot ${paying}${paidUpCost}}{${kept} \cdot ${paying}}`,
          premiums.grossPremium,
        );
  const renewalLine = working(
    {
      en: 'Gross premium less collection and maintenance',
      id: 'Premi bruto dikurangi biaya penagihan dan pemeliharaan',
    },
    lines.marked('\\beta', mark),
    tex`${kept} \cdot ${gross} - ${maintenance}`,
    premiums.renewal,
  );
  const renewal = lines.premium(renewalLine, 1, policy.premiumTerm);
  const firstYearLine = working(
    { en: 'First-year premium, after acquisition', id: 'Premi tahun pertama, setelah biaya akuisisi' },
    lines.marked('\\alpha', mark),
    tex`${renewal} - ${lines.perFirstYear(acquisition)}`,
    premiums.firstYear,
  );
  const firstYear = lines.premium(firstYearLine, 0, 1);
  if (!hasPaidUpCost) return [firstYear];
  const label = { en: 'Valuation premium after the last payment', id: 'Premi valuasi setelah masa bayar' };
  const afterwards = working(label, lines.marked('\\gamma', mark), tex`-${paidUp}`, -paidUp.value);
  return [firstYear, lines.premium(afterwards, policy.premiumTerm, policy.term)];
}
