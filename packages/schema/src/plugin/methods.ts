import { type Path, type Policy, refuse, type Schedule, type Text, within } from '@cadangan/core';
import type { BasisInput } from '../inputs.ts';
import { labelOf } from './labels.ts';
import { type Method, PluginError } from './method.ts';
import type { ResolveBasis } from './option-values.ts';
import { allOptions } from './options.ts';
import { tryOptions } from './trial.ts';

/** A `MethodInput`: one method's id, with its options. */
export type MethodInput = Readonly<Record<string, Readonly<Record<string, unknown>> | null | undefined>>;

export interface ChosenMethod {
  readonly method: Method;
  readonly apply: (policy: Policy, duration?: number) => Schedule;
}

function withoutMortality({ mortality, ...basis }: BasisInput): ReturnType<ResolveBasis> {
  if (mortality) throw new TypeError('An option holds a basis, whose table has not been loaded.');
  return basis;
}

/** The methods that one server or command offers. */
export class Methods {
  readonly all: readonly Method[];
  private readonly byId = new Map<string, Method>();
  private readonly defaultInput: MethodInput;

  constructor(all: readonly Method[], defaultId: string) {
    this.all = all;
    for (const method of this.all) {
      const rival = this.byId.get(method.id);
      if (rival) throw new PluginError(method.package, `its id, ${method.id}, is already taken by ${rival.package}.`);
      this.byId.set(method.id, method);
    }
    if (!this.byId.has(defaultId)) throw new Error(`No plugin gives the default method, ${defaultId}.`);
    this.defaultInput = { [defaultId]: {} };
  }

  /** By id: each method's name, the labels of its options at any depth, and the option that takes the duration. */
  get words(): Record<string, { name: string; labels: Record<string, Text>; asAt?: string }> {
    const labelsOf = ({ options }: Method): Record<string, Text> =>
      Object.fromEntries(allOptions(options).map(([name, { label }]) => [name, labelOf({ name, label })]));
    return Object.fromEntries(
      this.all.map((method) => [
        method.id,
        {
          name: method.definition.name,
          labels: labelsOf(method),
          asAt: allOptions(method.options).find(([, { isAsAt }]) => isAsAt)?.[0],
        },
      ]),
    );
  }

  has(id: string): boolean {
    return this.byId.has(id);
  }

  /** The bases that these methods' options hold, whose tables must be loaded before `choose`. */
  basesIn(inputs: readonly (MethodInput | null | undefined)[]): BasisInput[] {
    return inputs.flatMap((input) =>
      Object.entries(input ?? {}).flatMap(([id, options]) => this.byId.get(id)?.basesIn(options ?? {}) ?? []),
    );
  }

  /** The method that `input` names. `path` leads to `input`, and starts the path of any refusal. */
  choose(
    input: MethodInput | null | undefined,
    path: Path,
    resolveBasis: ResolveBasis = withoutMortality,
  ): ChosenMethod {
    const chosen = input ?? this.defaultInput;
    const ids = Object.keys(chosen);
    const options = chosen[ids[0]];
    if (ids.length !== 1 || !options) refuse(path, { en: 'Give exactly one method.', id: 'Isi tepat satu metode.' });
    const offered = this.byId.get(ids[0]) ?? this.refuseUnknown(ids[0], path);
    const at = [...path, offered.id];
    const method = within(at, () => offered.withOptions(options, resolveBasis));
    return { method, apply: (policy, duration) => within(at, () => method.apply(policy, duration)) };
  }

  /** As `choose`, for a whole portfolio: it also refuses an option that no policy could be valued with. */
  chooseForAll(input: MethodInput, path: Path, resolveBasis?: ResolveBasis): ChosenMethod {
    const chosen = this.choose(input, path, resolveBasis);
    const { id, asAt, values } = chosen.method;
    if (asAt !== undefined && values[asAt] !== 0) {
      refuse([...path, id, asAt], {
        en: 'In a portfolio each policy is valued at its own duration on the date. Leave this out.',
        id: 'Dalam portofolio, setiap polis dinilai pada durasinya sendiri pada tanggal valuasi. Kosongkan isian ini.',
      });
    }
    tryOptions(chosen.apply, path.length + 1);
    return chosen;
  }

  private refuseUnknown(id: string, path: Path): never {
    const ids = this.all.map((method) => method.id).join(', ');
    return refuse(path, {
      en: `There is no method "${id}". The methods are ${ids}; load another with --plugin.`,
      id: `Metode "${id}" tidak dikenal. Metode yang tersedia: ${ids}; muat metode lain dengan --plugin.`,
    });
  }
}
