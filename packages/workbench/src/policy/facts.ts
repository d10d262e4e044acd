// A basis in a few words, for the line under a heading.

import { BASIS_FIELDS, INTEREST_MODEL_LABELS, type PlainName, plainFields, SEX } from '@cadangan/core/fields';
import type { Table } from '../api/catalog.ts';
import type { Input } from '../api/graphql.ts';
import { choiceNames, labelOf } from '../form/declared.ts';
import { percentage, significant } from '../numbers/format.ts';
import { language, words } from '../words/language.ts';
import type { Model } from './interest-model.ts';
import { LAW_NAMES } from './mortality.ts';

export function mortalityName(mortality: Input<'MortalityInput'>, tables: readonly Table[]): string | undefined {
  const given: Partial<Record<string, unknown>> = mortality;
  const law = LAW_NAMES.find((name) => given[name]);
  if (law === 'survival') return `S(x) = ${given.survival}`;
  return law ? words().basis.laws[law] : (tables.find(({ id }) => id === given.table)?.name ?? String(given.table));
}

const MOST_RATES = 6;

function listed(rates: readonly number[]): string {
  const all = rates.map(percentage);
  return (all.length > MOST_RATES ? [...all.slice(0, MOST_RATES - 2), '…', all.at(-1)] : all).join('; ');
}

export function interestFact(
  basis: Pick<Input<'BasisInput'>, 'interest' | 'interestByYear'> & { interestModel?: unknown },
): string {
  const { calculate } = words();
  const { spotRates, vasicek, cir } = (basis.interestModel ?? {}) as Partial<Record<Model, never>>;
  const name = INTEREST_MODEL_LABELS[spotRates ? 'spotRates' : vasicek ? 'vasicek' : 'cir'][language.value];
  if (spotRates) return `${name} ${listed(spotRates)}`;
  const rate = (vasicek ?? cir) as Input<'ShortRateInput'> | undefined;
  if (rate) return `${name} ${percentage(rate.initial)} → ${percentage(rate.mean)}`;
  const rates = [...(basis.interestByYear?.slice(0, 1) ?? []), basis.interest ?? 0];
  return calculate.interest(rates.map(percentage).join(' … '));
}

/** Whatever else is not at its default. The compiler asks a query of a stored basis for every plain field. */
export function otherFacts(basis: Record<PlainName<typeof BASIS_FIELDS>, unknown>): string[] {
  return plainFields(BASIS_FIELDS).flatMap(([name, field]) => {
    const value = basis[name];
    if (field.kind === 'interest' || value == null || value === field.defaultValue) return [];
    if (field.kind === 'switch') return labelOf(field);
    if (field.kind === 'choice') return choiceNames(field.choices)[String(value)];
    const numbers = [value].flat().map(Number);
    const shown = numbers.map((number) => (field.kind === 'factor' ? percentage(number) : significant(number, 15)));
    return `${labelOf(field)}: ${shown.join('; ')}`;
  });
}

/** Who is insured, on what mortality and at what interest. */
export function policyFacts({ lives, basis }: Input<'PolicyInput'>, tables: readonly Table[]): string[] {
  const mortalities = lives.flatMap((life) => life.mortality ?? basis.mortality ?? []);
  return [
    lives.map(({ age, sex }) => words().calculate.life(choiceNames(SEX)[sex ?? 'MALE'], age)).join(' + '),
    [...new Set(mortalities.map((mortality) => mortalityName(mortality, tables)))].join(' · '),
    interestFact(basis),
  ];
}
