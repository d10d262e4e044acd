// Commutation columns as a table, for one life or for several jointly.
import type { ResultOf } from 'gql.tada';
import { graphql } from '../api/graphql.ts';
import { words } from '../words/language.ts';
import type { Grid, GridColumn } from './grid.ts';

export const COMMUTATION = graphql(`
  query Commutation($lives: [LifeInput!]!, $basis: BasisInput!) {
    commutation(lives: $lives, basis: $basis) { ages qx lx deaths Dx Nx Sx Cx Mx Rx ex }
  }
`);

export type Commutation = NonNullable<ResultOf<typeof COMMUTATION>['commutation']>;

const COLUMNS = [
  ['lx', 'lx', 2],
  ['deaths', 'dx', 2],
  ['Dx', 'Dx', 3],
  ['Nx', 'Nx', 3],
  ['Sx', 'Sx', 2],
  ['Cx', 'Cx', 4],
  ['Mx', 'Mx', 3],
  ['Rx', 'Rx', 2],
  ['ex', 'ex', 2],
] as const;

const MOST_RATE_DECIMALS = 8;

/** With as many places as the rates were given to. */
export function rateColumn(rates: readonly { readonly qx: number }[]): GridColumn {
  const decimalsOf = ({ qx }: { qx: number }): number => qx.toFixed(MOST_RATE_DECIMALS).replace(/^..|0*$/g, '').length;
  return { title: 'qx', decimals: Math.max(...rates.map(decimalsOf)) };
}

export function commutationGrid(rows: Commutation): Grid {
  const { age } = words().schedule;
  const { ages } = rows[0];
  return {
    columns: [
      ...ages.map((_, life) => ({ title: ages.length > 1 ? `${age} ${life + 1}` : age, decimals: 0 })),
      rateColumn(rows),
      ...COLUMNS.map(([, title, decimals]) => ({ title, decimals })),
    ],
    rows: rows.map((row) => [...row.ages, row.qx, ...COLUMNS.map(([field]) => row[field])]),
  };
}
