// The library's callers have no schema to tell them that `premiumterm` would be passed over.
import { type Path, refuse } from './input-error.ts';

/** The keys of one kind of input. A key that is one of them but for its case is refused; any other is allowed. */
export class Keys<Input> {
  private readonly real: readonly string[];
  /** Inputs mostly come in one shape, so a key that passed in its place last time costs one comparison. */
  private readonly passed: string[];

  /** A record, so that the compiler asks for every key. */
  constructor(real: Record<keyof Input, unknown>) {
    this.real = Object.keys(real);
    this.passed = [...this.real];
  }

  /** `path` leads to the input. */
  check(input: Input, path?: Path): void {
    let place = 0;
    for (const key in input) this.checkKey(key, place++, path);
  }

  checkKey(key: string, place: number, path?: Path): void {
    if (place >= this.passed.length || this.passed[place] !== key) this.admit(key, place, path);
  }

  private admit(key: string, place: number, path: Path = []): void {
    const meant = this.real.find((real) => real.length === key.length && real.toLowerCase() === key.toLowerCase());
    if (meant && meant !== key) {
      refuse([...path, key], {
        en: `There is no ${key}; capitals matter, so write ${meant}.`,
        id: `Tidak ada ${key}; huruf besar dan kecil dibedakan, jadi tulis ${meant}.`,
      });
    }
    this.passed[place] = key;
  }
}
