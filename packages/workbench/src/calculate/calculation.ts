// Reads the form, asks the API, and gives each method's schedule.
import type { ResultOf, VariablesOf } from 'gql.tada';
import { useMemo } from 'preact/hooks';
import { choiceSetting, chosen } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { graphql, type Input } from '../api/graphql.ts';
import { type Issue, renamed } from '../api/issues.ts';
import { type Freshness, useQuery } from '../api/use-query.ts';
import { type LineStyle, lineStyle } from '../chart/line-style.ts';
import { readForm } from '../form/reader.ts';
import { readMethod } from '../methods/options.ts';
import { tickedIds } from '../methods/ticked.ts';
import { decimalsFor } from '../numbers/format.ts';
import { INTERIM } from '../policy/interim.tsx';
import { readPolicy } from '../policy/policy.ts';
import { apiLanguage } from '../words/language.ts';

export const CALCULATION = graphql(`
  query Reserves($input: PolicyInput!, $methods: [MethodInput!]!, $step: Step!, $interim: Interim!, $language: Language!) {
    policy(input: $input) {
      term
      netSinglePremium
      premiumAnnuity
      netPremium
      netInstallment
      notes { warning message(language: $language) }
      schedules(methods: $methods) {
        method { id name }
        firstYearPremium
        renewalPremium
        modificationPeriod
        ownFields { name label(language: $language) type list(language: $language) value }
        notes { warning message(language: $language) }
        rows(step: $step, interim: $interim) {
          duration reserve valuationPremium pvBenefits pvPremiums riskPremium savingsPremium premiumAnnuity paidUpSum
          discount
        }
      }
      netLevel: schedule {
        rows(step: $step, interim: $interim) { duration ages reserve }
      }
    }
  }
`);

export const STEP = choiceSetting('step', ['YEAR', 'MONTH']);

type Policy = NonNullable<ResultOf<typeof CALCULATION>['policy']>;
type Schedule = NonNullable<Policy['schedules'][number]>;

export interface Compared extends Omit<Schedule, 'rows'> {
  readonly input: Input<'MethodInput'>;
  readonly style: LineStyle;
  /** `difference` is the reserve less the net level one. */
  readonly rows: readonly (NonNullable<Schedule['rows']>[number] & { readonly difference: number })[];
}

/** One answer, with the question that it answers. */
export interface Calculation {
  readonly variables: VariablesOf<typeof CALCULATION>;
  readonly policy: Policy;
  readonly moments: readonly { readonly duration: number; readonly ages: readonly number[] }[];
  readonly schedules: readonly Compared[];
  /** Decimal places for money. */
  readonly decimals: number;
}

/** Differences below this share of the sum insured are rounding, which a chart would blow up to fill its frame. */
const ROUNDING = 1e-11;

function calculationOf(policy: Policy, variables: Calculation['variables'], order: readonly string[]): Calculation {
  const netLevel = policy.netLevel?.rows ?? [];
  const { sumInsured } = variables.input;
  const schedules = policy.schedules.flatMap((schedule, index) => {
    if (!schedule?.rows) return [];
    const rows = schedule.rows.map((row, at) => {
      const difference = row.reserve - netLevel[at].reserve;
      return { ...row, difference: Math.abs(difference) < ROUNDING * sumInsured ? 0 : difference };
    });
    return { ...schedule, rows, input: variables.methods[index], style: lineStyle(order.indexOf(schedule.method.id)) };
  });
  return { variables, policy, moments: netLevel, schedules, decimals: decimalsFor(sumInsured) };
}

/** A mistake in one method's options costs that method alone. */
export function useCalculation(): { calculation?: Calculation; issues: Issue[]; freshness: Freshness } {
  const { methods } = useCatalog();
  const policy = readForm(readPolicy);
  const ticked = methods.filter(({ id }) => tickedIds().includes(id));
  const options = ticked.map((method) => readForm((read) => readMethod(read, method)));
  // Extrapolated reserves exist only at anniversaries.
  const step = policy.value?.basis.extrapolate ? 'YEAR' : chosen(STEP);
  const { data, variables, issues, freshness } = useQuery(
    CALCULATION,
    policy.value && {
      input: policy.value,
      methods: options.flatMap(({ value }) => value ?? []),
      step,
      interim: step === 'YEAR' ? 'EXACT' : chosen(INTERIM),
      language: apiLanguage.value,
    },
    (answer) => answer.policy?.netLevel?.rows,
  );
  const calculation = useMemo(() => {
    const order = methods.map(({ id }) => id);
    return data?.policy && variables ? calculationOf(data.policy, variables, order) : undefined;
  }, [data, variables, methods]);

  const refused = renamed(issues, (name) => name.replace(/^input\./, '').replace(/^methods\.\d+/, 'method'));
  return { calculation, freshness, issues: [...[policy, ...options].flatMap((part) => part.issues), ...refused] };
}
