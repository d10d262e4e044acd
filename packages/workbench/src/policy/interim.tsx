import { INTERIM as CHOICES, INTERIM_LABEL } from '@cadangan/core/fields';
import type { JSX } from 'preact';
import { choiceSetting } from '../address.ts';
import { SelectField } from '../form/choice-fields.tsx';
import { choiceNames } from '../form/declared.ts';
import { language } from '../words/language.ts';

export const INTERIM = choiceSetting('interim', ['EXACT', 'LINEAR', 'LINEAR_PLUS_UNEARNED']);

export function InterimField({ wide }: { wide?: boolean }): JSX.Element {
  return (
    <SelectField setting={INTERIM} label={INTERIM_LABEL[language.value]} names={choiceNames(CHOICES)} wide={wide} />
  );
}
