// The file that `cadangan value --settings` also reads.
import { numberSlipIn, SETTINGS_FILE_TYPES } from '@cadangan/core/fields';
import { assertInputType, coerceInputValue, type GraphQLSchema, parseType, typeFromAST } from 'graphql';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { useCatalog } from '../api/catalog.ts';
import { saveFile } from '../save.ts';
import { FileButton } from '../upload/file-button.tsx';
import { language, words } from '../words/language.ts';
import type { SettingsFile } from './assumptions.ts';

/** Throws at the first thing that this server would not take, since the form would drop it unseen. */
export function checkedSettings(given: unknown, schema: GraphQLSchema): SettingsFile {
  const types: Partial<Record<string, string>> = SETTINGS_FILE_TYPES;
  const unknown = words().valuation.unknownSetting(Object.keys(types).join(', '));
  if (typeof given !== 'object' || given === null) throw new Error(unknown);
  const settings = Object.entries(given).map(([name, value]) => {
    const type = Object.hasOwn(types, name) && types[name];
    if (!type) throw new Error(`${name}: ${unknown}`);
    const refuse = (path: readonly (string | number)[], _: unknown, { message }: Error): never => {
      throw new Error(`${[name, ...path].join('.')}: ${message}`);
    };
    return [name, coerceInputValue(value, assertInputType(typeFromAST(schema, parseType(type))), refuse) ?? undefined];
  });
  const file: SettingsFile = Object.fromEntries(settings);
  const codes = file.exchangeRates?.map(({ currency }) => currency.trim().toUpperCase()) ?? [];
  const repeated = codes.find((code, index) => codes.indexOf(code) < index);
  if (repeated) throw new Error(`exchangeRates: ${words().valuation.rateTwice(repeated)}`);
  return file;
}

export function saveSettings(settings: SettingsFile): void {
  saveFile(
    `${words().files.settings}.json`,
    new Blob([`${JSON.stringify(settings, null, 2)}\n`], { type: 'application/json' }),
  );
}

export function LoadSettings({
  label,
  onLoad,
}: {
  label: string;
  onLoad: (settings: SettingsFile) => void;
}): JSX.Element {
  const { valuation } = words();
  const { schema } = useCatalog();
  const [outcome, setOutcome] = useState<{ text: string; isFault?: boolean }>();
  async function load(file: File): Promise<void> {
    try {
      const { parse } = await import('yaml');
      const text = await file.text();
      const slip = numberSlipIn(text);
      if (slip) throw new Error(slip[language.value]);
      onLoad(checkedSettings(parse(text, { merge: true }), schema));
      setOutcome({ text: valuation.loaded(file.name) });
    } catch (error) {
      setOutcome({ text: `${valuation.notLoaded(file.name)} ${(error as Error).message}`, isFault: true });
    }
  }
  return (
    <div class="actions">
      <FileButton label={label} onFile={load} />
      <span role="status" class={outcome?.isFault ? 'error' : 'help'}>
        {outcome?.text}
      </span>
    </div>
  );
}
