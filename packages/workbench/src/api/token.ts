// The bearer token for stored data. It lasts as long as the tab, and never enters the address.
import { signal } from '@preact/signals';

const KEY = 'cadangan.token';

// A browser that blocks site data throws on any use of sessionStorage. The token then lasts until a reload.
function inStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export const token = signal(inStorage((storage) => storage.getItem(KEY)) ?? '');

export function keepToken(value: string): void {
  inStorage((storage) => (value ? storage.setItem(KEY, value) : storage.removeItem(KEY)));
  token.value = value;
}

export const authorization = (): Record<string, string> =>
  token.value ? { authorization: `Bearer ${token.value}` } : {};
