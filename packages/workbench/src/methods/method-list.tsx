import type { JSX } from 'preact';
import { type Method, useCatalog } from '../api/catalog.ts';
import { lineStyle } from '../chart/line-style.ts';
import { Swatch } from '../chart/swatch.tsx';
import { Field } from '../form/field.tsx';
import { language } from '../words/language.ts';
import { OptionFields } from './option-fields.tsx';
import { methodName } from './options.ts';
import { tick, tickedIds } from './ticked.ts';

function MethodItem({ method, index }: { method: Method; index: number }): JSX.Element {
  const isTicked = tickedIds().includes(method.id);
  return (
    // biome-ignore lint/a11y/useSemanticElements: the checkbox's label is the group's heading, and a legend would repeat it.
    <div class="method" role="group" aria-label={method.name}>
      <Field name={methodName(method.id)} label={method.name} isCheckbox>
        {(control) => (
          <>
            <input
              {...control}
              type="checkbox"
              title={method.description[language.value]}
              checked={isTicked}
              onChange={(event) => tick(method.id, event.currentTarget.checked)}
            />
            <Swatch style={lineStyle(index)} />
          </>
        )}
      </Field>
      {isTicked && <OptionFields method={method} />}
    </div>
  );
}

export function MethodList(): JSX.Element {
  return (
    <>
      {useCatalog().methods.map((method, index) => (
        <MethodItem key={method.id} method={method} index={index} />
      ))}
    </>
  );
}
