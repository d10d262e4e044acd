// One policy of a valuation: its row, its schedule and its working, exactly as it was valued.
import { FREQUENCY, PLAN, SEX } from '@cadangan/core/fields';
import type { JSX } from 'preact';
import { type Setting, stored } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { graphql, type Input } from '../api/graphql.ts';
import { useQuery } from '../api/use-query.ts';
import { choiceNames } from '../form/declared.ts';
import { Problems } from '../form/problems.tsx';
import { ExportButtons } from '../grid/export-buttons.tsx';
import type { Grid } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Anchor } from '../layout/anchor.tsx';
import { Card, Figures, Notes } from '../layout/blocks.tsx';
import { fixed, longDate, significant } from '../numbers/format.ts';
import { apiLanguage, words } from '../words/language.ts';
import { WorkingLines } from '../working/lines.tsx';
import type { SettingsFile } from './assumptions.ts';
import { changedOptions } from './settings.ts';

const POLICY = graphql(`
  query ValuedPolicy($id: ID!, $policyId: String!, $language: Language!) {
    valuation(id: $id) {
      settings
      results(policyId: $policyId, first: 1) {
        edges { node {
          state duration reserve
          error { message(language: $language) }
          policy { product plan sumInsured currency count grossPremium issueDate term premiumTerm premiumFrequency lives { age sex } }
          schedule {
            method { id name }
            options
            notes { warning message(language: $language) }
            rows { duration reserve valuationPremium pvBenefits pvPremiums }
          }
        } }
      }
    }
  }
`);

const WORKING = graphql(`
  query ValuedWorking($id: ID!, $policyId: String!, $at: Float!, $interim: Interim!, $language: Language!) {
    valuation(id: $id) {
      results(policyId: $policyId, first: 1) {
        edges { node { schedule {
          workings(at: $at, interim: $interim) { label(language: $language) symbol formula substitution value }
        } } }
      }
    }
  }
`);

export const EXPLAINED: Setting = { name: 'results.explained', initial: '' };

const QUANTITIES = ['reserve', 'valuationPremium', 'pvBenefits', 'pvPremiums'] as const;

export function Explanation({ id, interim }: { id: string; interim: Input<'Interim'> }): JSX.Element | null {
  const { valuation, calculate, schedule: scheduleWords, upload, files } = words();
  const catalog = useCatalog();
  const asked = { id, policyId: stored(EXPLAINED), language: apiLanguage.value };
  const query = useQuery(POLICY, asked);
  const result = query.freshness === 'current' ? query.data?.valuation?.results?.edges[0]?.node : undefined;
  const working = useQuery(WORKING, result?.duration == null ? null : { ...asked, at: result.duration, interim });
  if (!result) return <Problems issues={query.issues} />;

  const { policy, schedule, state, duration, reserve, error } = result;
  const lines = working.freshness === 'current' && working.data?.valuation?.results?.edges[0]?.node.schedule?.workings;
  const money = (amount: number): string => [policy.currency, significant(amount, 15)].filter(Boolean).join(' ');
  const options = catalog.methods.find((method) => method.id === schedule?.method.id)?.options ?? [];
  const facts = [
    policy.product,
    calculate.headline(choiceNames(PLAN)[policy.plan], money(policy.sumInsured), policy.term),
    ...policy.lives.map(({ age, sex }) =>
      sex ? calculate.life(choiceNames(SEX)[sex], age) : `${scheduleWords.age} ${age}`,
    ),
    `${upload.fields.issueDate}: ${longDate(policy.issueDate)}`,
    choiceNames(FREQUENCY)[policy.premiumFrequency],
    policy.premiumTerm !== null && `${upload.fields.premiumTerm}: ${policy.premiumTerm}`,
    policy.grossPremium !== null && `${upload.fields.grossPremium}: ${money(policy.grossPremium)}`,
    policy.count !== 1 && `${upload.fields.count}: ${significant(policy.count, 15)}`,
    schedule?.method.name,
    ...changedOptions(schedule?.options ?? {}, options, catalog),
  ];
  const { exchangeRates } = (query.data?.valuation?.settings ?? {}) as SettingsFile;
  const rate = exchangeRates?.find(({ currency }) => currency === policy.currency)?.rate ?? 1;
  const scaling = [
    rate !== 1 &&
      valuation.converted(
        `${money(policy.sumInsured)} × ${significant(rate, 15)} = ${fixed(rate * policy.sumInsured, 2)}`,
      ),
    policy.count !== 1 && valuation.forOne(significant(policy.count, 15)),
  ].flatMap((message) => (message && schedule ? { message } : []));
  const grid: Grid = {
    columns: [
      { title: scheduleWords.year, decimals: 0 },
      ...QUANTITIES.map((name) => ({ title: scheduleWords.quantities[name], decimals: 2 })),
    ],
    rows: schedule?.rows?.map((row) => [row.duration, ...QUANTITIES.map((name) => row[name])]) ?? [],
  };
  const title = valuation.policy(asked.policyId);
  return (
    <Anchor name={EXPLAINED.name}>
      <Card title={title} tools={schedule && <ExportButtons grid={grid} fileName={files.schedule} />}>
        <p class="help">{facts.filter(Boolean).join(' · ')}</p>
        <Problems issues={[...query.issues, ...working.issues]} />
        {duration === null || reserve === null ? (
          <p class="notice question">{error?.message ?? valuation.policyStates[state]}</p>
        ) : (
          <Figures
            figures={[
              [valuation.reserve, fixed(reserve, 2)],
              [valuation.duration, fixed(duration, 4)],
            ]}
          />
        )}
        <Notes notes={[...scaling, ...(schedule?.notes ?? [])]} />
        {lines && <WorkingLines lines={lines} />}
        {schedule && <GridView grid={grid} label={title} />}
      </Card>
    </Anchor>
  );
}
