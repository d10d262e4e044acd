// A plugin with a built-in method's id, a field that schedules gained later, a warning, and a field that can fail.
import { defineMethod, levelPremiums } from 'cadangan/plugin';

export default defineMethod({
  id: 'illinois',
  name: 'Mine',
  description: { en: 'Level premiums.', id: 'Premi datar.' },
  options: (t) => ({ count: t.float({ defaultValue: 3 }) }),
  apply: (policy, { count }) => ({
    ...levelPremiums(policy),
    count,
    notes: () => [{ code: 'CARE', warning: true, message: { en: 'Take care.', id: 'Hati-hati.' } }],
  }),
  fields: (t) => ({ options: t.exposeInt('count') }),
});
