import type { Builder } from '../builder.ts';
import type { Access } from '../context/context.ts';

export function addAccess(builder: Builder): void {
  const Access = builder.objectRef<Access>('Access').implement({
    description: 'What this request may do. Calculations on the server’s own tables are always open.',
    fields: (t) => ({
      tokenRequired: t.exposeBoolean('tokenRequired', {
        description: 'Whether stored data needs the header `Authorization: Bearer TOKEN`.',
      }),
      storedData: t.exposeBoolean('storedData', {
        description: 'Whether this request may use imported tables, portfolios, valuations and mutations.',
      }),
    }),
  });

  builder.queryField('access', (t) =>
    t.field({
      type: Access,
      description: 'Tells a front-end whether to ask for a token.',
      resolve: (_, __, { access }) => access,
    }),
  );
}
