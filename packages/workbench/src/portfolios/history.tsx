import type { JSX } from 'preact';
import { stored } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { graphql } from '../api/graphql.ts';
import { useQuery } from '../api/use-query.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Card } from '../layout/blocks.tsx';
import { usePaging } from '../layout/paging.tsx';
import { longDate } from '../numbers/format.ts';
import { words } from '../words/language.ts';
import { VALUATION } from './selection.ts';
import { SETTINGS, settingsText } from './settings.ts';
import { showValuation } from './valuation.tsx';

const HISTORY = graphql(
  `
  query History($portfolio: ID!, $after: String) {
    portfolio(id: $portfolio) {
      valuations(first: 20, after: $after) {
        edges { node { id date state totalReserve failedCount ...Settings } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`,
  [SETTINGS],
);

/** A portfolio's valuations, side by side. */
export function History({ portfolio }: { portfolio: string }): JSX.Element | null {
  const { valuation, basis } = words();
  const catalog = useCatalog();
  const [after, pager] = usePaging();
  const valuations = useQuery(HISTORY, { portfolio, after }).data?.portfolio?.valuations;
  if (!valuations?.edges.length) return null;

  const nodes = valuations.edges.map(({ node }) => node);
  const grid = {
    columns: [
      { title: valuation.date },
      { title: basis.title, isProse: true },
      { title: valuation.state },
      { title: valuation.policyStates.FAILED, decimals: 0 },
      { title: valuation.total, decimals: 2 },
    ],
    rows: nodes.map((node) => [
      longDate(node.date),
      settingsText(node, catalog, true),
      valuation.states[node.state],
      node.failedCount,
      node.totalReserve,
    ]),
  };
  const choice = {
    chosen: nodes.findIndex(({ id }) => id === stored(VALUATION)),
    onChoose: (row: number) => showValuation(nodes[row].id),
  };
  return (
    <Card title={valuation.history} tools={pager(valuations.pageInfo)}>
      <GridView grid={grid} label={valuation.history} choice={choice} />
    </Card>
  );
}
