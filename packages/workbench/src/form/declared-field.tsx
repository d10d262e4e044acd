import type { JSX } from 'preact';
import { language, words } from '../words/language.ts';
import { FlagField, SelectField } from './choice-fields.tsx';
import { choiceNames, type FieldSetting, labelOf } from './declared.ts';
import type { Labeled } from './field.tsx';
import { NumberField } from './number-field.tsx';

interface Props extends Partial<Labeled> {
  readonly setting: FieldSetting;
  readonly placeholder?: string;
}

/** A declared field's control. Its label and help are the declared ones, unless others are given. */
export function DeclaredField({ setting, placeholder, label, help, wide }: Props): JSX.Element | null {
  const { form } = words();
  const { field } = setting;
  if (!setting.isShown()) return null;
  const helps = [help ?? field.help?.[language.value], field.isList && form.listHelp].filter(Boolean);
  const labeled = { label: label ?? labelOf(field), help: helps.join(' '), wide };
  if ('values' in setting) {
    if (field.kind !== 'choice') return <FlagField setting={setting} {...labeled} wide />;
    return <SelectField<string> setting={setting} names={choiceNames(field.choices)} {...labeled} />;
  }
  const { defaultValue } = field;
  const shown =
    typeof defaultValue === 'number'
      ? String(setting.notation === 'percent' ? 100 * defaultValue : defaultValue)
      : undefined;
  const unit = field.kind === 'years' ? form.years : undefined;
  return <NumberField setting={setting} unit={unit} placeholder={placeholder ?? shown} {...labeled} />;
}

export function DeclaredFields({ settings }: { settings: readonly FieldSetting[] }): JSX.Element {
  return (
    <>
      {settings.map((setting) => (
        <DeclaredField key={setting.name} setting={setting} wide />
      ))}
    </>
  );
}
