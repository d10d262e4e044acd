// What a stored valuation was made with, in words.
import { BENEFIT_TIMING, INTERIM, PLAN } from '@cadangan/core/fields';
import { type FragmentOf, readFragment } from 'gql.tada';
import type { Catalog, MethodOption } from '../api/catalog.ts';
import { graphql, type Input } from '../api/graphql.ts';
import { choiceNames } from '../form/declared.ts';
import { percentage, significant } from '../numbers/format.ts';
import { interestFact, mortalityName, otherFacts } from '../policy/facts.ts';
import { MODELS } from '../policy/interest-model.ts';
import { language, words } from '../words/language.ts';
import type { SettingsFile } from './assumptions.ts';

export const SETTINGS = graphql(`
  fragment Settings on Valuation {
    methodId
    methodOptions
    basis { mortality mortalityFactor interestModel interest interestByYear fractionalAge annuityApproximation extrapolate }
    interim
    settings
  }
`);

/** A policy with no product of its own has its plan's. */
export const productName = (product: string): string =>
  Object.hasOwn(PLAN.values, product) ? choiceNames<string>(PLAN)[product] : product;

function valueText(value: unknown, tables: Catalog['tables']): string {
  const { methods, app } = words();
  if (typeof value === 'number') return significant(value, 15);
  if (typeof value === 'boolean') return value ? app.yes : app.no;
  if (Array.isArray(value)) return value.map((item) => valueText(item, tables)).join('; ');
  if (typeof value !== 'object' || value === null) return String(value);
  const given = value as Input<'BasisInput'> & { rate?: number | null; amount?: number | null };
  if (given.rate != null) return `${percentage(given.rate).slice(0, -1)}${methods.rate}`;
  if (given.amount != null) return significant(given.amount, 15);
  if (given.mortality) return `${mortalityName(given.mortality, tables)}, ${interestFact(given)}`;
  return MODELS.some((model) => model in value) ? interestFact({ interestModel: value }) : JSON.stringify(value);
}

/** The options that are not at their defaults, in words. */
export function changedOptions(values: object, options: readonly MethodOption[], catalog: Catalog): string[] {
  return Object.entries(values).flatMap(([name, value]) => {
    const option = options.find((one) => one.name === name);
    if (value == null || option?.isAsAt || JSON.stringify(value) === JSON.stringify(option?.defaultValue)) return [];
    if (option?.options.length)
      return [value].flat().flatMap((group) => changedOptions(group, option.options, catalog));
    return `${option?.label[language.value] ?? name}: ${valueText(value, catalog.tables)}`;
  });
}

/** In a list of valuations, a method with more options than this shows none. */
const MOST_LISTED = 3;

/** The method and the basis, and whatever else is not at its default. */
export function settingsText(valuation: FragmentOf<typeof SETTINGS>, catalog: Catalog, isShort = false): string {
  const { methods, tables } = catalog;
  const { methodId, methodOptions, basis, interim, settings } = readFragment(SETTINGS, valuation);
  const known = methods.find(({ id }) => id === methodId);
  const options = changedOptions(methodOptions as object, known?.options ?? [], catalog);
  const { benefitTiming = 'END_OF_YEAR', products = [], exchangeRates = [] } = settings as SettingsFile;
  const facts = [
    known?.name ?? methodId,
    ...(isShort && options.length > MOST_LISTED ? [] : options),
    mortalityName(basis.mortality as Input<'MortalityInput'>, tables),
    interestFact(basis),
    ...otherFacts(basis),
    interim !== 'EXACT' && choiceNames(INTERIM)[interim],
    benefitTiming !== 'END_OF_YEAR' && choiceNames(BENEFIT_TIMING)[benefitTiming],
    ...exchangeRates
      .filter(({ rate }) => rate !== 1)
      .map(({ currency, rate }) => `${currency} ${significant(rate, 15)}`),
    products.length > 0 && words().valuation.ownTerms(products.map(({ name }) => productName(name)).join(', ')),
  ];
  return facts.filter(Boolean).join(' · ');
}
