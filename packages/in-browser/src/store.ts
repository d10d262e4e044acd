// Imported tables, kept in the page's storage. There are no portfolios here.
import { type ImportedTable, InputError, type Path, refuse, requireSameRates } from '@cadangan/core';
import { tooLarge } from '@cadangan/engine/file-limits';
import { DEFAULT_LIMITS as limits } from '@cadangan/engine/limits';
import { pairTables, previewTable, type ReadTable, readTable } from '@cadangan/files/tables';
import { type FileSource, type Store, Upload } from '@cadangan/schema';
import type { Shelf } from './protocol.ts';

const PREFIX = 'cadangan.table ';

const needsServer = async (): Promise<never> =>
  refuse([], {
    en: 'Portfolios need the server. Start it with npm start.',
    id: 'Portofolio memerlukan server. Jalankan dengan npm start.',
  });

/** `files` are this request's, by the path of each `Upload`. */
export function browserStore(shelf: Shelf, files: ReadonlyMap<string, Blob>): Store {
  async function fileOf({ content, options }: FileSource, path: Path): Promise<Parameters<typeof readTable>> {
    const isUpload = content instanceof Upload;
    const blob = isUpload ? (files.get(content.path) as Blob) : new Blob([content.text]);
    if (blob.size > limits.tableBytes)
      throw tooLarge(limits, 'tableBytes').under([...path, isUpload ? 'file' : 'text']);
    const bytes = new Uint8Array(await blob.arrayBuffer());
    return [isUpload ? { bytes } : content, { ...options, maxUnpackedBytes: limits.unpackedBytes }];
  }
  async function read(source: FileSource, path: Path): Promise<ReadTable> {
    return readTable(...(await fileOf(source, path))).catch((error) => {
      throw error instanceof InputError ? error.under(path) : error;
    });
  }
  const tables = async (): Promise<ImportedTable[]> =>
    Object.values(await shelf.read(PREFIX)).map((text) => JSON.parse(text));
  const findTables = async (ids: readonly string[]): Promise<ImportedTable[]> =>
    (await tables()).filter(({ id }) => ids.includes(id));

  return {
    tables,
    findTables,
    async importTable({ id, name, source, femaleSource }) {
      const first = await read(source, ['source']);
      const { mortality, notes, ...named } = femaleSource
        ? pairTables(first, await read(femaleSource, ['femaleSource']))
        : first;
      const [kept] = await findTables([id]);
      if (kept) requireSameRates(id, kept, mortality);
      const table = kept ?? {
        ...mortality,
        id,
        name: name ?? named.name ?? id,
        source: named.source ?? undefined,
        notes,
      };
      if (await shelf.write(PREFIX + id, JSON.stringify(table))) return table;
      return refuse([], {
        en: 'This browser would not keep the table: its storage is full, or is turned off. Delete another table, or allow site data.',
        id: 'Peramban ini tidak dapat menyimpan tabel: penyimpanannya penuh atau dimatikan. Hapus tabel lain, atau izinkan data situs.',
      });
    },
    deleteTable: async (id) => (await findTables([id])).length > 0 && shelf.write(PREFIX + id, null),
    preview: async (kind, source) =>
      kind === 'TABLE' ? previewTable(...(await fileOf(source, ['source']))) : needsServer(),
    portfolios: needsServer,
    portfolio: needsServer,
    policies: needsServer,
    rejected: needsServer,
    importPortfolio: needsServer,
    deletePortfolio: needsServer,
    valuations: needsServer,
    valuation: needsServer,
    results: needsServer,
    valuePortfolio: needsServer,
    deleteValuation: needsServer,
    cancelValuation: needsServer,
    async *watch() {},
  };
}
