import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Setting, stored } from '../address.ts';
import { words } from '../words/language.ts';

interface Props {
  readonly title: string;
  /** The settings inside. A shared link must not hide a changed one, so the fold counts them and starts open. */
  readonly settings: readonly Setting[];
  readonly children: ComponentChildren;
}

export function Fold({ title, settings, children }: Props): JSX.Element {
  const changed = settings.filter((setting) => stored(setting) !== setting.initial).length;
  const [isOpen, setOpen] = useState(changed > 0);
  return (
    <details class="fold" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {title} {changed > 0 && <span class="badge">{words().form.changed(changed)}</span>}
      </summary>
      <div class="fields">{children}</div>
    </details>
  );
}
