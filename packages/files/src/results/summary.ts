// The sheet on which a valuation's workbook opens: what was valued, how, with what result and with what doubts.
import type { Note, PolicyState, StateCounts, Text, ValuationSettings, ValuationTotals } from '@cadangan/core';
import { AssumptionRows, type MethodWords } from './assumptions.ts';
import type { Language } from './listings.ts';
import type { Cell, Sheet } from './xlsx.ts';

export type { MethodWords };

export interface Report extends ValuationTotals {
  /** The name of the file or of the portfolio. */
  readonly name: string;
  readonly version: string;
  readonly createdAt: Date;
  readonly settings: ValuationSettings;
  readonly methods: MethodWords;
  readonly byState: StateCounts;
  readonly rejectedCount: number;
  readonly fileNotes: readonly Note[];
}

const WORDS = {
  sheet: { en: 'Summary', id: 'Ringkasan' },
  title: { en: 'Valuation of reserves', id: 'Valuasi cadangan' },
  file: { en: 'File', id: 'Berkas' },
  date: { en: 'Valuation date', id: 'Tanggal valuasi' },
  made: { en: 'Made at (UTC)', id: 'Dibuat pada (UTC)' },
  version: { en: 'Version of cadangan', id: 'Versi cadangan' },
  total: { en: 'Total reserve', id: 'Total cadangan' },
  warnings: { en: 'Warnings', id: 'Peringatan' },
  none: { en: 'None.', id: 'Tidak ada.' },
  product: { en: 'Product', id: 'Produk' },
  policies: { en: 'Policies in force', id: 'Polis aktif' },
  sumInsured: { en: 'Sum insured', id: 'Uang pertanggungan' },
  reserve: { en: 'Reserve', id: 'Cadangan' },
  negative: { en: 'Of which negative', id: 'Bagian negatif' },
  all: { en: 'Total', id: 'Jumlah' },
  counts: { en: 'From rows to policies valued', id: 'Dari baris sampai polis yang dihitung' },
  read: { en: 'Rows read', id: 'Baris yang dibaca' },
  rejected: { en: 'Less: rejected', id: 'Dikurangi: ditolak' },
  TERMINATED: { en: 'Less: terminated', id: 'Dikurangi: dihentikan' },
  NOT_STARTED: { en: 'Less: not started', id: 'Dikurangi: belum mulai' },
  EXPIRED: { en: 'Less: expired', id: 'Dikurangi: sudah berakhir' },
  FAILED: { en: 'Less: could not be valued', id: 'Dikurangi: tidak dapat dihitung' },
  IN_FORCE: { en: 'Policies valued', id: 'Polis yang dihitung' },
  notes: { en: 'How the file was read', id: 'Cara berkas dibaca' },
  units: {
    en: 'Totals and reserves are times each row’s count. They, and net and valuation premiums, are in the currency of the report. Premiums are for a year.',
    id: 'Total dan cadangan sudah dikalikan jumlah polis tiap baris. Keduanya, serta premi bersih dan premi valuasi, dalam mata uang laporan. Premi adalah untuk setahun.',
  },
} satisfies Record<string, Text>;

const FROM_ROWS_TO_VALUED: readonly PolicyState[] = ['TERMINATED', 'NOT_STARTED', 'EXPIRED', 'FAILED', 'IN_FORCE'];

const heading = (value: string): Cell => ({ value, style: 'heading' });
const prose = (value: string): Cell[] => [{ value, style: 'prose' }];
const money = (value: number | null): Cell => ({ value, style: 'money' });

export function summarySheet(report: Report, language: Language): Sheet {
  const word = (key: keyof typeof WORDS): string => WORDS[key][language];
  const { settings, byProduct, byState, rejectedCount } = report;
  const countOf = (state: PolicyState): number => byState.find((one) => one.state === state)?.policyCount ?? 0;
  const totalOf = (name: 'sumInsured' | 'negativeReserve'): number =>
    byProduct.reduce((sum, one) => sum + one[name], 0);
  const warnings = [...report.notes, ...report.fileNotes].filter(({ warning }) => warning);
  const rows: (readonly Cell[])[] = [
    [heading(word('title'))],
    [word('file'), report.name],
    [word('date'), settings.date],
    [word('made'), report.createdAt.toISOString().slice(0, 16).replace('T', ' ')],
    [word('version'), report.version],
    [heading(word('total')), money(report.totalReserve)],
    [],
    [heading(word('warnings'))],
    ...warnings.map(({ message }): Cell[] => [{ value: message[language], style: 'warning' }]),
    ...(warnings.length === 0 ? [[word('none')]] : []),
    [],
    [
      heading(word('product')),
      ...(['policies', 'sumInsured', 'reserve', 'negative'] as const).map(
        (key): Cell => ({ value: word(key), style: 'overNumbers' }),
      ),
    ],
    ...byProduct.map((one) => [
      one.product,
      one.policyCount,
      ...[one.sumInsured, one.reserve, one.negativeReserve].map(money),
    ]),
    [
      heading(word('all')),
      countOf('IN_FORCE'),
      ...[totalOf('sumInsured'), report.totalReserve, totalOf('negativeReserve')].map(money),
    ],
    prose(word('units')),
    [],
    [heading(word('counts'))],
    [word('read'), FROM_ROWS_TO_VALUED.reduce((sum, state) => sum + countOf(state), rejectedCount)],
    [word('rejected'), rejectedCount],
    ...FROM_ROWS_TO_VALUED.map((state) => [word(state), countOf(state)]),
    ...new AssumptionRows(settings, report.methods, language)
      .sections()
      .flatMap(([title, own]) => [[], [heading(title)], ...own]),
    [],
    [heading(word('notes'))],
    ...report.fileNotes.filter(({ warning }) => !warning).map(({ message }) => prose(message[language])),
  ];
  const columns = [56, 22, 22, 22, 20].map((width) => ({ width, style: 'plain' as const }));
  return { name: word('sheet'), columns, rows: [rows], isFirst: true };
}
