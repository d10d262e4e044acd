import { note, refuse, type Text } from '@cadangan/core';
import type { Bytes } from '../content.ts';
import { ask, quoted, verbatim } from '../messages.ts';
import { advice } from '../spelling.ts';
import { decoderFor, type Encoding } from './decode.ts';
import { type Batch, EXCEL_EPOCH, isFilled, type Row, type Sheet } from './sheet.ts';
import { type Splitter, splittersFor } from './split.ts';

const LONGEST_ROW = 1_000_000;

const SEPARATOR_NAMES: Readonly<Record<string, Text>> = {
  '\t': { en: 'tabs', id: 'tab' },
  ';': { en: 'semicolons', id: 'titik koma' },
  '|': { en: 'vertical bars', id: 'garis tegak' },
  ',': { en: 'commas', id: 'koma' },
  ' ': { en: 'spaces', id: 'spasi' },
};

/** The user's delimiter. A tab is hard to type, so it may be written `tab` or `\t`. */
export function checkDelimiter(given: string | null | undefined): string | undefined {
  if (given == null) return;
  if (/^(tab|\\t)$/i.test(given)) return '\t';
  if (given.length === 1 && !/["\n\r\0\ufeff\d\p{L}\p{Cs}]/u.test(given)) return given;
  return ask(
    'delimiter',
    advice((spell) => ({
      en: `${quoted(given)} cannot part cells. Set ${spell.option('delimiter')} to one mark, such as a comma or a semicolon, or to "tab".`,
      id: `${quoted(given)} tidak dapat menjadi pemisah sel. Isi opsi ${spell.name('delimiter')} dengan satu tanda, misalnya koma atau titik koma, atau dengan "tab".`,
    })),
    Object.entries(SEPARATOR_NAMES).map(([value, label]) => ({ value, label })),
  );
}

export function refuseQuote(row: number): never {
  return refuse([], {
    en: `Row ${row} has a quotation mark that does not close at the end of its cell. Remove it, or save the file again from a spreadsheet.`,
    id: `Baris ${row} memuat tanda petik yang tidak ditutup di akhir selnya. Hapus tanda itu, atau simpan ulang berkas dari program lembar kerja.`,
  });
}

function refuseLongRow(row: number): never {
  return refuse([], {
    en: `Row ${row} is longer than 1,000,000 characters. A quotation mark may have been left open there.`,
    id: `Baris ${row} lebih panjang dari 1.000.000 karakter. Mungkin ada tanda petik yang belum ditutup di sana.`,
  });
}

function sheetOf(bytes: Bytes, start: Buffer, { separator, split }: Splitter, firstRow: number): Sheet {
  let encoding: Encoding = 'UTF-8';

  async function* read(): AsyncIterable<Batch> {
    const decoder = decoderFor(start);
    let [next, done, unfinished] = [firstRow, 0, ''];

    function rowsIn(text: string): Row[] {
      const { records, rest, broken } = split(unfinished + text);
      if (broken !== undefined) refuseQuote(next + broken);
      const rows = records.map((cells, at) => ({ number: next + at, cells }));
      next += records.length;
      unfinished = rest;
      if (rest.length > LONGEST_ROW) refuseLongRow(next);
      return rows.filter((row) => row.number > 0 && isFilled(row));
    }

    for await (const chunk of bytes.chunks()) {
      done += chunk.length;
      yield { rows: rowsIn(decoder.write(chunk)), progress: Math.min(1, done / bytes.size) };
    }
    const rows = rowsIn(`${decoder.end()}\n`);
    if (unfinished !== '') refuseQuote(next);
    encoding = decoder.encoding();
    yield { rows, progress: 1 };
  }

  const name = SEPARATOR_NAMES[separator] ?? verbatim(quoted(separator));
  return {
    name: null,
    hidden: false,
    separator,
    epoch: EXCEL_EPOCH,
    read,
    notes: () => [
      note(
        'FILE_FORMAT',
        `Read as ${encoding} text, with ${name.en} between the cells.`,
        `Dibaca sebagai teks ${encoding}, dengan ${name.id} sebagai pemisah sel.`,
      ),
    ],
  };
}

/** One sheet for each way to split the text into cells, the likeliest first. */
export function textSheets(bytes: Bytes, start: Buffer, text: string, delimiter: string | undefined): Sheet[] {
  // Excel obeys such a first line, and does not count it as a row.
  const declared = /^"?sep=([\t;|,])"?\n/i.exec(text)?.[1];
  return splittersFor(text, delimiter ?? declared).map((splitter) => sheetOf(bytes, start, splitter, declared ? 0 : 1));
}
