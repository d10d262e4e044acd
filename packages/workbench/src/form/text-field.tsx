import type { JSX } from 'preact';
import { Field, type Labeled } from './field.tsx';

interface Props extends Labeled {
  readonly name: string;
  readonly value: string;
  readonly onInput: (value: string) => void;
  readonly placeholder?: string;
  /** Makes it a text area. */
  readonly rows?: number;
}

export function TextField({ value, onInput, placeholder, rows, ...field }: Props): JSX.Element {
  const shared = {
    value,
    placeholder,
    autocomplete: 'off',
    spellcheck: false,
    onInput: (event: { currentTarget: { value: string } }) => onInput(event.currentTarget.value),
  };
  return (
    <Field {...field}>
      {(control) =>
        rows ? <textarea {...control} {...shared} rows={rows} /> : <input {...control} {...shared} type="text" />
      }
    </Field>
  );
}
