// The bearer token for stored data. It lasts as long as the tab, and never enters the address.
import { signal } from '@preact/signals';
import { HAS_SERVER } from '../edition.ts';
import { inStorage } from '../storage.ts';

const KEY = 'cadangan.token';

// Where the browser will not keep it, it lasts until a reload.
export const token = signal((HAS_SERVER && inStorage(() => sessionStorage.getItem(KEY))) || '');

export function keepToken(value: string): void {
  inStorage(() => (value ? sessionStorage.setItem(KEY, value) : sessionStorage.removeItem(KEY)));
  token.value = value;
}

export const authorization = (): Record<string, string> =>
  token.value ? { authorization: `Bearer ${token.value}` } : {};
