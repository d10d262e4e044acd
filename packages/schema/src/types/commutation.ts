import { type CommutationRow, commutation } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import { resolveBasis, resolveLives, tableIdsOf } from '../inputs.ts';
import { EACH_LIFE, LONGEST_TERM } from '../size/cost.ts';
import { calculationsOfModels } from '../size/policies.ts';

export function addCommutation(builder: Builder): void {
  const Row = builder.objectRef<CommutationRow>('CommutationRow').implement({
    description: 'The commutation columns at one age x. For several lives, x is their mean age.',
    fields: (t) => ({
      ages: t.exposeIntList('ages', { description: 'The age of each life.', cost: EACH_LIFE }),
      qx: t.exposeFloat('qx', { description: 'The chance of a death within the year.' }),
      lx: t.exposeFloat('lx', {
        description: 'Survivors of 100,000 at the table’s first age; for several lives, the product of theirs.',
      }),
      deaths: t.exposeFloat('deaths', { description: 'd(x) = l(x)·q(x).' }),
      Dx: t.exposeFloat('Dx', { description: 'v^x·l(x).' }),
      Nx: t.exposeFloat('Nx', { description: 'The sum of D from this age on.' }),
      Sx: t.exposeFloat('Sx', { description: 'The sum of N from this age on.' }),
      Cx: t.exposeFloat('Cx', { description: 'v^(x+1)·d(x).' }),
      Mx: t.exposeFloat('Mx', { description: 'The sum of C from this age on.' }),
      Rx: t.exposeFloat('Rx', { description: 'The sum of M from this age on.' }),
      ex: t.exposeFloat('ex', { description: 'The expected number of whole years still to be lived.' }),
    }),
  });

  builder.queryField('commutation', (t) =>
    t.field({
      type: [Row],
      nullable: { list: true, items: false },
      description: 'Commutation columns, from the ages given to the end of the table, to compare with a spreadsheet.',
      args: {
        lives: t.arg({
          type: ['LifeInput'],
          required: true,
          description: 'One life, or up to four for joint-life columns.',
        }),
        basis: t.arg({ type: 'BasisInput', required: true, description: 'Mortality, and a single interest rate.' }),
      },
      cost: ({ args }) => ({
        calculations: 1 + calculationsOfModels([args]),
        items: LONGEST_TERM,
        scale: { lives: args.lives.length },
      }),
      resolve: async (_, args, { tables }) => {
        const lookup = await tables.lookupFor(tableIdsOf([args]));
        return commutation({ lives: resolveLives(args.lives, lookup), basis: resolveBasis(args.basis, lookup) });
      },
    }),
  );
}
