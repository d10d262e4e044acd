import { defineMethod } from '@cadangan/schema/plugin';
import { retrospective } from './rule.ts';

export default defineMethod({
  id: 'retrospective',
  name: 'Retrospective',
  description: {
    en: 'The premiums paid so far less the benefits so far, accumulated to each duration. It equals the net level reserve.',
    id: 'Premi yang telah dibayar dikurangi manfaat yang telah diberikan, diakumulasikan sampai tiap durasi. Nilainya sama dengan cadangan premi bersih datar.',
  },
  apply: retrospective,
});
