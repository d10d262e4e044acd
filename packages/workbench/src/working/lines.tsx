import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { ActionButton } from '../layout/action-button.tsx';
import { decimalMark } from '../numbers/format.ts';
import { copyText } from '../save.ts';
import { words } from '../words/language.ts';
import { sidesOf, type WorkingLine } from './latex.ts';

function Formula({ latex }: { latex: string }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    import('./typeset.ts').then(
      ({ typeset }) => element.current && typeset(latex, element.current),
      () => element.current?.replaceChildren(latex),
    );
  }, [latex]);
  return <div ref={element} />;
}

export function WorkingLines({ lines }: { lines: readonly WorkingLine[] }): JSX.Element {
  const { working, app } = words();
  return (
    <ol class="working">
      {lines.map((line, index) => {
        const sides = sidesOf(line, decimalMark());
        return (
          <li key={index}>
            <span>{line.label}</span>
            <div class="equation">
              {sides.map((side, at) => (
                <Formula key={at} latex={at === 0 ? side : `{} = ${side}`} />
              ))}
            </div>
            <ActionButton
              title={working.copyStep(line.label)}
              action={() => copyText(sides.join(' = '))}
              done={app.copied}
            >
              {working.step}
            </ActionButton>
          </li>
        );
      })}
    </ol>
  );
}
