import { type Path, type Policy, policyWorkings, valuePolicy, within } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import type { Tables } from '../context/tables.ts';
import { eachOnItsOwn } from '../errors.ts';
import { basisResolver, resolvePolicy, tableIdsOf } from '../inputs.ts';
import type { MethodSchedule } from '../plugin/method.ts';
import type { MethodInput, Methods } from '../plugin/methods.ts';
import type { ResolveBasis } from '../plugin/option-values.ts';
import { type Cost, GIVES_INPUT_BACK, NOTES, WORKINGS } from '../size/cost.ts';
import { calculationsOfModels, costOfPolicies } from '../size/policies.ts';
import type { Enums } from './enums.ts';

type Asked = MethodInput | null | undefined;

export function addPolicy(builder: Builder, enums: Enums, methods: Methods): void {
  function costOfSchedules(inputs: readonly Asked[]): Cost {
    const count = inputs.length;
    const ofModels = calculationsOfModels(methods.basesIn(inputs).map((basis) => ({ lives: [], basis })));
    return {
      calculations: count + ofModels,
      items: count,
      scale: { inputBytes: JSON.stringify(inputs).length / count },
    };
  }

  /** Waits only if an option holds a basis. */
  function withBases<Result>(
    inputs: readonly Asked[],
    tables: Tables,
    work: (resolve?: ResolveBasis) => Result,
  ): Result | Promise<Result> {
    const bases = methods.basesIn(inputs);
    return bases.length === 0 ? work() : basisResolver(bases, tables).then(work);
  }

  function scheduleUnder(input: Asked, policy: Policy, path: Path, resolve?: ResolveBasis): MethodSchedule {
    const { method, apply } = methods.choose(input, path, resolve);
    return { method, schedule: apply(policy) };
  }

  builder.objectType('Policy', {
    description: 'A policy valued on its basis: its net premiums, and its reserves under any method.',
    fields: (t) => ({
      reference: t.exposeString('reference', {
        nullable: true,
        description: 'The name that you gave it, if any.',
        cost: GIVES_INPUT_BACK,
      }),
      plan: t.field({ type: enums.Plan, description: 'What it pays.', resolve: ({ terms }) => terms.plan }),
      sumInsured: t.exposeFloat('sumInsured', { description: 'The benefit (uang pertanggungan).' }),
      term: t.exposeInt('term', {
        description: 'Its length in years as valued: cut to the years that the lives can last.',
      }),
      premiumTerm: t.exposeInt('premiumTerm', { description: 'The years of premiums as valued, cut likewise.' }),
      netSinglePremium: t.exposeFloat('netSinglePremium', {
        description: 'The value at issue of all benefits (premi tunggal bersih).',
      }),
      premiumAnnuity: t.exposeFloat('premiumAnnuity', {
        description: 'The value at issue of premiums of 1 a year, over the premium term and at the policy’s frequency.',
      }),
      netPremium: t.exposeFloat('netPremium', {
        description: 'The level premium for a whole year: netSinglePremium / premiumAnnuity.',
      }),
      netInstallment: t.exposeFloat('netInstallment', {
        nullable: true,
        description: 'netPremium divided by the payments in a year. Null for CONTINUOUS premiums.',
      }),
      schedule: t.field({
        type: 'Schedule',
        nullable: true,
        description: 'The reserves under one method. Null, with an error, if the method cannot value this policy.',
        args: {
          method: t.arg({ type: 'MethodInput', description: 'The method and its options. Left out, it is net level.' }),
        },
        cost: ({ args }) => costOfSchedules([args.method]),
        resolve: (policy, { method }, { tables }) =>
          withBases([method], tables, (resolve) => scheduleUnder(method, policy, ['method'], resolve)),
      }),
      schedules: t.field({
        type: ['Schedule'],
        nullable: { list: false, items: true },
        description:
          'The reserves under several methods, in the order given. One that fails is null, with an error; the others stand.',
        args: { methods: t.arg({ type: ['MethodInput'], required: true, description: 'The methods to compare.' }) },
        cost: ({ args }) => costOfSchedules(args.methods),
        resolve: (policy, args, { tables }) =>
          withBases(args.methods, tables, (resolve) =>
            eachOnItsOwn(args.methods, (method, index) => scheduleUnder(method, policy, ['methods', index], resolve)),
          ),
      }),
      workings: t.field({
        type: ['Working'],
        description: 'How the net premium was found, line by line. The last line is the net premium.',
        cost: WORKINGS,
        resolve: (policy) => policyWorkings(policy),
      }),
      notes: t.field({
        type: ['Note'],
        description: 'What to know about this policy’s basis.',
        cost: NOTES,
        resolve: (policy) => policy.notes(),
      }),
    }),
  });

  builder.queryFields((t) => ({
    policy: t.field({
      type: 'Policy',
      nullable: true,
      description: 'Values one policy. Start here.',
      args: { input: t.arg({ type: 'PolicyInput', required: true, description: 'The policy and its basis.' }) },
      cost: ({ args, context }) => costOfPolicies([args.input], context),
      resolve: async (_, { input }, { tables }) => {
        const lookup = await tables.lookupFor(tableIdsOf([input]));
        return within(['input'], () => valuePolicy(resolvePolicy(input, lookup)));
      },
    }),
    policies: t.field({
      type: ['Policy'],
      nullable: { list: false, items: true },
      description:
        'Values many policies, in the order given. One with a mistake is null, with an error; the others stand.',
      args: {
        inputs: t.arg({ type: ['PolicyInput'], required: true, description: 'The policies, each with its own basis.' }),
      },
      cost: ({ args, context }) => costOfPolicies(args.inputs, context),
      resolve: async (_, { inputs }, { tables }) => {
        const lookup = await tables.lookupFor(tableIdsOf(inputs));
        return eachOnItsOwn(inputs, (input, index) =>
          within(['inputs', index], () => valuePolicy(resolvePolicy(input, lookup))),
        );
      },
    }),
  }));
}
