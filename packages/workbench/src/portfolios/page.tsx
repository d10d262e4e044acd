import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { stored } from '../address.ts';
import { useCatalog } from '../api/catalog.ts';
import { graphql } from '../api/graphql.ts';
import { useQuery } from '../api/use-query.ts';
import { Problems } from '../form/problems.tsx';
import { gridAsTsv } from '../grid/grid.ts';
import { GridView } from '../grid/grid-view.tsx';
import { Card } from '../layout/blocks.tsx';
import { usePaging } from '../layout/paging.tsx';
import { Content, Section, Sidebar } from '../layout/sidebar.tsx';
import { TokenPrompt } from '../layout/token-prompt.tsx';
import { dateAndTime } from '../numbers/format.ts';
import { type Draft, draftOf } from '../upload/draft.ts';
import { DropZone } from '../upload/drop-zone.tsx';
import { words } from '../words/language.ts';
import { PortfolioImport } from './import.tsx';
import { PortfolioView } from './portfolio.tsx';
import { PORTFOLIO, showPortfolio } from './selection.ts';

const PORTFOLIOS = graphql(`
  query Portfolios($after: String) {
    portfolios(first: 20, after: $after) {
      edges { node { id name policyCount createdAt } }
      pageInfo { hasNextPage endCursor }
    }
  }
`);

function Welcome({ onSample }: { onSample: (draft: Draft) => void }): JSX.Element {
  const { portfolios } = words();
  const [titles, ...rows] = portfolios.sample;
  const grid = { columns: titles.map((title) => ({ title })), rows };
  const trySample = (): void => onSample(draftOf({ text: gridAsTsv(grid, '.') }, portfolios.sampleName));
  return (
    <Card title={portfolios.welcome}>
      <p>{portfolios.welcomeHelp}</p>
      <GridView grid={grid} label={portfolios.sampleName} />
      <div class="actions">
        <button type="button" onClick={trySample}>
          {portfolios.trySample}
        </button>
      </div>
    </Card>
  );
}

function OpenPortfolios(): JSX.Element {
  const { portfolios } = words();
  const [after, pager] = usePaging();
  const { data, issues } = useQuery(PORTFOLIOS, { after });
  const [draft, setDraft] = useState<Draft>();
  const [shown, edges] = [stored(PORTFOLIO), data?.portfolios?.edges ?? []];

  function show(id?: string): void {
    setDraft(undefined);
    if (id) showPortfolio(id);
  }
  return (
    <div class="page">
      <Sidebar label={portfolios.edit} isNeeded={!shown}>
        <Section title={portfolios.add}>
          <DropZone
            formats={portfolios.formats}
            onFile={(file) => setDraft(draftOf({ file }))}
            onPaste={() => setDraft(draftOf({ text: '' }))}
          />
        </Section>
        {(edges.length > 0 || after) && (
          <Section title={portfolios.title}>
            <ul class="list">
              {edges.map(({ node: { id, name, policyCount, createdAt } }) => (
                <li key={id}>
                  <button type="button" aria-current={!draft && id === shown} onClick={() => show(id)}>
                    {name}
                    <span class="help">
                      {portfolios.policies(policyCount)} · {dateAndTime(createdAt)}
                    </span>
                  </button>
                </li>
              ))}
            </ul>
            {pager(data?.portfolios?.pageInfo)}
          </Section>
        )}
      </Sidebar>
      <Content>
        {!shown && <Problems issues={issues} />}
        {draft && <PortfolioImport key={draft.key} draft={draft} onClose={show} />}
        {!draft && (shown ? <PortfolioView key={shown} id={shown} /> : <Welcome onSample={setDraft} />)}
      </Content>
    </div>
  );
}

export function PortfoliosPage(): JSX.Element {
  if (useCatalog().access.storedData) return <OpenPortfolios />;
  return (
    <div class="content narrow">
      <Card title={words().portfolios.title}>
        <TokenPrompt />
      </Card>
    </div>
  );
}
