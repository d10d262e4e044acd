import type { JSX } from 'preact';
import { addressWith, chosen, store } from '../address.ts';
import { keepToken, token } from '../api/token.ts';
import { HAS_SERVER } from '../edition.ts';
import { LANGUAGE, type Language, language, words } from '../words/language.ts';
import logo from './logo.svg';
import { PAGE } from './pages.ts';
import { ThemeSwitch } from './theme.tsx';

const LANGUAGES: [Language, string][] = [
  ['en', 'English'],
  ['id', 'Indonesia'],
];

export function Header({ onOpen }: { onOpen: (page: (typeof PAGE.values)[number]) => void }): JSX.Element {
  const { app } = words();
  return (
    <header class="masthead">
      <span class="brand">
        <img src={logo} alt="" width={26} height={26} />
        cadangan
      </span>
      <nav>
        {PAGE.values.map((page) => (
          <a
            key={page}
            href={addressWith(PAGE, page)}
            aria-current={page === chosen(PAGE) ? 'page' : undefined}
            onClick={(event) => {
              if (event.ctrlKey || event.metaKey || event.shiftKey) return;
              event.preventDefault();
              onOpen(page);
            }}
          >
            {app.pages[page]}
          </a>
        ))}
        {HAS_SERVER && (
          <>
            <a href="graphql">API</a>
            <a href="cadangan.html" download title={app.oneFileHelp}>
              {app.oneFile}
            </a>
          </>
        )}
      </nav>
      {token.value && (
        <button type="button" class="link" onClick={() => keepToken('')}>
          {words().token.forget}
        </button>
      )}
      <ThemeSwitch />
      <div class="segments" role="radiogroup" aria-label={app.language}>
        {LANGUAGES.map(([code, name]) => (
          <label key={code} lang={code}>
            <input type="radio" name="lang" checked={language.value === code} onChange={() => store(LANGUAGE, code)} />
            <span>{name}</span>
          </label>
        ))}
      </div>
    </header>
  );
}
