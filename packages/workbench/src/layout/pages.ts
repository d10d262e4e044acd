import { choiceSetting } from '../address.ts';

export const PAGE = choiceSetting('page', ['calculate', 'tables', 'portfolios']);
