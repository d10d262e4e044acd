// What a stored valuation was made with, in words.
import { type FragmentOf, readFragment } from 'gql.tada';
import type { Catalog, MethodOption } from '../api/catalog.ts';
import { graphql, type Input } from '../api/graphql.ts';
import { percentage, significant } from '../numbers/format.ts';
import { interestFact, mortalityName, otherFacts } from '../policy/facts.ts';
import { language, words } from '../words/language.ts';

export const SETTINGS = graphql(`
  fragment Settings on Valuation {
    methodId
    methodOptions
    basis { mortality mortalityFactor interestModel interest interestByYear fractionalAge annuityApproximation extrapolate }
    interim
  }
`);

function valueText(value: unknown): string {
  const { methods, app } = words();
  if (typeof value === 'number') return significant(value, 15);
  if (typeof value === 'boolean') return value ? app.yes : app.no;
  if (Array.isArray(value)) return value.map(valueText).join('; ');
  if (typeof value !== 'object') return String(value);
  const { rate, amount } = value as { rate?: number | null; amount?: number };
  return rate == null ? valueText(amount) : `${percentage(rate).slice(0, -1)}${methods.rate}`;
}

function changedOptions(values: object, options: readonly MethodOption[] = []): string[] {
  return Object.entries(values).flatMap(([name, value]) => {
    const option = options.find((one) => one.name === name);
    if (value == null || JSON.stringify(value) === JSON.stringify(option?.defaultValue)) return [];
    return `${option?.label[language.value] ?? name}: ${valueText(value)}`;
  });
}

/** The method and the basis, and whatever else is not at its default. */
export function settingsText(valuation: FragmentOf<typeof SETTINGS>, { methods, tables }: Catalog): string {
  const { methodId, methodOptions, basis, interim } = readFragment(SETTINGS, valuation);
  const { schedule } = words();
  const known = methods.find(({ id }) => id === methodId);
  const facts = [
    known?.name ?? methodId,
    ...changedOptions(methodOptions as object, known?.options),
    mortalityName(basis.mortality as Input<'MortalityInput'>, tables),
    interestFact(basis),
    ...otherFacts(basis),
    interim !== 'EXACT' && schedule.interims[interim],
  ];
  return facts.filter(Boolean).join(' · ');
}
