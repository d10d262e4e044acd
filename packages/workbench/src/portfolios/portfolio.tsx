import type { JSX } from 'preact';
import { stored } from '../address.ts';
import { graphql } from '../api/graphql.ts';
import { useMutation } from '../api/use-mutation.ts';
import { useQuery } from '../api/use-query.ts';
import { Problems } from '../form/problems.tsx';
import { GridView } from '../grid/grid-view.tsx';
import { Card, Heading, HowRead } from '../layout/blocks.tsx';
import { DeleteButton } from '../layout/delete-button.tsx';
import { usePaging } from '../layout/paging.tsx';
import { dateAndTime } from '../numbers/format.ts';
import { apiLanguage, words } from '../words/language.ts';
import { Comparison } from './comparison.tsx';
import { DownloadButton } from './download-button.tsx';
import { History } from './history.tsx';
import { showPortfolio, VALUATION } from './selection.ts';
import { ValuationView } from './valuation.tsx';
import { ValuationForm } from './valuation-form.tsx';

const PORTFOLIO = graphql(`
  query Portfolio($id: ID!, $after: String, $language: Language!) {
    portfolio(id: $id) {
      name
      createdAt
      policyCount
      rejectedCount
      source
      currencies
      products { name plans }
      rejectedXlsx: rejectedDownload(format: XLSX, language: $language)
      notes { warning message(language: $language) }
      rejected(after: $after) {
        edges { node { row policyId column error { message(language: $language) } } }
        pageInfo { hasNextPage endCursor }
      }
    }
  }
`);

const DELETE_PORTFOLIO = graphql(`
  mutation DeletePortfolio($id: ID!) { deletePortfolio(id: $id) }
`);

export function PortfolioView({ id }: { id: string }): JSX.Element | null {
  const { portfolios } = words();
  const [after, pager] = usePaging();
  const { data, issues } = useQuery(PORTFOLIO, { id, after, language: apiLanguage.value });
  const deletion = useMutation(DELETE_PORTFOLIO);
  if (!data?.portfolio) {
    return data && issues.length === 0 ? <p class="card empty">{portfolios.unknown}</p> : <Problems issues={issues} />;
  }

  const { name, createdAt, policyCount, rejectedCount, notes, rejected, rejectedXlsx, products, currencies, source } =
    data.portfolio;
  const badRows = {
    columns: [
      { title: portfolios.row, decimals: 0 },
      { title: portfolios.policyId },
      { title: portfolios.column },
      { title: portfolios.cause, isProse: true },
    ],
    rows: rejected?.edges.map(({ node }) => [node.row, node.policyId, node.column, node.error.message]) ?? [],
  };
  async function remove(): Promise<void> {
    if (await deletion.run({ id })) showPortfolio('');
  }
  const valuation = stored(VALUATION);
  return (
    <>
      <Heading title={name} facts={[portfolios.policies(policyCount), portfolios.imported(dateAndTime(createdAt))]}>
        <DeleteButton question={portfolios.confirmDelete(name)} onDelete={remove} />
      </Heading>
      <Problems issues={[...issues, ...deletion.issues]} />
      <HowRead notes={notes} />
      {rejectedCount > 0 && (
        <Card
          title={portfolios.rejected(rejectedCount)}
          tools={
            <div class="actions">
              {pager(rejected?.pageInfo)}
              <DownloadButton format="XLSX" path={rejectedXlsx} />
            </div>
          }
        >
          <p class="notice question">{portfolios.rejectedHelp}</p>
          <GridView grid={badRows} label={portfolios.rejected(rejectedCount)} />
        </Card>
      )}
      <ValuationForm portfolio={id} products={products} currencies={currencies} source={source as object} />
      {valuation && <ValuationView key={valuation} id={valuation} />}
      <History portfolio={id} />
      <Comparison />
    </>
  );
}
