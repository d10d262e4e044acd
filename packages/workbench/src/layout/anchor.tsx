// Brings an answer into view, and the keyboard's focus to it, when it was asked for elsewhere on the page.
import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

const sought = signal('');

export function seek(name: string): void {
  sought.value = name;
}

interface Props {
  readonly name: string;
  /** False while the answer, and so its height, is still to come. */
  readonly isReady?: boolean;
  readonly children: ComponentChildren;
}

export function Anchor({ name, isReady = true, children }: Props): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const isDue = sought.value === name && isReady;
  useEffect(() => {
    if (!isDue) return;
    sought.value = '';
    element.current?.focus({ preventScroll: true });
    element.current?.scrollIntoView({ block: 'start' });
  }, [isDue]);
  return (
    <div class="stack" ref={element} tabIndex={-1}>
      {children}
    </div>
  );
}
