// The library's callers have no schema to tell them that `premiumterm` would be passed over.
import { type Path, refuse } from './input-error.ts';

/** Refuses a key that is a real one but for its case. Any other extra key is allowed. `path` leads to the input. */
export type KeyCheck = (input: object, path?: Path) => void;

/** The check for one kind of input. The compiler asks for every key of that kind. */
export function keyCheck<Input>(real: Record<keyof Input, 1>): KeyCheck {
  const keys = Object.keys(real);
  // Inputs mostly come in one shape, so a key that passed in this place last time costs one comparison.
  const passed = [...keys];
  return (input, path) => {
    let place = 0;
    for (const key in input) {
      if (place >= passed.length || passed[place] !== key) {
        refuseMiscased(key, keys, path);
        passed[place] = key;
      }
      place++;
    }
  };
}

function refuseMiscased(key: string, keys: readonly string[], path: Path = []): void {
  if (keys.includes(key)) return;
  const meant = keys.find((real) => real.length === key.length && real.toLowerCase() === key.toLowerCase());
  if (!meant) return;
  refuse([...path, key], {
    en: `There is no ${key}; capitals matter, so write ${meant}.`,
    id: `Tidak ada ${key}; huruf besar dan kecil dibedakan, jadi tulis ${meant}.`,
  });
}
