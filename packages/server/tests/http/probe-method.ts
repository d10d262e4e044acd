import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';
import { defineMethod, levelPremiums, refuse } from 'cadangan/plugin';

Error.stackTraceLimit = 100;

class Trouble {
  get thrown() {
    throw new Error('A getter has thrown.');
  }
  get refused() {
    return refuse(['tag'], { en: 'Refused.', id: 'Ditolak.' });
  }
  get notANumber() {
    return Number.NaN;
  }
  get missing() {
    return undefined;
  }
  method() {
    return 1;
  }
  get promised() {
    return Promise.resolve({ one: 1 });
  }
}

export default defineMethod({
  id: 'probe',
  name: 'Probe',
  description: { en: 'Prints how it is being run.', id: 'Mencetak cara ia dijalankan.' },
  options: (t) => ({ tag: t.string() }),
  apply(policy, { tag }) {
    const way = new Error().stack?.includes('graphql-jit') ? 'compiled' : 'interpreted';
    if (tag) writeSync(2, `${tag} ${way} on ${isMainThread ? 'main' : 'thread'}\n`);
    return { ...levelPremiums(policy), trouble: new Trouble() };
  },
  fields(t, types) {
    const Promised = types.objectRef('Promised').implement({
      description: 'Comes later.',
      fields: (t) => ({ one: t.exposeInt('one', { nullable: true, description: 'One.' }) }),
    });
    const type = types.objectRef('Trouble').implement({
      description: 'Properties that are not plain values.',
      fields: (t) => ({
        ...Object.fromEntries(
          ['thrown', 'refused', 'notANumber', 'missing', 'method'].map((name) => [
            name,
            t.exposeFloat(name, { description: name }),
          ]),
        ),
        promised: t.expose('promised', { type: Promised, description: 'A promise.' }),
      }),
    });
    return { trouble: t.expose('trouble', { type, nullable: true, description: 'Trouble.' }) };
  },
});
