import { checkName, refuse } from '@cadangan/core';
import type { Builder } from '../builder.ts';
import { served } from '../context/stored-data.ts';
import type { Tables } from '../context/tables.ts';
import { sourceOf } from './file-source.ts';

async function requireUnreserved(tables: Tables, id: string): Promise<void> {
  const origin = (await tables.find(id))?.origin;
  if (origin === 'BUILT_IN') {
    refuse(['id'], {
      en: `"${id}" is a built-in table, which cannot be replaced or deleted. An imported table needs an id of its own.`,
      id: `"${id}" adalah tabel bawaan, yang tidak dapat diganti atau dihapus. Tabel yang diimpor harus memakai id lain.`,
    });
  }
  if (origin === 'FOLDER') {
    refuse(['id'], {
      en: `"${id}" is already a table from a --tables folder, which cannot be replaced or deleted here. An imported table needs an id of its own.`,
      id: `"${id}" sudah dipakai oleh tabel dari folder --tables, yang tidak dapat diganti atau dihapus dari sini. Tabel yang diimpor harus memakai id lain.`,
    });
  }
}

export function addTableMutations(builder: Builder): void {
  builder.mutationFields((t) => ({
    importTable: t.field({
      type: 'MortalityTable',
      nullable: true,
      description:
        'Stores a mortality table from a file. Importing the same rates under the same id again changes nothing; other rates are refused.',
      args: {
        id: t.arg.id({
          required: true,
          description: 'An id of your choosing, such as tmi-2011, by which a basis will name it.',
        }),
        name: t.arg.string({
          description: 'Its name, for people. By default the name inside the file, or else the id.',
        }),
        source: t.arg({
          type: 'FileSource',
          required: true,
          description: 'The rates; with `femaleSource`, those for males.',
        }),
        femaleSource: t.arg({
          type: 'FileSource',
          description: 'The rates for females, if they are in a file of their own.',
        }),
      },
      resolve: async (_, { id, name, source, femaleSource }, { stored, tables, signal }) => {
        const data = stored();
        const table = {
          id,
          name: name ?? null,
          source: sourceOf(source, 'source'),
          femaleSource: femaleSource ? sourceOf(femaleSource, 'femaleSource') : null,
        };
        await requireUnreserved(tables, id);
        checkName(['id'], id);
        if (name != null) checkName(['name'], name);
        tables.forget(id);
        return served(await data.change((store) => store.importTable(table, signal)));
      },
    }),
    deleteTable: t.boolean({
      nullable: true,
      description:
        'Deletes an imported table; false if there was none. It is refused while a stored valuation that used the table exists.',
      args: { id: t.arg.id({ required: true, description: 'The id under which it was imported.' }) },
      resolve: async (_, { id }, { stored, tables }) => {
        const data = stored();
        await requireUnreserved(tables, id);
        tables.forget(id);
        return data.change((store) => store.deleteTable(id));
      },
    }),
  }));
}
