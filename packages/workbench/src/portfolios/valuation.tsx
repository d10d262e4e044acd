import { PLAN, POLICY_FIELDS } from '@cadangan/core/fields';
import type { ResultOf } from 'gql.tada';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { store } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { download, refetch } from '../api/client.ts';
import { graphql } from '../api/graphql.ts';
import { useMutation } from '../api/use-mutation.ts';
import { useQuery } from '../api/use-query.ts';
import { useSubscription } from '../api/use-subscription.ts';
import { choiceNames, labelOf } from '../form/declared.ts';
import { Problems } from '../form/problems.tsx';
import { GridView } from '../grid/grid-view.tsx';
import { ActionButton } from '../layout/action-button.tsx';
import { Anchor, seek } from '../layout/anchor.tsx';
import { Card, Figures } from '../layout/blocks.tsx';
import { fixed, longDate, percentage } from '../numbers/format.ts';
import { saveFile } from '../save.ts';
import { apiLanguage, words } from '../words/language.ts';
import { PolicyResults } from './results.tsx';
import { VALUATION } from './selection.ts';
import { SETTINGS, settingsText } from './settings.ts';

const OUTCOME = graphql(
  `
  query Outcome($id: ID!, $language: Language!) {
    valuation(id: $id) {
      date
      state
      totalReserve
      failedCount
      portfolio { rejectedCount }
      byPlan { plan policyCount sumInsured reserve }
      byState { state policyCount }
      csv: download(format: CSV)
      xlsx: download(format: XLSX)
      error { message(language: $language) }
      ...Settings
    }
  }
`,
  [SETTINGS],
);

const PROGRESS = graphql(`
  subscription Progress($id: ID!, $language: Language!) {
    valuation(id: $id) { state progress error { message(language: $language) } }
  }
`);

const CANCEL = graphql(`
  mutation Cancel($id: ID!) { cancelValuation(id: $id) { state } }
`);

type Outcome = NonNullable<ResultOf<typeof OUTCOME>['valuation']>;

const hasEnded = (state: Outcome['state']): boolean => state !== 'QUEUED' && state !== 'RUNNING';

export function showValuation(id: string): void {
  store(VALUATION, id);
  seek(VALUATION.name);
}

function Progress({ id }: { id: string }): JSX.Element {
  const { valuation } = words();
  const { data, issues } = useSubscription(PROGRESS, { id, language: apiLanguage.value });
  const cancellation = useMutation(CANCEL);
  const { state = 'QUEUED', progress = 0, error } = data?.valuation ?? {};
  useEffect(() => {
    if (hasEnded(state)) refetch();
  }, [state]);
  return (
    <>
      <div class="progress">
        <span role="status">{valuation.states[state]}</span>
        <progress aria-label={valuation.progress} value={progress} />
        <span>{percentage(Math.floor(progress * 100) / 100)}</span>
        <button type="button" disabled={cancellation.isBusy} onClick={() => cancellation.run({ id })}>
          {valuation.stop}
        </button>
      </div>
      {error && <p class="notice question">{error.message}</p>}
      <Problems issues={[...issues, ...cancellation.issues]} />
    </>
  );
}

function Totals({ outcome, total }: { outcome: Outcome; total: number }): JSX.Element {
  const { valuation } = words();
  const { byPlan, byState, failedCount, portfolio } = outcome;
  const counts = byState
    .filter(({ policyCount }) => policyCount > 0)
    .map(({ state, policyCount }) => [valuation.policyStates[state], fixed(policyCount, 0)] as const);
  const grid = {
    columns: [
      { title: labelOf(POLICY_FIELDS.plan) },
      { title: valuation.policyCount, decimals: 0 },
      { title: labelOf(POLICY_FIELDS.sumInsured), decimals: 2 },
      { title: valuation.reserve, decimals: 2 },
    ],
    rows: byPlan.map(({ plan, policyCount, sumInsured, reserve }) => [
      choiceNames(PLAN)[plan],
      policyCount,
      sumInsured,
      reserve,
    ]),
  };
  return (
    <>
      <Figures figures={[[valuation.total, fixed(total, 2)], ...counts]} />
      {failedCount > 0 && <p class="notice question">{valuation.failed(failedCount)}</p>}
      {portfolio.rejectedCount > 0 && <p class="notice question">{valuation.rejected(portfolio.rejectedCount)}</p>}
      {byPlan.length > 0 && <GridView grid={grid} label={valuation.byPlan} />}
    </>
  );
}

function Downloads({ outcome: { xlsx, csv } }: { outcome: Outcome }): JSX.Element {
  const button = (format: string, path: string): JSX.Element => (
    <ActionButton action={async () => saveFile(...(await download(path)))}>
      {words().valuation.download(format)}
    </ActionButton>
  );
  return (
    <div class="actions">
      {xlsx && button('XLSX', xlsx)}
      {csv && button('CSV', csv)}
    </div>
  );
}

export function ValuationView({ id }: { id: string }): JSX.Element {
  const { valuation } = words();
  const catalog = useCatalog();
  const { data, issues } = useQuery(OUTCOME, { id, language: apiLanguage.value });
  const outcome = data?.valuation;
  if (!outcome) {
    return data && issues.length === 0 ? <p class="card empty">{valuation.unknown}</p> : <Problems issues={issues} />;
  }
  const { date, state, totalReserve, error } = outcome;
  return (
    <Anchor name={VALUATION.name}>
      <Card title={valuation.at(longDate(date))} tools={<Downloads outcome={outcome} />}>
        <p class="help">{settingsText(outcome, catalog)}</p>
        <Problems issues={issues} />
        {!hasEnded(state) && <Progress id={id} />}
        {state === 'CANCELED' && <p class="notice question">{valuation.canceled}</p>}
        {state === 'FAILED' && <p class="notice problem">{error?.message ?? valuation.states.FAILED}</p>}
        {totalReserve !== null && <Totals outcome={outcome} total={totalReserve} />}
      </Card>
      {state === 'DONE' && <PolicyResults id={id} />}
    </Anchor>
  );
}
