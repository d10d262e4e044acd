// Which portfolio and which of its valuations the page shows.
import { batch } from '@preact/signals';
import { replaceUnder, type Setting, store } from '../address.ts';

export const PORTFOLIO: Setting = { name: 'portfolio', initial: '' };
export const VALUATION: Setting = { name: 'valuation', initial: '' };

export function showPortfolio(id: string): void {
  batch(() => {
    store(PORTFOLIO, id);
    store(VALUATION, '');
    replaceUnder(['results']);
  });
}
