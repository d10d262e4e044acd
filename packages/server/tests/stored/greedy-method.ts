import { defineMethod } from 'cadangan/plugin';

export default defineMethod({
  id: 'greedy',
  name: 'Greedy',
  description: { en: 'Takes all the memory for a sum of 1,001.', id: 'Menghabiskan memori untuk UP 1.001.' },
  apply({ sumInsured, netPremium }) {
    const hoard = [];
    while (sumInsured === 1001) hoard.push(new Array(10_000).fill(0.5));
    return { premium: () => netPremium };
  },
});
