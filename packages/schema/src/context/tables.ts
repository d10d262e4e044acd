import { freezeMortality, type MortalityTable, type Note, type Path, refuse } from '@cadangan/core';
import DataLoader from 'dataloader';
import { Laws } from './laws.ts';

export interface ServedTable extends MortalityTable {
  /** Shipped with the product, read from a `--tables` folder, or imported through the API. */
  readonly origin: 'BUILT_IN' | 'FOLDER' | 'IMPORTED';
  /** How its file was read. */
  readonly notes: readonly Note[];
}

/** Where tables come from. */
export interface TableSource {
  /** One entry for each id, in order. */
  find(ids: readonly string[]): Promise<readonly (ServedTable | undefined)[]>;
  list(): Promise<readonly ServedTable[]>;
}

/** What an input's mortality is read from, once its tables are loaded. */
export interface Lookup<Table extends MortalityTable = MortalityTable> {
  /** Gives the table with this id, or refuses the input at `path`. */
  readonly table: (id: string, path: Path) => Table;
  /** Without it, a law is worked out each time that it is met. */
  readonly laws?: Laws;
}

export function fixedTables(tables: readonly ServedTable[]): TableSource {
  const byId = new Map(tables.map((table) => [table.id, table]));
  return { find: async (ids) => ids.map((id) => byId.get(id)), list: async () => tables };
}

const MOST_IDS_LISTED = 20;

function refuseUnknown(id: string, known: readonly string[], path: Path): never {
  const plain = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, '');
  const meant = known.find((other) => plain(other).length > 2 && plain(id).startsWith(plain(other)));
  const listed = known.slice(0, MOST_IDS_LISTED).join(', ') + (known.length > MOST_IDS_LISTED ? ', …' : '');
  const shown = id.slice(0, 80);
  return refuse(path, {
    en: `There is no table "${shown}".${meant ? ` Did you mean ${meant}?` : ''} The tables are ${listed}. To add your own, put its file in a folder and start with --tables FOLDER, or send it with importTable.`,
    id: `Tabel "${shown}" tidak ada.${meant ? ` Mungkin maksud Anda ${meant}?` : ''} Tabel yang tersedia: ${listed}. Untuk menambah tabel sendiri, simpan berkasnya dalam sebuah folder lalu jalankan dengan --tables FOLDER, atau kirim lewat importTable.`,
  });
}

const frozenTables = new WeakMap<ServedTable, ServedTable>();

/** So that policies share what is derived from a table, for as long as its source holds it. */
function frozen(table: ServedTable | undefined): ServedTable | undefined {
  if (table && !frozenTables.has(table)) frozenTables.set(table, freezeMortality(table));
  return table && frozenTables.get(table);
}

/** One request's view of the tables. All that the request asks for in one turn of the event loop is one lookup. */
export class Tables {
  private readonly source: TableSource;
  private readonly loader: DataLoader<string, ServedTable | undefined>;
  private readonly laws = new Laws();
  private listed: Promise<readonly ServedTable[]> | undefined;

  constructor(source: TableSource) {
    this.source = source;
    this.loader = new DataLoader(async (ids) => (await source.find(ids)).map(frozen));
  }

  find(id: string): Promise<ServedTable | undefined> {
    return this.loader.load(id);
  }

  list(): Promise<readonly ServedTable[]> {
    this.listed ??= this.source.list();
    return this.listed;
  }

  /** Loads these tables, so that any number of policies can then be valued without waiting. */
  async lookupFor(ids: Iterable<string>): Promise<Lookup<ServedTable>> {
    const found = new Map<string, ServedTable | undefined>();
    await Promise.all([...ids].map(async (id) => found.set(id, await this.find(id))));
    const known = [...found.values()].includes(undefined) ? (await this.list()).map(({ id }) => id) : [];
    return { table: (id, path) => found.get(id) ?? refuseUnknown(id, known, path), laws: this.laws };
  }

  /** The table with this id; otherwise the input at `path` is refused. */
  async require(id: string, path: Path): Promise<ServedTable> {
    return (await this.lookupFor([id])).table(id, path);
  }

  /** After a table has been imported or deleted. */
  forget(id: string): void {
    this.loader.clear(id);
    this.listed = undefined;
  }
}
