// Light or dark: as the system is, until the switch says otherwise. It is the reader's own, so no link holds it.
import { computed, effect, signal } from '@preact/signals';
import type { JSX } from 'preact';
import { inStorage } from '../storage.ts';
import { words } from '../words/language.ts';

const KEY = 'cadangan.theme';

const media = matchMedia('(prefers-color-scheme: dark)');
const isSystemDark = signal(media.matches);
const choice = signal(inStorage(() => localStorage.getItem(KEY)));
const isDark = computed(() => (choice.value ? choice.value === 'dark' : isSystemDark.value));

export function followTheme(): void {
  media.addEventListener('change', () => {
    isSystemDark.value = media.matches;
  });
  effect(() => {
    document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light';
  });
}

/** Switching back to the system's theme follows the system again. */
function toggle(): void {
  const next = isDark.value !== isSystemDark.value ? null : isDark.value ? 'light' : 'dark';
  choice.value = next;
  inStorage(() => (next ? localStorage.setItem(KEY, next) : localStorage.removeItem(KEY)));
}

export function ThemeSwitch(): JSX.Element {
  const { darkTheme } = words().app;
  return (
    <button
      type="button"
      class="theme"
      title={darkTheme}
      aria-label={darkTheme}
      aria-pressed={isDark.value}
      onClick={toggle}
    >
      <svg width={18} height={18} viewBox="0 0 18 18" aria-hidden="true">
        <circle cx={9} cy={9} r={7.2} fill="none" stroke="currentColor" stroke-width={1.6} />
        <path d="M9 2a7 7 0 0 1 0 14z" fill="currentColor" />
      </svg>
    </button>
  );
}
