// Starting, finding, following and canceling a valuation.
import { type Basis, checkBasis, type IsoDate, isIsoDate, refuse } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import type { Valuation, ValuationSettings } from '../context/store.ts';
import type { Tables } from '../context/tables.ts';
import { type BasisInput, resolveBasis, tableIdsOf } from '../inputs.ts';
import type { MethodInput, Methods } from '../plugin/methods.ts';
import { readAhead } from '../size/cost.ts';
import type { Enums } from '../types/enums.ts';
import { findValuation } from './node.ts';
import type { StoredRefs } from './portfolio.ts';

function checkedDate(date: string): IsoDate {
  const shown = JSON.stringify(date.slice(0, 60));
  if (isIsoDate(date)) return date;
  return refuse(['date'], {
    en: `${shown} is not a date of the form YYYY-MM-DD; write 31 December 2025 as 2025-12-31.`,
    id: `${shown} bukan tanggal berbentuk TTTT-BB-HH; tulis 31 Desember 2025 sebagai 2025-12-31.`,
  });
}

/** Refuses now what would otherwise fail every policy. */
async function checkedBasis(input: BasisInput, tables: Tables): Promise<Basis> {
  const basis = checkBasis(resolveBasis(input, await tables.lookupFor(tableIdsOf([{ lives: [], basis: input }]))));
  if (!basis.mortality) {
    refuse(['basis', 'mortality'], {
      en: 'A valuation needs a mortality table, law or list of rates, as in { table: "tmi-2019" }.',
      id: 'Valuasi memerlukan tabel mortalitas, hukum mortalitas, atau daftar peluang kematian, misalnya { table: "tmi-2019" }.',
    });
  }
  if (basis.extrapolate && basis.fractionalAge !== 'BALDUCCI') {
    refuse(['basis', 'extrapolate'], {
      en: `To extrapolate, fractionalAge must be BALDUCCI, not ${basis.fractionalAge}.`,
      id: `Untuk ekstrapolasi, fractionalAge harus BALDUCCI, bukan ${basis.fractionalAge}.`,
    });
  }
  return basis;
}

function checkedMethod(input: MethodInput, methods: Methods): ValuationSettings['method'] {
  const { id, options } = methods.chooseForAll(input, ['method']).method;
  const values = Object.entries(options).map(([name, { defaultValue }]) => [name, input[id]?.[name] ?? defaultValue]);
  return { id, options: Object.fromEntries(values) };
}

function refuseUnknown(id: string): never {
  const shown = JSON.stringify(id.slice(0, 60));
  return refuse(['id'], {
    en: `There is no valuation ${shown}. Give the id that valuePortfolio returned.`,
    id: `Tidak ada valuasi ${shown}. Isi dengan id yang diberikan oleh valuePortfolio.`,
  });
}

export function addValuePortfolio(builder: Builder, enums: Enums, refs: StoredRefs, methods: Methods): void {
  const id = { required: true, description: 'The id that `valuePortfolio` gave.' } as const;

  builder.queryField('valuation', (t) =>
    t.field({
      type: refs.Valuation,
      nullable: true,
      description: 'One valuation as it stands now; null if none has this id.',
      args: { id: t.arg.id(id) },
      cost: ({ args, context }) => readAhead(() => findValuation(args.id, context)),
      resolve: (_, { id }, context) => findValuation(id, context),
    }),
  );

  builder.mutationFields((t) => ({
    valuePortfolio: t.field({
      type: refs.Valuation,
      nullable: true,
      description:
        'Starts to value every policy of a portfolio at a date, and answers without waiting. Follow it with the `valuation` query or subscription.',
      args: {
        portfolio: t.arg.id({ required: true, description: 'The id that `importPortfolio` gave.' }),
        date: t.arg({
          type: 'Date',
          required: true,
          description: 'The day at which to take reserves, such as 2025-12-31.',
        }),
        basis: t.arg({ type: 'BasisInput', required: true, description: 'Mortality and interest, for every policy.' }),
        method: t.arg({ type: 'MethodInput', required: true, description: 'The reserve method, for every policy.' }),
        interim: t.arg({
          type: enums.Interim,
          defaultValue: 'EXACT',
          description: 'How to find the reserve of a policy that is between anniversaries.',
        }),
      },
      resolve: async (_, { portfolio, date, basis, method, interim }, { stored, tables }) => {
        const data = stored();
        const settings = {
          date: checkedDate(date),
          basis: await checkedBasis(basis, tables),
          mortalitySource: { ...basis.mortality },
          method: checkedMethod(method, methods),
          interim: interim ?? 'EXACT',
        };
        const table = basis.mortality?.table == null ? undefined : await tables.find(basis.mortality.table);
        const importedTable = table?.origin === 'IMPORTED' ? table.id : null;
        return data.change((store) => store.valuePortfolio({ portfolio, settings, importedTable }));
      },
    }),
    cancelValuation: t.field({
      type: refs.Valuation,
      nullable: true,
      description: 'Stops a valuation, for good. One that has already ended stays as it is. Null if none has this id.',
      args: { id: t.arg.id(id) },
      resolve: (_, { id }, { stored }) =>
        stored().change(async (store) => {
          await store.cancelValuation(id);
          return store.valuation(id);
        }),
    }),
  }));

  builder.subscriptionField('valuation', (t) =>
    t.field({
      type: refs.Valuation,
      description: 'Sends a valuation at once, then again as it progresses, and closes when it has ended.',
      args: { id: t.arg.id(id) },
      subscribe: async (_, { id }, { stored, signal }) => {
        const { store } = stored();
        return store.watch((await store.valuation(id)) ?? refuseUnknown(id), signal);
      },
      resolve: (valuation: Valuation) => valuation,
    }),
  );
}
