// Buttons that lengthen and shorten a list of the form, such as the lives.
import { batch } from '@preact/signals';
import type { JSX } from 'preact';
import { type ChoiceSetting, chosen, removeItem, store } from '../address.ts';

interface Props {
  readonly count: ChoiceSetting;
  readonly label: string;
}

export function AddButton({ count, label }: Props): JSX.Element | null {
  const next = String(Number(chosen(count)) + 1);
  if (!count.values.includes(next)) return null;
  return (
    <button type="button" class="link wide" onClick={() => store(count, next)}>
      <span aria-hidden="true">+ </span>
      {label}
    </button>
  );
}

export function RemoveButton({ count, label, index }: Props & { index: number }): JSX.Element {
  const remove = (): void => {
    removeItem(count.name, index);
    store(count, String(Number(chosen(count)) - 1));
  };
  return (
    <button type="button" class="link wide remove" onClick={() => batch(remove)}>
      {label}
    </button>
  );
}
