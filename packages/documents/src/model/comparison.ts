// Cases and methods side by side.
import type { Text } from '@cadangan/core';
import type { CaseCells } from './case.ts';
import { computed } from './cell.ts';
import type { MethodCells } from './method.ts';
import { DURATION, Table } from './table.ts';

/** More lines than this cannot be told apart in a chart. */
export const MOST_SERIES = 12;

export const CHART_COLORS = ['1F4E79', 'C55A11', '548235', '7030A0', 'BF9000', '2E9CCA'];

export interface Series {
  readonly of: CaseCells;
  readonly method: MethodCells;
}

export const seriesOf = (cases: readonly CaseCells[]): Series[] =>
  cases.flatMap((of) => of.methods.map((method) => ({ of, method })));

/** A row for each case. */
export function premiumsTable(cases: readonly CaseCells[], language: keyof Text): Table {
  const table = new Table({ en: 'Net premiums', id: 'Premi bersih' }, [
    { label: { en: 'No.', id: 'No.' }, symbol: '', at: (row) => row + 1 },
    { label: { en: 'Case', id: 'Kasus' }, symbol: '', at: (row) => cases[row].title[language] },
  ]);
  const labels = [
    { en: 'Net single premium', id: 'Premi tunggal bersih' },
    { en: 'Premium annuity', id: 'Anuitas hidup awal' },
    { en: 'Yearly net premium', id: 'Premi bersih tahunan' },
  ];
  for (const [k, label] of labels.entries()) {
    const { cells } = table.add({ label, symbol: '' }, cases[0].results[k].format);
    cells.push(...cases.map(({ results }) => computed(results[k].cell)));
  }
  return table;
}

/** A column for each series, headed by what tells it from the others. */
export function reservesTable(series: readonly Series[], title: Text): Table {
  const table = new Table(title, [DURATION]);
  const casesDiffer = series.some(({ of }) => of !== series[0].of);
  const methodsDiffer = series.some(({ method }) => method.name !== series[0].method.name);
  for (const { of, method } of series) {
    const name = (language: keyof Text): string =>
      [...(casesDiffer ? [of.title[language]] : []), ...(methodsDiffer || !casesDiffer ? [method.name] : [])].join(
        ': ',
      );
    const { cells } = table.add({ label: { en: name('en'), id: name('id') }, symbol: '' }, 'money');
    cells.push(...method.reserves.cells.map(computed));
  }
  return table;
}

export const RESERVES_BY_YEAR: Text = {
  en: 'Reserves at the end of each year',
  id: 'Cadangan pada akhir setiap tahun',
};

/** The title, saying so if the chart leaves out some of the table's columns. */
export function chartTitle({ title, columns }: Table): Text {
  if (columns.length <= MOST_SERIES) return title;
  return {
    en: `${title.en} (the first ${MOST_SERIES} of ${columns.length})`,
    id: `${title.id} (${MOST_SERIES} pertama dari ${columns.length})`,
  };
}
