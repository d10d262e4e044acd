// Relay's way to fetch an object again. Portfolios and valuations have UUIDs, so an id needs no type in it.

import type { Portfolio, Valuation } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import type { Context } from '../context/context.ts';
import { readAhead } from '../size/cost.ts';

export const findPortfolio = (id: string, { stored }: Context): Promise<Portfolio | null> =>
  stored().read(['portfolio', id], (store) => store.portfolio(id));

export const findValuation = (id: string, { stored }: Context): Promise<Valuation | null> =>
  stored().read(['valuation', id], (store) => store.valuation(id));

const findNode = async (id: string, context: Context): Promise<Portfolio | Valuation | null> =>
  (await findPortfolio(id, context)) ?? findValuation(id, context);

export function addNode(builder: Builder): void {
  builder.interfaceType('Node', {
    description: 'A stored object that `node` can fetch by its id alone.',
    resolveType: (node) => ('settings' in node ? 'Valuation' : 'Portfolio'),
    fields: (t) => ({ id: t.exposeID('id', { description: 'No other portfolio or valuation has it.' }) }),
  });

  builder.queryField('node', (t) =>
    t.field({
      type: 'Node',
      nullable: true,
      description: 'The portfolio or valuation with this id; null if there is none.',
      args: { id: t.arg.id({ required: true, description: 'The id of a portfolio or of a valuation.' }) },
      cost: ({ args, context }) => readAhead(() => findNode(args.id, context)),
      resolve: (_, { id }, context) => findNode(id, context),
    }),
  );
}
