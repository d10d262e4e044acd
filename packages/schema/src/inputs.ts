// The API's inputs are core's, except that mortality is named or described in place of being given.

import * as core from '@cadangan/core';
import { SOURCES, type Source } from './context/laws.ts';
import type { Lookup, Tables } from './context/tables.ts';

export type MortalityInput = { readonly table?: string | null } & {
  readonly [Name in Source]?: Parameters<(typeof SOURCES)[Name]>[0] | null;
};

type Described<Input> = Omit<Input, 'mortality'> & { readonly mortality?: MortalityInput | null };

export type LifeInput = Described<core.LifeInput>;
export type BasisInput = Described<core.BasisInput>;

export interface LivesAndBasis {
  readonly lives: readonly LifeInput[];
  readonly basis: BasisInput;
}

export type PolicyInput = Omit<core.PolicyInput, keyof LivesAndBasis> & LivesAndBasis;

export function tableIdsOf(inputs: readonly LivesAndBasis[]): Set<string> {
  const ids = new Set<string>();
  for (const { lives, basis } of inputs) {
    if (basis.mortality?.table != null) ids.add(basis.mortality.table);
    for (const { mortality } of lives) if (mortality?.table != null) ids.add(mortality.table);
  }
  return ids;
}

export function mortalityOf(
  input: MortalityInput | null | undefined,
  lookup: Lookup,
  owner: core.Path,
): core.Mortality | null {
  if (input == null) return null;
  if (input.table != null) return lookup.table(input.table, [...owner, 'mortality', 'table']);
  const name = Object.keys(input)[0] as Source;
  return core.within(
    [...owner, 'mortality', name],
    () => lookup.laws?.get(name, input[name]) ?? SOURCES[name](input[name] as never),
  );
}

/** The path of a refusal starts at `basis`. */
export function resolveBasis(basis: BasisInput, lookup: Lookup): core.BasisInput {
  return { ...basis, mortality: mortalityOf(basis.mortality, lookup, ['basis']) };
}

export function resolveLives(lives: readonly LifeInput[], lookup: Lookup): readonly core.LifeInput[] {
  if (lives.every(({ mortality }) => mortality == null)) return lives as readonly core.LifeInput[];
  return lives.map((life, index) => ({ ...life, mortality: mortalityOf(life.mortality, lookup, ['lives', index]) }));
}

export function resolvePolicy(input: PolicyInput, lookup: Lookup): core.PolicyInput {
  return { ...input, lives: resolveLives(input.lives, lookup), basis: resolveBasis(input.basis, lookup) };
}

/** Loads the tables of these bases, and gives the function that resolves any of them. */
export async function basisResolver(
  bases: readonly BasisInput[],
  tables: Tables,
): Promise<(basis: BasisInput) => core.BasisInput> {
  const lookup = await tables.lookupFor(tableIdsOf(bases.map((basis) => ({ lives: [], basis }))));
  return (basis) => resolveBasis(basis, lookup);
}
