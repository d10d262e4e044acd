// Any two valuations side by side, for a month's movement or the effect of an assumption.
import type { JSX } from 'preact';
import { choiceSetting, chosen } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { graphql } from '../api/graphql.ts';
import { useQuery } from '../api/use-query.ts';
import { SelectField } from '../form/choice-fields.tsx';
import { ExportButtons } from '../grid/export-buttons.tsx';
import type { Grid } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Card, Notes } from '../layout/blocks.tsx';
import { usePaging } from '../layout/paging.tsx';
import { dateAndTime, longDate } from '../numbers/format.ts';
import { apiLanguage, words } from '../words/language.ts';
import { productName, SETTINGS, settingsText } from './settings.ts';

const VALUATIONS = graphql(`
  query AllValuations($after: String) {
    valuations(first: 100, after: $after) {
      edges { node { id date state createdAt portfolio { name } } }
      pageInfo { hasNextPage endCursor }
    }
  }
`);

const SIDE = graphql(
  `
  query Side($id: ID!, $language: Language!) {
    valuation(id: $id) {
      totalReserve
      byProduct { product policyCount reserve }
      notes { warning message(language: $language) }
      ...Settings
    }
  }
`,
  [SETTINGS],
);

/** Products match from one file to the next as they do within one: whatever their case and spacing. */
const keyOf = (product: string): string => product.replace(/[\s_]/g, '').toLowerCase();

function Sides({ ids }: { ids: readonly [string, string] }): JSX.Element | null {
  const { valuation, files } = words();
  const catalog = useCatalog();
  const language = apiLanguage.value;
  const [one, other] = [useQuery(SIDE, { id: ids[0], language }), useQuery(SIDE, { id: ids[1], language })];
  const sides = [one, other].flatMap(({ data, freshness }) => (freshness === 'current' && data?.valuation) || []);
  if (sides.length < 2) return null;

  const products = new Map(sides.flatMap(({ byProduct }) => byProduct.map(({ product }) => [keyOf(product), product])));
  const rowOf = (name: string, [a, b]: number[], counts: number[]): Grid['rows'][number] => [
    name,
    ...counts,
    a,
    b,
    b - a,
  ];
  const rows = [...products].map(([key, name]) => {
    const totals = sides.map(({ byProduct }) => byProduct.find(({ product }) => keyOf(product) === key));
    return rowOf(
      productName(name),
      totals.map((total) => total?.reserve ?? 0),
      totals.map((total) => total?.policyCount ?? 0),
    );
  });
  const counts = sides.map(({ byProduct }) => byProduct.reduce((sum, { policyCount }) => sum + policyCount, 0));
  const grid: Grid = {
    columns: [
      { title: valuation.product },
      ...['A', 'B'].map((side) => ({ title: `${valuation.policyCount} ${side}`, decimals: 0 })),
      ...[`${valuation.reserve} A`, `${valuation.reserve} B`, 'B − A'].map((title) => ({ title, decimals: 2 })),
    ],
    rows: [
      ...rows,
      rowOf(
        valuation.total,
        sides.map(({ totalReserve }) => totalReserve ?? 0),
        counts,
      ),
    ],
  };
  return (
    <>
      <GridView grid={grid} label={valuation.compare} flagged={rows.length} />
      {sides.map((side, at) => (
        <p key={'AB'[at]} class="help">
          {'AB'[at]}: {settingsText(side, catalog)}
        </p>
      ))}
      <Notes
        notes={sides.flatMap(({ notes }, at) =>
          notes.filter(({ warning }) => warning).map((note) => ({ ...note, about: 'AB'[at] })),
        )}
      />
      <ExportButtons grid={grid} fileName={files.comparison} />
    </>
  );
}

export function Comparison(): JSX.Element | null {
  const { valuation } = words();
  const [after, pager] = usePaging();
  const page = useQuery(VALUATIONS, { after }).data?.valuations;
  const done = page?.edges.map(({ node }) => node).filter(({ state }) => state === 'DONE') ?? [];
  if (done.length < 2) return pager(page?.pageInfo);
  const names = Object.fromEntries(
    done.map(({ id, date, portfolio, createdAt }) => [
      id,
      `${portfolio.name} · ${longDate(date)} (${dateAndTime(createdAt)})`,
    ]),
  );
  // The last two, the earlier first.
  const [a, b] = [
    choiceSetting('compare.a', Object.keys(names), done[1].id),
    choiceSetting('compare.b', Object.keys(names)),
  ];
  return (
    <Card title={valuation.compare} tools={pager(page?.pageInfo)}>
      <div class="columns">
        <SelectField setting={a} label="A" names={names} />
        <SelectField setting={b} label="B" names={names} />
      </div>
      <Sides ids={[chosen(a), chosen(b)]} />
    </Card>
  );
}
