// Splits a typed formula into its words, and refuses the first that is out of place. jsep would name neither place nor cure.
import { refuse } from '../input-error.ts';
import type { Text } from '../text.ts';

const MOST_CHARACTERS = 500;

export const FUNCTIONS = ['exp', 'ln', 'sqrt'] as const;

const NUMBER = /^\.?\d/;
const NAME = /^\p{L}/u;
/** A decimal comma and thousands marks stay in their number, so that the cure can show all of it. */
const WORD = /(?:\d+\.?\d*|\.\d+)(?:[.,]\d+)*(?:[eE][+-]?\d+)?|\p{L}[\p{L}_]*|\*\*|\S/gu;

/** What other notations write, and what to write for it. */
const SPELLINGS = new Map(
  Object.entries({
    '*': '× · ∙ ⋅ ∗',
    '/': '÷ :',
    '-': '− – —',
    '^': '**',
    '^2': '²',
    '^3': '³',
    '(': '[ {',
    ')': '] }',
    x: 'X t age usia',
    'exp(…)': 'e E Exp EXP',
    'ln(…)': 'log Log LOG Ln LN',
    'sqrt(…)': '√ Sqrt SQRT akar',
    '/100': '%',
    '3.141592653589793': 'pi PI π',
  }).flatMap(([ours, theirs]) => theirs.split(' ').map((word) => [word, ours])),
);

const ALLOWED = `x, + - * / ^, ( ), ${FUNCTIONS.join(', ')}`;

function refuseAt(place: number, { en, id }: Text): never {
  return refuse([], { en: `At character ${place + 1}: ${en}`, id: `Pada karakter ke-${place + 1}: ${id}` });
}

const quoted = (word: string): string => JSON.stringify(word.length > 40 ? `${word.slice(0, 40)}…` : word);

function numberFault(word: string): Text | undefined {
  if (Number.isFinite(Number(word))) return;
  const shown = quoted(word);
  if (Number(word) === Infinity) return { en: `${shown} is too large.`, id: `${shown} terlalu besar.` };
  if (word.split(/[.,]/).length > 2) {
    return {
      en: `${shown} is not a number. Leave out marks between thousands, and write decimals with a point.`,
      id: `${shown} bukan bilangan. Hapus pemisah ribuan, dan tulis desimal dengan titik.`,
    };
  }
  const meant = quoted(word.replace(',', '.'));
  return {
    en: `${shown} has a comma. Decimals take a point, as in ${meant}, and thousands take no mark.`,
    id: `${shown} memuat koma. Desimal ditulis dengan titik, seperti ${meant}, dan ribuan tanpa pemisah.`,
  };
}

const isFunction = (word: string): boolean => (FUNCTIONS as readonly string[]).includes(word);

function wordFault(word: string): Text | undefined {
  if (NUMBER.test(word)) return numberFault(word);
  if (word === 'x' || isFunction(word) || '+-*/^()'.split('').includes(word)) return;
  const [shown, meant] = [quoted(word), SPELLINGS.get(word)];
  if (meant) return { en: `for ${shown}, write ${meant}`, id: `untuk ${shown}, tulis ${meant}` };
  if (!NAME.test(word)) {
    return {
      en: `${shown} is not allowed. A formula has numbers, ${ALLOWED}.`,
      id: `${shown} tidak diperbolehkan. Rumus hanya memuat bilangan, ${ALLOWED}.`,
    };
  }
  return {
    en: `the name ${shown} is unknown. If it is a parameter, write its number in its place. The names are x (the age), ${FUNCTIONS.join(', ')}.`,
    id: `nama ${shown} tidak dikenal. Jika itu parameter, gantilah dengan angkanya. Nama yang dikenal: x (usia), ${FUNCTIONS.join(', ')}.`,
  };
}

const endsValue = (word: string): boolean => word === ')' || word === 'x' || NUMBER.test(word);
const startsValue = (word: string): boolean => word === '(' || NAME.test(word) || NUMBER.test(word);

/** What is wrong with `word` after `before`. Either is empty at an end of the formula. */
function orderFault(before: string, word: string): Text | undefined {
  const [first, second] = [quoted(before), quoted(word)];
  if (isFunction(before)) {
    if (word === '(') return;
    return {
      en: `${before} needs brackets, as in ${before}(x/80).`,
      id: `${before} memerlukan tanda kurung, seperti ${before}(x/80).`,
    };
  }
  if (endsValue(before)) {
    if (!startsValue(word)) return;
    return {
      en: `nothing joins ${first} and ${second}. To multiply, put * between them.`,
      id: `tidak ada operator di antara ${first} dan ${second}. Untuk perkalian, sisipkan *.`,
    };
  }
  if (startsValue(word) || word === '-' || word === '+') return;
  return word
    ? { en: `a number or x is missing before ${second}.`, id: `perlu bilangan atau x sebelum ${second}.` }
    : { en: `a number or x is missing after ${first}.`, id: `perlu bilangan atau x sesudah ${first}.` };
}

/** The words of a well-formed formula. */
export function wordsOf(formula: string): string[] {
  if (formula.length > MOST_CHARACTERS || formula.trim() === '') {
    refuse([], {
      en: `This formula has ${formula.trim() ? formula.length : 0} characters; give 1 to ${MOST_CHARACTERS}, as in (1 + x/40)^-3.`,
      id: `Rumus ini terdiri atas ${formula.trim() ? formula.length : 0} karakter; isi 1 sampai ${MOST_CHARACTERS}, misalnya (1 + x/40)^-3.`,
    });
  }
  if (formula.includes('=')) {
    refuseAt(formula.indexOf('='), {
      en: 'leave out "=" and all before it.',
      id: 'hapus "=" dan semua yang ada sebelumnya.',
    });
  }
  const words: string[] = [];
  const open: number[] = [];
  for (const { 0: word, index } of formula.matchAll(WORD)) {
    const fault = wordFault(word) ?? orderFault(words.at(-1) ?? '', word);
    if (fault) refuseAt(index, fault);
    if (word === '(') open.push(index);
    if (word === ')' && open.pop() === undefined) {
      refuseAt(index, {
        en: 'this ")" closes nothing. Remove it, or add a "(" before it.',
        id: '")" ini tidak mempunyai pasangan. Hapus, atau tambahkan "(" sebelumnya.',
      });
    }
    words.push(word);
  }
  const unfinished = orderFault(words[words.length - 1], '');
  if (unfinished) refuseAt(formula.trimEnd().length - 1, unfinished);
  if (open.length > 0) {
    refuseAt(open[open.length - 1], {
      en: 'this "(" is never closed. Add a ")".',
      id: '"(" ini belum ditutup. Tambahkan ")".',
    });
  }
  return words;
}
