// The page's whole state, kept after the # of its address so that a link shares it.
import { effect, signal } from '@preact/signals';

/** One entry of the state. Links leave out what is `initial`, so changing that would change what old links mean. */
export interface Setting {
  readonly name: string;
  readonly initial: string;
}

export interface ChoiceSetting<Value extends string = string> extends Setting {
  readonly values: readonly Value[];
  readonly initial: Value;
}

export type Entries = ReadonlyMap<string, string>;

/** Browsers refuse more than a few history updates a second. */
const WRITE_DELAY_MS = 150;

const fromAddress = (): Entries => new Map(new URLSearchParams(location.hash.slice(1)));
const entries = signal(fromAddress());

export function choiceSetting<const Value extends string>(
  name: string,
  values: readonly Value[],
  initial: NoInfer<Value> = values[0],
): ChoiceSetting<Value> {
  return { name, values, initial };
}

export const flagSetting = (name: string, initial = false): ChoiceSetting<'false' | 'true'> =>
  choiceSetting(name, ['false', 'true'], `${initial}`);

/** While `asIf` runs, the state that is read in place of the page's. */
let imagined: Entries | undefined;

export const stored = ({ name, initial }: Setting): string => (imagined ?? entries.value).get(name) ?? initial;

export function chosen<Value extends string>(setting: ChoiceSetting<Value>): Value {
  return setting.values.find((value) => value === stored(setting)) ?? setting.initial;
}

function withValue({ name, initial }: Setting, value: string): Entries {
  const next = new Map(entries.value).set(name, value);
  if (value === initial) next.delete(name);
  return next;
}

export function store(setting: Setting, value: string): void {
  entries.value = withValue(setting, value);
}

/** Takes item `index` out of a list whose entries are named like `lives.1.age`, and moves the later ones up. */
export function removeItem(list: string, index: number): void {
  const next = new Map<string, string>();
  for (const [name, value] of entries.value) {
    const [position, ...rest] = name.startsWith(`${list}.`) ? name.slice(list.length + 1).split('.') : [];
    if (!(Number(position) >= index)) next.set(name, value);
    else if (Number(position) > index) next.set([list, Number(position) - 1, ...rest].join('.'), value);
  }
  entries.value = next;
}

const isUnder = (name: string, heads: readonly string[]): boolean => heads.includes(name.split('.', 1)[0]);

/** The entries whose names start with one of these. */
export const entriesUnder = (heads: readonly string[]): Entries =>
  new Map([...entries.value].filter(([name]) => isUnder(name, heads)));

const replaced = (heads: readonly string[], others: Entries): Entries =>
  new Map([...[...entries.value].filter(([name]) => !isUnder(name, heads)), ...others]);

/** Puts `others` in the place of all those entries. */
export function replaceUnder(heads: readonly string[], others: Entries = new Map()): void {
  entries.value = replaced(heads, others);
}

/** What `read` would give after `replaceUnder`. Nothing changes. */
export function asIf<Value>(heads: readonly string[], others: Entries, read: () => Value): Value {
  imagined = replaced(heads, others);
  try {
    return read();
  } finally {
    imagined = undefined;
  }
}

/** The number of items in a list. */
export const countSetting = (name: string, least: number, most: number): ChoiceSetting =>
  choiceSetting(
    name,
    Array.from({ length: most - least + 1 }, (_, index) => String(least + index)),
  );

export const indexesOf = (count: ChoiceSetting): number[] => [...Array(Number(chosen(count))).keys()];

function hashOf(state: Entries): string {
  return `#${new URLSearchParams([...state])}`.replace(/%(2C|3A|3B|7E)/g, decodeURIComponent);
}

/** The address of the present state with one setting changed. */
export const addressWith = (setting: Setting, value: string): string => hashOf(withValue(setting, value));

function writeAddress(): void {
  history.replaceState(null, '', hashOf(entries.value));
}

/** Changes a setting as a step that the Back button undoes. */
export function navigate(setting: Setting, value: string): void {
  writeAddress();
  history.pushState(null, '', addressWith(setting, value));
  store(setting, value);
}

export const shareableLink = (): string => new URL(hashOf(entries.value), location.href).href;

export function followAddress(): void {
  addEventListener('hashchange', () => {
    entries.value = fromAddress();
  });
  effect(() => {
    const timer = hashOf(entries.value) === location.hash ? undefined : setTimeout(writeAddress, WRITE_DELAY_MS);
    return () => clearTimeout(timer);
  });
}
