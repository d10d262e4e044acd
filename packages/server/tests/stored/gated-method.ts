// A plugin that lets a test stop a valuation midway: net level, but it waits at one policy for as long as a file exists.
import { existsSync, writeFileSync } from 'node:fs';
import { defineMethod, levelPremiums } from 'cadangan/plugin';

export default defineMethod({
  id: 'gated',
  name: 'Gated',
  description: { en: 'Net level, with a wait.', id: 'Premi bersih datar, dengan jeda.' },
  apply(policy) {
    const { GATE_FILE, GATE_SUM } = process.env;
    while (GATE_FILE && policy.sumInsured === Number(GATE_SUM) && existsSync(GATE_FILE)) {
      writeFileSync(`${GATE_FILE}.reached`, '');
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
    return levelPremiums(policy);
  },
});
