// Buttons that lengthen and shorten a list of the form, such as the lives.
import { batch } from '@preact/signals';
import type { JSX } from 'preact';
import { type ChoiceSetting, chosen, removeItem, store } from '../address.ts';
import { fieldId } from './placement.ts';

interface Props {
  readonly count: ChoiceSetting;
  readonly label: string;
}

const addButtonId = ({ name }: ChoiceSetting): string => `add-${name}`;

/** A button that is pressed may go, and the focus with it. This moves it once the form has been drawn again. */
function focusSoon(selector: string): void {
  setTimeout(() => document.querySelector<HTMLElement>(selector)?.focus());
}

export function AddButton({ count, label, onAdd }: Props & { onAdd?: (index: number) => void }): JSX.Element | null {
  const index = Number(chosen(count));
  if (!count.values.includes(String(index + 1))) return null;
  const add = (): void => {
    store(count, String(index + 1));
    onAdd?.(index);
    focusSoon(`[id^="${fieldId(`${count.name}.${index}.`)}"]`);
  };
  return (
    <button type="button" id={addButtonId(count)} class="link wide" onClick={() => batch(add)}>
      <span aria-hidden="true">+ </span>
      {label}
    </button>
  );
}

export function RemoveButton({ count, label, index }: Props & { index: number }): JSX.Element {
  const remove = (): void => {
    removeItem(count.name, index);
    store(count, String(Number(chosen(count)) - 1));
    focusSoon(`[id="${addButtonId(count)}"]`);
  };
  return (
    <button type="button" class="link wide remove" onClick={() => batch(remove)}>
      {label}
    </button>
  );
}
