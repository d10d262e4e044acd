import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { store, stored } from '../address.ts';
import { listFromCells } from '../numbers/list.ts';
import { Field, type Labeled } from './field.tsx';
import { doubtAbout, type NumberSetting, toStored, toTyped } from './number-setting.ts';

interface Props extends Labeled {
  readonly setting: NumberSetting;
  readonly placeholder?: string;
  /** A unit, or a control that chooses one. */
  readonly unit?: ComponentChildren;
}

/** On the way to 100.000 one types 100.0, which deserves no complaint until the typing stops. */
const PAUSE_MS = 700;

export function NumberField({ setting, placeholder, unit, ...labeled }: Props): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const [isTyping, setTyping] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setTyping(false), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  // A one-line field would turn the rows and the columns alike into spaces, and drop an empty cell.
  function pasteCells(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (!setting.isList || !/[\t\r\n]/.test(pasted.trimEnd())) return;
    event.preventDefault();
    setDraft(undefined);
    store(setting, toStored(setting, listFromCells(pasted)));
  }

  const value = stored(setting);
  const text = draft !== undefined && toStored(setting, draft) === value ? draft : toTyped(setting, value);
  const showsWords = text === '' && /\p{L}/u.test(placeholder ?? '');
  const shownUnit = !showsWords && (unit ?? (setting.notation === 'percent' && '%'));
  return (
    <Field name={setting.name} isQuiet={isTyping} warning={doubtAbout(setting, value)} {...labeled}>
      {(control) => (
        <div class="with-unit">
          <input
            {...control}
            type="text"
            // A phone's decimal pad has only its own locale's mark, which need not be the page's.
            inputMode={setting.notation === 'integer' && !setting.isList ? 'numeric' : 'text'}
            autocomplete="off"
            spellcheck={false}
            placeholder={placeholder}
            value={text}
            onInput={({ currentTarget }) => {
              setDraft(currentTarget.value);
              setTyping(true);
              store(setting, toStored(setting, currentTarget.value));
            }}
            onPaste={pasteCells}
            onBlur={() => setDraft(undefined)}
          />
          {typeof shownUnit === 'string' ? <span class="unit">{shownUnit}</span> : shownUnit}
        </div>
      )}
    </Field>
  );
}
