import type { ComponentChildren, JSX } from 'preact';
import { fieldId, useIssue } from './placement.ts';

export interface Labeled {
  readonly label: string;
  readonly help?: string;
  /** Takes the form's whole width instead of half. */
  readonly wide?: boolean;
}

export interface ControlProps {
  readonly id: string;
  readonly 'aria-invalid': boolean;
  readonly 'aria-describedby'?: string;
}

interface Props extends Labeled {
  readonly name: string;
  /** Holds an error back, while a number is half typed. */
  readonly isQuiet?: boolean;
  /** Stands where its error would, and stops nothing. */
  readonly warning?: string;
  readonly isCheckbox?: boolean;
  readonly children: (control: ControlProps) => ComponentChildren;
}

/** A control with its label, its help and its error. */
export function Field({ name, label, help, wide, isQuiet, warning, isCheckbox, children }: Props): JSX.Element {
  const issue = useIssue(name, label);
  const error = isQuiet ? '' : issue;
  const id = fieldId(name);
  const message = error || (isQuiet ? '' : warning);
  const describedBy = message ? `${id}-error` : help ? `${id}-help` : undefined;
  const control = children({ id, 'aria-invalid': error !== '', 'aria-describedby': describedBy });
  // The messages stand beside the field, not in it, so that in a grid they can take a whole row.
  return (
    <>
      <div class={`field${isCheckbox ? ' checkbox' : ''}${wide ? ' wide' : ''}`}>
        {isCheckbox && control}
        <label for={id}>{label}</label>
        {!isCheckbox && control}
        {help && (
          <p class="help" id={`${id}-help`}>
            {help}
          </p>
        )}
      </div>
      {message && (
        <p class={error ? 'error' : 'error doubt'} id={`${id}-error`} role={error ? 'alert' : 'status'}>
          {message}
        </p>
      )}
    </>
  );
}
