import type { PolicyState, ResultOfPolicy, Valuation } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import type { Method, MethodSchedule } from '../plugin/method.ts';
import type { Methods } from '../plugin/methods.ts';
import type { describedEnum } from '../types/enums.ts';
import { addConnection, type ConnectionType } from './connection.ts';
import { valuerFor } from './settings.ts';
import { LONGEST_POLICY } from './stored-policy.ts';

type Result = ResultOfPolicy & { readonly valuation: Valuation };
type Explain = (result: Result) => MethodSchedule | null;

/** Values a policy again, from what its valuation kept. */
function explainer(methods: Methods, { settings }: Valuation): Explain {
  let method: Method;
  const valuer = valuerFor(methods, settings, (used) => {
    method = used;
  });
  return ({ policy }) => {
    const { schedule } = valuer(policy);
    return schedule && { method, schedule };
  };
}

export function addPolicyResult(
  builder: Builder,
  State: ReturnType<typeof describedEnum<PolicyState>>,
  methods: Methods,
): ConnectionType<Result> {
  const PolicyResult = builder.objectRef<Result>('PolicyResult').implement({
    description: 'One policy at the valuation date.',
    fields: (t) => ({
      policyId: t.exposeString('policyId', { description: 'Its number in the file.' }),
      state: t.expose('state', { type: State, description: 'Whether it is in force.' }),
      duration: t.exposeFloat('duration', { nullable: true, description: 'Years since issue. Null unless IN_FORCE.' }),
      reserve: t.exposeFloat('reserve', {
        nullable: true,
        description: 'Its reserve times its count, in the currency of the report, not rounded. Null unless IN_FORCE.',
      }),
      error: t.expose('error', { type: 'Note', nullable: true, description: 'Why it FAILED; otherwise null.' }),
      policy: t.expose('policy', {
        type: 'StoredPolicy',
        description: 'Its row, as it was read.',
        cost: { storedPolicies: 1 },
      }),
      schedule: t.field({
        type: 'Schedule',
        nullable: true,
        description: 'For one such policy, exactly as this valuation valued it. Null unless it is in force.',
        cost: { ...LONGEST_POLICY, calculations: 1 },
        async resolve(result, _, { stored }, { operation }) {
          const { state, valuation } = result;
          if (state !== 'IN_FORCE') return null;
          const explain = await stored().read(['explainer', valuation.id], async () => explainer(methods, valuation));
          if (operation.operation !== 'query') await stored().turn();
          return explain(result);
        },
      }),
    }),
  });
  return addConnection(builder, PolicyResult, 'a valuation’s results');
}
