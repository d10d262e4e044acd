import { defineMethod, levelPremiums } from 'cadangan/plugin';

let turn = 0;

export default defineMethod({
  id: 'turnCounting',
  name: 'Turn counting',
  description: {
    en: 'Tells apart the turns of the event loop in which it runs.',
    id: 'Membedakan putaran event loop saat ia dijalankan.',
  },
  apply(policy) {
    setImmediate(() => turn++);
    return { ...levelPremiums(policy), turn };
  },
  fields: (t) => ({ turn: t.exposeInt('turn') }),
});
