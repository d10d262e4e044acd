// Records with any fields, as one list for each field. That is far quicker to store or to send to a thread.

type Records = readonly Readonly<Record<string, unknown>>[];

/** What is absent is null. */
function columnsOf(records: Records): Record<string, unknown[]> {
  const columns: Record<string, unknown[]> = {};
  // Records mostly come in one shape, so a field is first looked for where it was last time.
  const [fields, lists]: [string[], unknown[][]] = [[], []];
  for (let index = 0; index < records.length; index++) {
    const record = records[index];
    let place = 0;
    for (const field in record) {
      if (fields[place] !== field) {
        columns[field] ??= new Array(records.length).fill(null);
        fields[place] = field;
        lists[place] = columns[field];
      }
      lists[place++][index] = record[field];
    }
  }
  return columns;
}

/** Gives one record at a time, so that none need live long enough for the garbage collector to copy it. */
export interface RecordList<Item> {
  readonly length: number;
  at(index: number): Item | undefined;
}

function listOf<Item>(
  length: number,
  fields: readonly string[],
  cell: (column: number, index: number) => unknown,
): RecordList<Item> {
  const blank = Object.fromEntries(fields.map((field) => [field, null as unknown]));
  return {
    length,
    at(index) {
      const record = { ...blank };
      for (let column = 0; column < fields.length; column++) record[fields[column]] = cell(column, index);
      return record as Item;
    },
  };
}

export const itemsOf = <Item>(list: RecordList<Item>): Item[] =>
  Array.from({ length: list.length }, (_, index) => list.at(index) as Item);

/** As they are stored: `{"policyId": ["1", "2"], "plan": ["TERM", "TERM"]}`. */
export const encodeRecords = (records: readonly object[]): string => JSON.stringify(columnsOf(records as Records));

export function decodeRecords<Item>(text: string): RecordList<Item> {
  const columns: Record<string, unknown[]> = JSON.parse(text);
  const lists = Object.values(columns);
  return listOf(lists[0]?.length ?? 0, Object.keys(columns), (column, index) => lists[column][index]);
}

/** As they go to a thread, where copying an object or a string costs more than valuing a policy does. */
export interface Packed {
  readonly length: number;
  readonly fields: readonly string[];
  readonly columns: readonly PackedColumn[];
}

/** Values that are few, by their places among `values`; lists of records, end to end; or any other values. */
interface PackedColumn {
  readonly values: readonly unknown[] | null;
  readonly places: Uint32Array | null;
  readonly inner: Packed | null;
}

const FEW = 16;

const isRecordList = (value: unknown): value is object[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'object' && item !== null && !Array.isArray(item));

function packColumn(all: readonly unknown[]): PackedColumn {
  const places = new Uint32Array(all.length + 1);
  if (all.every(isRecordList)) {
    const items: object[] = [];
    for (let index = 0; index < all.length; index++) {
      for (const item of all[index]) items.push(item);
      places[index + 1] = items.length;
    }
    return { values: null, places, inner: pack(items) };
  }
  const values: unknown[] = [];
  for (let index = 0; index < all.length; index++) {
    const place = values.indexOf(all[index]);
    if (place < 0 && values.length === FEW) return { values: all, places: null, inner: null };
    places[index] = place < 0 ? values.push(all[index]) - 1 : place;
  }
  return { values, places, inner: null };
}

export function pack(records: readonly object[]): Packed {
  const columns = columnsOf(records as Records);
  return { length: records.length, fields: Object.keys(columns), columns: Object.values(columns).map(packColumn) };
}

export function unpack<Item>({ length, fields, columns }: Packed): RecordList<Item> {
  const inners = columns.map(({ inner }) => inner && unpack(inner));
  return listOf(length, fields, (column, index) => {
    const { values, places } = columns[column];
    if (values) return values[places ? places[index] : index];
    const items: unknown[] = [];
    for (let at = places?.[index] ?? 0; at < (places?.[index + 1] ?? 0); at++) items.push(inners[column]?.at(at));
    return items;
  });
}
