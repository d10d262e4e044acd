import type { JSX } from 'preact';
import { graphql } from '../api/graphql.ts';
import { useQuery } from '../api/use-query.ts';
import { Problems } from '../form/problems.tsx';
import type { GridColumn } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Card } from '../layout/blocks.tsx';
import { usePaging } from '../layout/paging.tsx';
import { apiLanguage, words } from '../words/language.ts';

const RESULTS = graphql(`
  query Results($id: ID!, $after: String, $language: Language!) {
    valuation(id: $id) {
      results(after: $after) {
        edges { node { policyId state duration reserve error { message(language: $language) } } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

export function PolicyResults({ id }: { id: string }): JSX.Element {
  const { valuation, portfolios } = words();
  const [after, pager] = usePaging();
  const { data, issues } = useQuery(RESULTS, { id, after, language: apiLanguage.value });
  const results = data?.valuation?.results;
  const nodes = results?.edges.map(({ node }) => node) ?? [];
  const hasErrors = nodes.some(({ error }) => error);
  const columns: GridColumn[] = [
    { title: portfolios.policyId },
    { title: valuation.state },
    { title: valuation.duration, decimals: 4 },
    { title: valuation.reserve, decimals: 2 },
    ...(hasErrors ? [{ title: portfolios.cause, isProse: true }] : []),
  ];
  const rows = nodes.map(({ policyId, state, duration, reserve, error }) => [
    ...[policyId, valuation.policyStates[state], duration, reserve],
    ...(hasErrors ? [error?.message ?? null] : []),
  ]);
  return (
    <Card title={valuation.results} tools={pager(results?.pageInfo)}>
      <Problems issues={issues} />
      <GridView key={nodes[0]?.policyId} grid={{ columns, rows }} label={valuation.results} />
    </Card>
  );
}
