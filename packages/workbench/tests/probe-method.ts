// A plugin for tests. It has an option of each kind, and repeats them in a note. It holds back a policy
// whose sum insured is 777 until the file "release" exists, so that a test can watch a valuation under way.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { defineMethod, spreadAllowance, withNotes } from 'cadangan/plugin';

export default defineMethod({
  id: 'probe',
  name: '=Probe <b>',
  description: { en: 'Repeats what it is given.', id: 'Mengulang masukannya.' },
  options: (t) => ({
    shape: t.choice({
      values: ['FLAT', 'STEEP'],
      defaultValue: 'FLAT',
      labels: { STEEP: { en: 'Steep', id: 'Curam' } },
    }),
    weights: t.floatList({ label: { en: 'Weights', id: 'Bobot' } }),
    remark: t.string(),
  }),
  apply(policy, { shape, weights, remark }) {
    while (policy.sumInsured === 777 && !existsSync(join(String(process.env.SCRATCH), 'release'))) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
    }
    const text = JSON.stringify([shape, weights, remark]);
    return withNotes(spreadAllowance(policy, 0, policy.premiumTerm), () => [
      { code: 'OPTIONS', message: { en: text, id: text } },
      { code: 'CARE', warning: true, message: { en: 'Only a probe.', id: 'Hanya percobaan.' } },
    ]);
  },
  fields: (t) => ({ share: t.float({ label: { en: 'Share', id: 'Porsi' }, resolve: () => 0.00125 }) }),
});
