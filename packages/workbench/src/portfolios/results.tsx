import type { JSX } from 'preact';
import { choiceSetting, chosen, type Setting, store, stored } from '../address.ts';
import { graphql, type Input } from '../api/graphql.ts';
import { useQuery } from '../api/use-query.ts';
import { SelectField } from '../form/choice-fields.tsx';
import { Problems } from '../form/problems.tsx';
import { TextField } from '../form/text-field.tsx';
import type { GridColumn } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { seek } from '../layout/anchor.tsx';
import { Card } from '../layout/blocks.tsx';
import { usePaging } from '../layout/paging.tsx';
import { apiLanguage, words } from '../words/language.ts';
import { EXPLAINED, Explanation } from './explanation.tsx';
import { productName } from './settings.ts';

const RESULTS = graphql(`
  query Results($id: ID!, $after: String, $state: PolicyState, $policyId: String, $language: Language!) {
    valuation(id: $id) {
      results(after: $after, state: $state, policyId: $policyId) {
        edges { node { policyId state duration reserve policy { product plan } error { message(language: $language) } } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

const STATE = choiceSetting('results.state', ['', 'IN_FORCE', 'FAILED', 'TERMINATED', 'NOT_STARTED', 'EXPIRED']);
const SOUGHT: Setting = { name: 'results.policyId', initial: '' };

function ResultList({
  id,
  state,
  policyId,
}: {
  id: string;
  state?: Input<'PolicyState'>;
  policyId?: string;
}): JSX.Element {
  const { valuation, portfolios } = words();
  const [after, pager] = usePaging();
  const { data, issues } = useQuery(RESULTS, { id, after, state, policyId, language: apiLanguage.value });
  const results = data?.valuation?.results;
  const nodes = results?.edges.map(({ node }) => node) ?? [];
  const hasErrors = nodes.some(({ error }) => error);
  const columns: GridColumn[] = [
    { title: portfolios.policyId },
    { title: valuation.state },
    { title: valuation.duration, decimals: 4 },
    { title: valuation.reserve, decimals: 2 },
    { title: valuation.product },
    ...(hasErrors ? [{ title: portfolios.cause, isProse: true }] : []),
  ];
  const rows = nodes.map(({ policyId, state, duration, reserve, policy, error }) => [
    ...[policyId, valuation.policyStates[state], duration, reserve, productName(policy.product ?? policy.plan)],
    ...(hasErrors ? [error?.message ?? null] : []),
  ]);
  const choice = {
    chosen: nodes.findIndex((node) => node.policyId === stored(EXPLAINED)),
    labelOf: (row: number) => valuation.explain(nodes[row].policyId),
    onChoose(row: number) {
      store(EXPLAINED, nodes[row].policyId);
      seek(EXPLAINED.name);
    },
  };
  return (
    <>
      <Problems issues={issues} />
      {results && nodes.length === 0 ? (
        <p class="empty">{valuation.noResults}</p>
      ) : (
        <GridView key={nodes[0]?.policyId} grid={{ columns, rows }} label={valuation.results} choice={choice} />
      )}
      {pager(results?.pageInfo)}
    </>
  );
}

export function PolicyResults({ id, interim }: { id: string; interim: Input<'Interim'> }): JSX.Element {
  const { valuation } = words();
  const [state, policyId] = [chosen(STATE) || undefined, stored(SOUGHT).trim() || undefined];
  const tools = (
    <div class="toolbar">
      <TextField
        name={SOUGHT.name}
        label={valuation.find}
        value={stored(SOUGHT)}
        onInput={(text) => store(SOUGHT, text)}
      />
      <SelectField
        setting={STATE}
        label={valuation.state}
        names={{ '': valuation.allStates, ...valuation.policyStates }}
      />
    </div>
  );
  return (
    <>
      <Card title={valuation.results} tools={tools}>
        <ResultList key={`${state} ${policyId}`} id={id} state={state} policyId={policyId} />
        <p class="help">{valuation.resultsHelp}</p>
      </Card>
      {stored(EXPLAINED) && <Explanation id={id} interim={interim} />}
    </>
  );
}
