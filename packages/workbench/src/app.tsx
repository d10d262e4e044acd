import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { chosen, navigate, stored } from './address.ts';
import { CatalogContext, useCatalogQuery } from './api/catalog.ts';
import { CalculatePage } from './calculate/page.tsx';
import { Problems } from './form/problems.tsx';
import { Header } from './layout/header.tsx';
import { PAGE } from './layout/pages.ts';
import { PortfoliosPage } from './portfolios/page.tsx';
import { TablesPage } from './tables/page.tsx';
import { showTableInUse, TABLE } from './tables/study.ts';
import { language, words } from './words/language.ts';

const PAGES = { calculate: CalculatePage, tables: TablesPage, portfolios: PortfoliosPage };

export function App(): JSX.Element {
  const { catalog, issues } = useCatalogQuery();
  const { app } = words();
  const page = chosen(PAGE);
  const Page = PAGES[page];
  useLayoutEffect(() => {
    document.documentElement.lang = language.value;
    document.title = `${app.pages[page]} · cadangan`;
  }, [app, page]);
  // Tables opens on the table in use, unless a link or the Back button names another.
  useLayoutEffect(() => {
    if (chosen(PAGE) === 'tables' && stored(TABLE) === TABLE.initial) showTableInUse();
  }, []);
  function open(next: typeof page): void {
    navigate(PAGE, next);
    if (next === 'tables' && page !== next) showTableInUse();
  }

  return (
    <>
      <Header onOpen={open} />
      <main>
        <h1 class="unseen">{app.pages[page]}</h1>
        {catalog ? (
          <CatalogContext.Provider value={catalog}>
            <Page />
          </CatalogContext.Provider>
        ) : (
          <div class="content">
            {issues.length > 0 ? <Problems issues={issues} /> : <p class="help">{app.loading}</p>}
          </div>
        )}
      </main>
    </>
  );
}
