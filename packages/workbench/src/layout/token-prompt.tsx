import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { useCatalog } from '../api/catalog.ts';
import { keepToken, token } from '../api/token.ts';
import { words } from '../words/language.ts';

/** What an HTTP header can carry. Anything else would make every request fail. */
const SENDABLE = /^[\x20-\x7e\xa0-\xff]+$/;

/** Stands where stored data would, while it is closed: asks for the token, or says why no token will help. */
export function TokenPrompt(): JSX.Element | null {
  const { token: say } = words();
  const { access, isCurrent } = useCatalog();
  const id = useId();
  const [text, setText] = useState('');
  const [isUnsendable, setUnsendable] = useState(false);
  if (access.storedData) return null;
  if (!access.tokenRequired) return <p class="notice question">{say.forbidden}</p>;

  function unlock(): void {
    const isSendable = SENDABLE.test(text.trim());
    setUnsendable(!isSendable);
    if (isSendable) keepToken(text.trim());
  }
  const isWrong = isUnsendable || (token.value !== '' && isCurrent);
  return (
    <div class="stack token">
      <p>{say.needed}</p>
      <div class="field">
        <label for={id}>{say.label}</label>
        <div class="actions">
          <input
            id={id}
            type="password"
            autocomplete="off"
            aria-invalid={isWrong}
            aria-describedby={isWrong ? `${id}-error` : undefined}
            value={text}
            onInput={(event) => setText(event.currentTarget.value)}
            onKeyDown={({ key }) => key === 'Enter' && unlock()}
          />
          <button type="button" class="primary" onClick={unlock}>
            {say.unlock}
          </button>
        </div>
        {isWrong && (
          <p class="error" id={`${id}-error`} role="alert">
            {say.wrong}
          </p>
        )}
      </div>
    </div>
  );
}
