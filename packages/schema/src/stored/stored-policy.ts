import {
  contractOf,
  type IssuedPolicy,
  type LifeInput,
  type PolicyStatus,
  type BasisInput as ResolvedBasis,
  valuePolicy,
} from '@cadangan/core';
import type { Builder } from '../builder.ts';
import type { Context } from '../context/context.ts';
import { type BasisInput, type PolicyInput, resolveBasis, tableIdsOf } from '../inputs.ts';
import { LONGEST_TERM } from '../size/cost.ts';
import { costOfPolicies } from '../size/policies.ts';
import { describedEnum, type Enums } from '../types/enums.ts';
import { addConnection, type ConnectionType } from './connection.ts';

const MOST_STORED_LIVES = 2;

/** What a mutation or a subscription gives does not exist yet, so it counts as the most that it could be. */
export const LONGEST_POLICY = { policies: 1, scale: { length: LONGEST_TERM, lives: MOST_STORED_LIVES } };

/** Once for all the policies of a request. */
function sharedBasis(basis: BasisInput, { stored, tables }: Context): Promise<ResolvedBasis> {
  return stored().read(['basis', basis], async () =>
    resolveBasis(basis, await tables.lookupFor(tableIdsOf([{ lives: [], basis }]))),
  );
}

export function addStoredPolicy(builder: Builder, enums: Enums): ConnectionType<IssuedPolicy> {
  const StoredLife = builder.objectRef<LifeInput>('StoredLife').implement({
    description: 'A person whom a stored policy insures.',
    fields: (t) => ({
      age: t.exposeInt('age', { description: 'Age last birthday, at issue.' }),
      sex: t.expose('sex', { type: enums.Sex, nullable: true, description: 'Null if the file gave none.' }),
    }),
  });

  const PolicyStatus = describedEnum<PolicyStatus>(
    builder,
    'PolicyStatus',
    'What the file says has become of a policy.',
    {
      ACTIVE: 'It runs as agreed.',
      PAID_UP: 'It pays no more premiums, and is valued as a single-premium policy for the sum in the file.',
      TERMINATED: 'It has lapsed, or been surrendered or claimed, and holds no reserve.',
    },
  );

  const StoredPolicy = builder.objectType('StoredPolicy', {
    description: 'One policy of a portfolio, as its row was read.',
    fields: (t) => ({
      policyId: t.exposeString('policyId', { description: 'Its number in the file, with any leading zeros.' }),
      issueDate: t.expose('issueDate', { type: 'Date', description: 'The day on which it starts.' }),
      plan: t.expose('plan', { type: enums.Plan, description: 'What it pays.' }),
      sumInsured: t.exposeFloat('sumInsured', { description: 'The benefit (uang pertanggungan).' }),
      lives: t.expose('lives', {
        type: [StoredLife],
        description: 'The people insured.',
        cost: { items: MOST_STORED_LIVES },
      }),
      status: t.field({
        type: enums.Status,
        description: 'With two lives, which death ends it.',
        resolve: ({ status }) => status ?? 'JOINT',
      }),
      term: t.exposeInt('term', { nullable: true, description: 'Its length in years; null if it runs for life.' }),
      premiumTerm: t.exposeInt('premiumTerm', {
        nullable: true,
        description: 'Years of premiums; null if the file left it to the default.',
      }),
      premiumFrequency: t.field({
        type: enums.Frequency,
        description: 'How often premiums are paid.',
        resolve: ({ premiumFrequency }) => premiumFrequency ?? 'ANNUAL',
      }),
      product: t.exposeString('product', {
        nullable: true,
        description: 'The file’s own name for its product, if any.',
      }),
      count: t.float({ description: 'How many like policies the row stands for.', resolve: ({ count }) => count ?? 1 }),
      policyStatus: t.field({
        type: PolicyStatus,
        description: 'ACTIVE, unless the file says otherwise.',
        resolve: ({ policyStatus }) => policyStatus ?? 'ACTIVE',
      }),
      grossPremium: t.exposeFloat('grossPremium', {
        nullable: true,
        description: 'A year’s premiums for one policy, in its currency. Null if the file gave none.',
      }),
      currency: t.exposeString('currency', {
        nullable: true,
        description: 'Three capitals, such as IDR. Null if the file gave none.',
      }),
      valued: t.field({
        type: 'Policy',
        nullable: true,
        description:
          'Its premiums and schedules on a basis, as the `policy` query gives them. Null, with an error, if the basis cannot value it.',
        args: { basis: t.arg({ type: 'BasisInput', required: true, description: 'Mortality and interest.' }) },
        cost: ({ parent, args, context }) =>
          parent ? costOfPolicies([{ ...parent, basis: args.basis } as PolicyInput], context) : LONGEST_POLICY,
        async resolve(policy, args, context, { operation }) {
          const basis = await sharedBasis(args.basis, context);
          // A heavy query has a thread of its own. A mutation or a subscription shares the one that serves everybody.
          if (operation.operation !== 'query') await context.stored().turn();
          return context.signal.aborted ? null : valuePolicy({ ...contractOf(policy), basis });
        },
      }),
    }),
  });

  return addConnection(builder, StoredPolicy, 'a portfolio’s policies');
}
