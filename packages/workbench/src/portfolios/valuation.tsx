import { type ResultOf, readFragment } from 'gql.tada';
import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { chosen, flagSetting, store } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { refetch } from '../api/client.ts';
import { graphql } from '../api/graphql.ts';
import { useMutation } from '../api/use-mutation.ts';
import { useQuery } from '../api/use-query.ts';
import { useSubscription } from '../api/use-subscription.ts';
import { FlagField } from '../form/choice-fields.tsx';
import { Problems } from '../form/problems.tsx';
import { ActionButton } from '../layout/action-button.tsx';
import { Anchor, seek } from '../layout/anchor.tsx';
import { Card } from '../layout/blocks.tsx';
import { DeleteButton } from '../layout/delete-button.tsx';
import { longDate, percentage } from '../numbers/format.ts';
import { apiLanguage, words } from '../words/language.ts';
import { DownloadButton } from './download-button.tsx';
import { PolicyResults } from './results.tsx';
import { VALUATION } from './selection.ts';
import { SETTINGS, settingsText } from './settings.ts';
import { saveSettings } from './settings-file.tsx';
import { CashFlows, TOTALS, Totals } from './totals.tsx';

const OUTCOME = graphql(
  `
  query Outcome($id: ID!, $detail: Boolean!, $language: Language!) {
    valuation(id: $id) {
      date
      state
      settings
      csv: download(format: CSV, detail: $detail, language: $language)
      xlsx: download(format: XLSX, detail: $detail, language: $language)
      ...Totals
      error { message(language: $language) }
      ...Settings
    }
  }
`,
  [SETTINGS, TOTALS],
);

const PROGRESS = graphql(`
  subscription Progress($id: ID!, $language: Language!) {
    valuation(id: $id) { state progress error { message(language: $language) } }
  }
`);

const CANCEL = graphql(`
  mutation Cancel($id: ID!) { cancelValuation(id: $id) { state } }
`);

const DELETE = graphql(`
  mutation DeleteValuation($id: ID!) { deleteValuation(id: $id) }
`);

const DETAIL = flagSetting('detail', true);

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

export function ValuationView({ id }: { id: string }): JSX.Element {
  const { valuation } = words();
  const catalog = useCatalog();
  const { data, issues } = useQuery(OUTCOME, { id, detail: chosen(DETAIL) === 'true', language: apiLanguage.value });
  const deletion = useMutation(DELETE);
  const outcome = data?.valuation;
  if (!outcome) {
    return data && issues.length === 0 ? <p class="card empty">{valuation.unknown}</p> : <Problems issues={issues} />;
  }
  const { date, state, error, xlsx, csv } = outcome;
  async function remove(): Promise<void> {
    if (await deletion.run({ id })) store(VALUATION, '');
  }
  const tools = (
    <div class="actions">
      {state === 'DONE' && <FlagField setting={DETAIL} label={valuation.detail} />}
      <DownloadButton format="XLSX" path={xlsx} />
      <DownloadButton format="CSV" path={csv} />
      <ActionButton action={() => saveSettings(outcome.settings as object)}>{valuation.saveThese}</ActionButton>
      <DeleteButton label={valuation.delete} question={valuation.confirmDelete(longDate(date))} onDelete={remove} />
    </div>
  );
  return (
    <Anchor name={VALUATION.name}>
      <Card title={valuation.at(longDate(date))} tools={tools}>
        <p class="help">{settingsText(outcome, catalog)}</p>
        <Problems issues={[...issues, ...deletion.issues]} />
        {!hasEnded(state) && <Progress id={id} />}
        {state === 'CANCELED' && <p class="notice question">{valuation.canceled}</p>}
        {state === 'FAILED' && <p class="notice problem">{error?.message ?? valuation.states.FAILED}</p>}
        <Totals of={outcome} />
      </Card>
      <CashFlows of={outcome} />
      {state === 'DONE' && <PolicyResults id={id} interim={readFragment(SETTINGS, outcome).interim} />}
    </Anchor>
  );
}
