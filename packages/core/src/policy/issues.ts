import type { Fault } from '../faults.ts';
import { InputError, type Issue, type Path } from '../input-error.ts';
import type { Text } from '../text.ts';

/** Room for a few benefits in every year. */
export const MAX_LIST = 1000;

/** The mistakes of one input, to be reported together. */
export class Issues {
  private list: Issue[] | undefined = undefined;

  // The path comes as separate keys so that a sound input costs no arrays.
  add(fault: Fault, field: string, key?: string | number, subkey?: string | number): void {
    if (fault !== undefined) this.record(fault, [field, key, subkey]);
  }

  private record(fault: Text, steps: readonly (string | number | undefined)[]): void {
    const path: Path = steps.filter((step) => step !== undefined);
    this.list ??= [];
    this.list.push({ path, message: fault });
  }

  addAll(error: InputError): void {
    this.list = [...(this.list ?? []), ...error.issues];
  }

  throwIfAny(): void {
    if (this.list) throw new InputError(this.list);
  }
}

export function lengthFault(list: readonly unknown[], least: number, most: number): Fault {
  if (list.length >= least && list.length <= most) return;
  return {
    en: `This list has ${list.length} entries; give ${least} to ${most}.`,
    id: `Daftar ini berisi ${list.length} butir; isi ${least} sampai ${most}.`,
  };
}
