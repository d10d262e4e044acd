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

export function itemsOf<Item>(list: RecordList<Item>): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < list.length; index++) items.push(list.at(index) as Item);
  return items;
}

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

/**
 * Values that are few, by their `places` among `values`. Or numbers, with NaN for null. Or texts or lists of records, end to
 * end, each starting at its place. Or any other values, as they are.
 */
interface PackedColumn {
  readonly values?: readonly unknown[];
  readonly places?: Uint32Array;
  readonly numbers?: Float64Array;
  readonly text?: string;
  readonly inner?: Packed;
}

const FEW = 16;

const isRecordList = (value: unknown): value is object[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'object' && item !== null && !Array.isArray(item));

const isNumberOrNull = (value: unknown): value is number | null =>
  value === null || (typeof value === 'number' && !Number.isNaN(value));

function startsOf(all: readonly { length: number }[]): Uint32Array {
  const places = new Uint32Array(all.length + 1);
  for (let index = 0; index < all.length; index++) places[index + 1] = places[index] + all[index].length;
  return places;
}

function packColumn(all: readonly unknown[]): PackedColumn {
  if (all.every(isRecordList)) {
    const items: object[] = [];
    for (const list of all) for (const item of list) items.push(item);
    return { places: startsOf(all), inner: pack(items) };
  }
  if (all.every(isNumberOrNull)) {
    const numbers = new Float64Array(all.length);
    for (let index = 0; index < all.length; index++) numbers[index] = all[index] ?? Number.NaN;
    return { numbers };
  }
  const places = new Uint32Array(all.length);
  const values: unknown[] = [];
  for (let index = 0; index < all.length; index++) {
    const place = index > 0 && all[index] === all[index - 1] ? places[index - 1] : values.indexOf(all[index]);
    if (place < 0 && values.length === FEW) {
      return all.every((value) => typeof value === 'string')
        ? { places: startsOf(all), text: all.join('') }
        : { values: all };
    }
    places[index] = place < 0 ? values.push(all[index]) - 1 : place;
  }
  return { values, places };
}

export function pack(records: readonly object[]): Packed {
  const columns = columnsOf(records as Records);
  return { length: records.length, fields: Object.keys(columns), columns: Object.values(columns).map(packColumn) };
}

export function unpack<Item>({ length, fields, columns }: Packed): RecordList<Item> {
  const inners = columns.map(({ inner }) => inner && unpack(inner));
  return listOf(length, fields, (column, index) => {
    const { values, places, numbers, text } = columns[column];
    if (numbers) return Number.isNaN(numbers[index]) ? null : numbers[index];
    if (!places) return values?.[index];
    if (values) return values[places[index]];
    if (text !== undefined) return text.slice(places[index], places[index + 1]);
    const items: unknown[] = [];
    for (let at = places[index]; at < places[index + 1]; at++) items.push(inners[column]?.at(at));
    return items;
  });
}
