// The ways in which lines of text part into cells.
import Papa from 'papaparse';

export interface Split {
  readonly records: string[][];
  /** The start of a record that the text does not finish. */
  readonly rest: string;
  /** The index of the first record with a quotation mark that does not close. */
  readonly broken?: number;
}

export interface Splitter {
  readonly separator: string;
  split(text: string): Split;
}

/** Papa Parse's core splits a whole chunk in one call, several times as fast as csv-parse gives out records. */
function delimitedBy(separator: string): Splitter {
  // Its fast mode, which calls `split` on each line, is the slower one in V8.
  const parser = new Papa.Parser({ delimiter: separator, newline: '\n', fastMode: false });
  // It matches each quoted cell whole, so that nothing within one is taken for the start of another.
  const mark = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const spaceBeforeQuote = new RegExp(`(^|[${mark}\\n]) {0,99}("[^"]*(?:""[^"]*)*"?)`, 'g');
  return {
    separator,
    split(given) {
      const text = given.includes(' "') ? given.replace(spaceBeforeQuote, '$1$2') : given;
      const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(text, 0, true);
      // A fault in the unfinished record may be no more than the place where the chunk ends.
      const broken = errors.find(({ row = 0 }) => row < data.length)?.row;
      return { records: data, rest: text.slice(meta.cursor), broken };
    },
  };
}

interface Span {
  readonly start: number;
  readonly end: number;
}

function commonestWidth(widths: readonly number[]): { width: number; count: number } {
  const counts = new Map<number, number>();
  for (const width of widths) if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
  return { width, count };
}

function spansOf(line: string, word: RegExp): Span[] {
  return Array.from(line.matchAll(word), ({ index, 0: text }) => ({ start: index, end: index + text.length }));
}

/** Where each column stands, if the fullest lines agree on that. */
function alignmentOf(lines: readonly string[], word: RegExp): Span[] {
  const all = lines.map((line) => spansOf(line, word));
  const { width } = commonestWidth(all.map((spans) => spans.length));
  const full = all.filter((spans) => spans.length === width);
  const columns = Array.from({ length: width }, (_, at) => ({
    start: Math.min(...full.map((spans) => spans[at].start)),
    end: Math.max(...full.map((spans) => spans[at].end)),
  }));
  return columns.every(({ start }, at) => at === 0 || start > columns[at - 1].end) ? columns : [];
}

/** A line with blank cells gets each word in the one column that it stands under. */
function placed(line: string, word: RegExp, columns: readonly Span[]): string[] | undefined {
  const cells = columns.map(() => '');
  for (const { start, end } of spansOf(line, word)) {
    const under = columns.flatMap((column, at) => (start < column.end && end > column.start ? [at] : []));
    if (under.length !== 1 || cells[under[0]] !== '') return;
    cells[under[0]] = line.slice(start, end);
  }
  return cells;
}

/** Cells that are `word`s. Blanks are placed by position only where wide gaps show that the text was aligned. */
function spacedAs(word: RegExp, lines: readonly string[]): Splitter {
  const columns = lines.some((line) => /\S {2}/.test(line.trim())) ? alignmentOf(lines, word) : [];
  const unquoted = (cell: string): string => (/^".*"$/.test(cell) ? cell.slice(1, -1) : cell);
  function cellsOf(line: string): string[] {
    const words = line.match(word) ?? [];
    return ((words.length < columns.length && placed(line, word, columns)) || words).map(unquoted);
  }
  return {
    separator: ' ',
    split(text) {
      const all = text.split('\n');
      return { rest: all.pop() ?? '', records: all.map(cellsOf) };
    },
  };
}

/** Columns that are blank in some lines: the stretches between the positions that are blank in every line. */
function betweenGutters(lines: readonly string[]): Splitter {
  const body = lines.filter((line) => line.trim().split(/ {2,}/).length > 2);
  const length = Math.max(0, ...body.map((line) => line.length));
  const inked = Array.from({ length }, (_, at) => (body.some((line) => (line[at] ?? ' ') !== ' ') ? '#' : ' '));
  const columns = spansOf(inked.join(''), PHRASE);
  return {
    separator: ' ',
    split(text) {
      const all = text.split('\n');
      const rest = all.pop() ?? '';
      return { rest, records: all.map((line) => placed(line, PHRASE, columns) ?? [line]) };
    },
  };
}

const PHRASE = /\S+(?: \S+)*/g;
/** Text copied from a PDF has single spaces, within the headers "Usia (x)" and "Laki - laki" too. */
const WORD = /"[^"]{0,999}"|laki[ -]{1,3}laki|\S+(?:(?<=[a-z]) \([a-z%‰][^()]{0,20}\))?/gi;
const SAMPLE_LINES = 200;
const LONGEST_ALIGNED_LINE = 2000;

/** The ways to split the file that begins with `start`, the likeliest first. */
export function splittersFor(start: string, delimiter?: string): Splitter[] {
  if (delimiter && delimiter !== ' ') return [delimitedBy(delimiter)];
  const lines = start.split('\n', SAMPLE_LINES);
  const sample = `${lines.join('\n')}\n`;
  const short = lines.filter((line) => line.length <= LONGEST_ALIGNED_LINE);
  const splitters = [
    ...(delimiter ? [] : ['\t', ';', '|', ',']).map(delimitedBy),
    spacedAs(PHRASE, short),
    betweenGutters(short),
    spacedAs(WORD, short),
  ];
  const counts = splitters.map(({ split }) => commonestWidth(split(sample).records.map(({ length }) => length)).count);
  // Commas and spaces also occur within cells, so an earlier separator wins wherever it parts enough lines alike.
  const enough = Math.max(1, Math.max(...counts) / 2);
  const [likely, unlikely] = [true, false].map((is) => splitters.filter((_, at) => counts[at] >= enough === is));
  return [...likely, ...unlikely];
}
