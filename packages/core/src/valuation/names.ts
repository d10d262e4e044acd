import { type Path, refuse } from '../input-error.ts';

const MAX_LENGTH = 200;
/** Control characters, NUL among them, and halves of surrogate pairs: a database refuses or alters these. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u;

/** Whether anything could be stored under this id. */
export function isStorable(id: string): boolean {
  return id.length <= MAX_LENGTH && !UNPRINTABLE.test(id);
}

export function checkName(path: Path, name: string): void {
  if (name.trim() === '') {
    refuse(path, {
      en: `This is blank; give 1 to ${MAX_LENGTH} characters.`,
      id: `Isian ini kosong; isi 1 sampai ${MAX_LENGTH} karakter.`,
    });
  }
  if (name.length > MAX_LENGTH) {
    refuse(path, {
      en: `This has ${name.length} characters; give at most ${MAX_LENGTH}.`,
      id: `Isian ini terdiri atas ${name.length} karakter; isi paling banyak ${MAX_LENGTH}.`,
    });
  }
  const found = UNPRINTABLE.exec(name);
  if (!found) return;
  const code = `U+${found[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  refuse(path, {
    en: `Character ${found.index + 1} is ${code}, which cannot be printed; remove it.`,
    id: `Karakter ke-${found.index + 1} adalah ${code}, yang tidak dapat dicetak; hapus karakter itu.`,
  });
}
