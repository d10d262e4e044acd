// A table's row buttons as one tab stop, with the arrow keys to move among them.
import type { RefObject } from 'preact';
import { useLayoutEffect } from 'preact/hooks';

const MOVES: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -12,
  PageDown: 12,
  Home: -Infinity,
  End: Infinity,
};

/** It sets `tabIndex` itself: a monthly table has too many cells to draw again at each key. */
export function useRowFocus(
  frame: RefObject<HTMLElement | null>,
  chosenRow: number | undefined,
  rowCount: number,
): void {
  useLayoutEffect(() => {
    const element = frame.current;
    const buttons = [...(element?.querySelectorAll<HTMLElement>('tbody button') ?? [])];
    if (!element || buttons.length === 0) return;
    function stopAt(stop: Element | null | undefined): void {
      for (const button of buttons) button.tabIndex = button === stop ? 0 : -1;
    }
    stopAt(buttons.find((button) => button === document.activeElement) ?? buttons[chosenRow ?? 0] ?? buttons[0]);

    function onFocus({ target }: FocusEvent): void {
      const button = target as HTMLElement;
      stopAt(button);
      // Moving a row between the press of a mouse button and its release would lose the click.
      if (!button.matches(':focus-visible')) return;
      element?.style.setProperty('scroll-padding-top', `${element.querySelector('thead')?.offsetHeight}px`);
      button.closest('tr')?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    }
    function onKey(event: KeyboardEvent): void {
      if (!Object.hasOwn(MOVES, event.key) || event.altKey) return;
      event.preventDefault();
      const next = buttons.indexOf(event.target as HTMLElement) + MOVES[event.key];
      buttons[Math.max(0, Math.min(buttons.length - 1, next))].focus({ preventScroll: true });
    }
    const listening = new AbortController();
    element.addEventListener('focusin', onFocus, { signal: listening.signal });
    element.addEventListener('keydown', onKey, { signal: listening.signal });
    return () => listening.abort();
  }, [chosenRow, rowCount]);
}
