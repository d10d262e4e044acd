import { appendFileSync } from 'node:fs';
import { defineMethod } from 'cadangan/plugin';

export default defineMethod({
  id: 'endless',
  name: 'Endless',
  description: {
    en: 'Says that it has started, and never ends.',
    id: 'Mengabarkan bahwa ia mulai, lalu tidak pernah selesai.',
  },
  options: (t) => ({ marker: t.string({ required: true }) }),
  apply(_, { marker }) {
    appendFileSync(marker, 'started');
    for (;;);
  },
});
