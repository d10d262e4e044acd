import { choiceSetting } from '../address.ts';
import { HAS_SERVER } from '../edition.ts';

export const PAGE = choiceSetting('page', ['calculate', 'tables', ...(HAS_SERVER ? (['portfolios'] as const) : [])]);
