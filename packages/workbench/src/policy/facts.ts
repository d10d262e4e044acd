// A basis in a few words, for the line under a heading.
import type { Table } from '../api/catalog.ts';
import type { Input } from '../api/graphql.ts';
import { percentage } from '../numbers/format.ts';
import { words } from '../words/language.ts';
import { LAW_NAMES } from './mortality.ts';

export function mortalityName(mortality: Input<'MortalityInput'>, tables: readonly Table[]): string | undefined {
  const given: Partial<Record<string, unknown>> = mortality;
  const law = LAW_NAMES.find((name) => given[name]);
  return law ? words().basis.laws[law] : (tables.find(({ id }) => id === given.table)?.name ?? String(given.table));
}

export function interestFact(basis: Pick<Input<'BasisInput'>, 'interest' | 'interestByYear'>): string {
  const rates = [...(basis.interestByYear?.slice(0, 1) ?? []), basis.interest];
  return words().calculate.interest(rates.map(percentage).join(' … '));
}
