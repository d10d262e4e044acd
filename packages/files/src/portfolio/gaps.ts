// Rows that one answer would mend together: those with a word that is not known, or that need a term the file lacks.
import type { Issue, Text } from '@cadangan/core';
import { codesQuestion, codeTally, type UnknownCode } from '../cells/codes.ts';
import type { Row } from '../sheets/sheet.ts';
import type { Speller } from '../spelling.ts';
import { cellAt, statusCellAt } from './cell.ts';
import { FIELDS, type Field } from './fields.ts';
import type { Layout } from './layout.ts';
import { missingQuestion } from './missing.ts';
import { planNamed, WORDS } from './vocabulary.ts';

export interface GapWatch {
  /** Whether the row has such a gap. */
  add(row: Row): boolean;
  unknownCodes(): UnknownCode[];
  /** One for each field. */
  questions(): Issue[];
}

function remarkOn(field: Field, spell: Speller): Text {
  if (field === 'plan') return { en: '', id: '' };
  if (field === 'sex' || field === 'sex2') {
    return {
      en: ' M is read as male and F as female, unless they are given codes too.',
      id: ' M dibaca sebagai laki-laki dan F sebagai perempuan, kecuali jika juga diberi arti.',
    };
  }
  const [en, id] =
    field === 'premiumFrequency'
      ? [
          ' 1, 2, 4 and 12 are read as payments a year, unless they are given codes too.',
          ' 1, 2, 4, dan 12 dibaca sebagai banyaknya pembayaran setahun, kecuali jika juga diberi arti.',
        ]
      : ['', ''];
  return {
    en: `${en} If the column holds something else, give ${field} an empty header in ${spell.option('columns')}.`,
    id: `${id} Jika kolom itu memuat hal lain, beri ${field} judul kosong pada opsi ${spell.name('columns')}.`,
  };
}

export function gapWatch(layout: Layout): GapWatch {
  const { fields, settled, answers } = layout;
  const watches = FIELDS.flatMap((field) => {
    const [column, words] = [fields[field], WORDS[field]];
    return column && words ? [{ field, column, words, tally: codeTally(field, column.name, words.choices) }] : [];
  });
  const hasTerms = fields.term || fields.endDate || settled.has('term') || settled.has('endDate');
  let needsTerm = false;
  return {
    add({ cells, number }) {
      const plan = planNamed(cellAt(cells, fields.plan) ?? '');
      let hasGap = !hasTerms && plan !== undefined && plan !== 'WHOLE_LIFE' && plan !== 'LIFE_ANNUITY';
      needsTerm ||= hasGap;
      for (const { field, column, words, tally } of watches) {
        if (field === 'status' && (cellAt(cells, fields.age2) ?? cellAt(cells, fields.birthDate2)) === undefined)
          continue;
        const cell = field === 'policyStatus' ? statusCellAt(cells, column) : cellAt(cells, column);
        if (cell === undefined || words.named(cell)) continue;
        tally.add(cell, number);
        hasGap = true;
      }
      return hasGap;
    },
    unknownCodes: () => watches.flatMap(({ tally }) => tally.list()),
    questions: () => [
      ...watches.flatMap(({ field, tally }) => {
        const unknown = tally.list();
        return unknown.length > 0 ? [codesQuestion(unknown, answers.codes, (spell) => remarkOn(field, spell))] : [];
      }),
      ...(needsTerm ? [missingQuestion('term', layout)] : []),
    ],
  };
}
