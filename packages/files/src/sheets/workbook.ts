// The parts of an XLSX package that its worksheets depend on. XLSX is read here, over an unzipper and saxes, because
// read-excel-file holds a whole sheet in memory, has no bound on what it unpacks, and drops the formats that make
// 7 the id 007.

import { note, refuse } from '@cadangan/core';
import { platform } from '#platform';
import type { Bytes } from '../content.ts';
import { quoted } from '../messages.ts';
import { type Decoder, decoderFor } from './decode.ts';
import { type Merges, mergesIn, spreader } from './merges.ts';
import { type Batch, EXCEL_EPOCH, type Sheet } from './sheet.ts';
import { type Format, formatOf, richText, type Shared, worksheetHandlers } from './worksheet.ts';
import { type XmlHandlers, xmlReader } from './xml.ts';
import { type Archive, openArchive, refuseDamage } from './zip.ts';

/** Workbooks from old Macs count their days from 1904. */
const EPOCH_1904 = EXCEL_EPOCH - 1462;
const MOST_SHEETS = 1000;
const MOST_STRINGS = 20_000_000;
/** Far above the size of any real list of sheets, links or formats, all of which are held in memory. */
const LARGEST_INDEX = 64 * 2 ** 20;

interface Package extends Archive {
  readonly signal: AbortSignal | undefined;
}

/** A part's text, in chunks, each with the share of the part that has been read. */
async function* textOf(archive: Package, part: string): AsyncIterable<{ text: string; progress: number }> {
  let decoder: Decoder | undefined;
  let done = 0;
  for await (const chunk of archive.unpack(part)) {
    archive.signal?.throwIfAborted();
    decoder ??= decoderFor(chunk);
    done += chunk.length;
    yield { text: decoder.write(chunk), progress: done / (archive.sizes.get(part) ?? done) };
  }
  yield { text: decoder?.end() ?? '', progress: 1 };
}

/** Feeds a part to `handlers`, and yields the share that is done after each chunk. */
async function* scan(archive: Package, part: string, handlers: XmlHandlers): AsyncIterable<number> {
  const reader = xmlReader(handlers);
  for await (const { text, progress } of textOf(archive, part)) {
    reader.write(text);
    yield progress;
  }
  reader.end();
  await platform.nextTurn();
}

async function parse(archive: Package, part: string, handlers: XmlHandlers): Promise<void> {
  for await (const _ of scan(archive, part, handlers));
}

function parseIndex(archive: Package, part: string, handlers: XmlHandlers): Promise<void> {
  if ((archive.sizes.get(part) ?? 0) > LARGEST_INDEX) refuseDamage();
  return parse(archive, part, handlers);
}

interface Link {
  readonly id: string;
  /** The last word of the relationship's type. */
  readonly type: string;
  readonly part: string;
}

const lastStepOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** The name of the part to which `path` leads from the part `owner`. */
function partAt(owner: string, path: string): string {
  const steps = path.startsWith('/') ? [] : owner.split('/').slice(0, -1);
  for (const step of path.split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '.' && step !== '') steps.push(step);
  }
  return steps.join('/');
}

async function linksOf(archive: Package, owner: string): Promise<Link[]> {
  const part = partAt(owner, `_rels/${lastStepOf(owner)}.rels`);
  const links: Link[] = [];
  if (!archive.sizes.has(part)) return links;
  await parseIndex(archive, part, {
    open(name, { Id = '', Type = '', Target = '' }) {
      const target = partAt(owner, Target).toLowerCase();
      if (name === 'Relationship') links.push({ id: Id, type: lastStepOf(Type), part: target });
    },
  });
  return links;
}

async function sharedStrings(archive: Package, part: string | undefined): Promise<string[]> {
  const strings: string[] = [];
  if (!part || !archive.sizes.has(part)) return strings;
  const text = richText();
  await parse(archive, part, {
    open: text.open,
    close(name, content) {
      text.close(name, content);
      if (name === 'si' && strings.push(text.take()) > MOST_STRINGS) refuseDamage();
    },
  });
  return strings;
}

async function cellFormats(archive: Package, part: string | undefined): Promise<Format[]> {
  const formats: Format[] = [];
  if (!part || !archive.sizes.has(part)) return formats;
  const codes = new Map<string, string>();
  let inCellFormats = false;
  await parseIndex(archive, part, {
    open(name, { numFmtId = '0', formatCode = '' }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      else if (name === 'cellXfs') inCellFormats = true;
      else if (name === 'xf' && inCellFormats) formats.push(formatOf(Number(numFmtId), codes.get(numFmtId)));
    },
    close(name) {
      if (name === 'cellXfs') inCellFormats = false;
    },
  });
  return formats;
}

function refuseOtherArchive(): never {
  return refuse([], {
    en: 'This is a ZIP archive, or a format such as ODS or XLSB, and not an XLSX workbook. Unpack it, or save it as XLSX or CSV.',
    id: 'Ini arsip ZIP, atau format seperti ODS atau XLSB, bukan buku kerja XLSX. Ekstrak isinya, atau simpan sebagai XLSX atau CSV.',
  });
}

export async function workbookSheets(bytes: Bytes, limit: number, signal: AbortSignal | undefined): Promise<Sheet[]> {
  const archive: Package = { ...(await openArchive(bytes, limit)), signal };
  const main = (await linksOf(archive, '')).find(({ type }) => type === 'officeDocument')?.part ?? 'xl/workbook.xml';
  if (!archive.sizes.has(main) || !main.endsWith('.xml')) refuseOtherArchive();
  const links = await linksOf(archive, main);
  const partOf = (type: string): string | undefined => links.find((link) => link.type === type)?.part;

  const listed: { name: string; hidden: boolean; part: string }[] = [];
  let [epoch, count] = [EXCEL_EPOCH, 0];
  await parseIndex(archive, main, {
    open(element, attributes) {
      if (element === 'workbookPr' && /^(1|true)$/.test(attributes.date1904 ?? '')) epoch = EPOCH_1904;
      if (element !== 'sheet') return;
      if (++count > MOST_SHEETS) refuseDamage();
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const part = links.find((link) => link.id === id && link.type === 'worksheet')?.part;
      if (!part || listed.some((sheet) => sheet.part === part)) return;
      listed.push({ name: attributes.name ?? '', hidden: /hidden/i.test(attributes.state ?? ''), part });
    },
  });
  if (listed.length === 0) refuseOtherArchive();

  const shared: Shared = {
    epoch,
    strings: await sharedStrings(archive, partOf('sharedStrings')),
    formats: await cellFormats(archive, partOf('styles')),
  };
  const mergesByPart = new Map<string, Merges>();
  return listed.map(({ name, hidden, part }) => ({
    name,
    hidden,
    separator: null,
    epoch,
    async *read(): AsyncIterable<Batch> {
      const { handlers, rows } = worksheetHandlers(shared);
      const merges = mergesByPart.get(part) ?? (await mergesIn(textOf(archive, part)));
      mergesByPart.set(part, merges);
      const spread = spreader(merges);
      for await (const progress of scan(archive, part, handlers))
        yield { rows: merges.size > 0 ? rows.splice(0).map(spread) : rows.splice(0), progress };
    },
    notes: () => [
      note(
        'FILE_FORMAT',
        `Read from the sheet ${quoted(name)} of an XLSX workbook.`,
        `Dibaca dari lembar ${quoted(name)} dalam buku kerja XLSX.`,
      ),
    ],
  }));
}
