import { refuse } from '@cadangan/core';
import { platform } from '#platform';
import type { Bytes } from '../content.ts';
import { quoted } from '../messages.ts';
import { decodeXml } from '../sheets/decode.ts';
import { type XmlHandlers, xmlReader } from '../sheets/xml.ts';
import { emptySoaFile, emptySoaTable, type SoaFile } from './soa.ts';

const SLICE = 64 * 1024;
const MOST_CELLS = 200_000;
const MOST_TABLES = 1000;

function refuseTooMuch(): never {
  return refuse([], {
    en: 'The file holds far more values than a mortality table has.',
    id: 'Berkas ini memuat jauh lebih banyak nilai daripada sebuah tabel mortalitas.',
  });
}

function handlersFor(file: SoaFile): XmlHandlers {
  /** The `t` of each open Axis and Y. An Axis without one only wraps its cells. */
  const keys: (string | undefined)[] = [];
  let table = emptySoaTable();
  let [root, cellCount] = ['', 0];
  return {
    open(name, { t, id = '' }) {
      root ||= name;
      if (root.toLowerCase() !== 'xtbml') {
        refuse([], {
          en: `This is XML or a web page (it starts with ${quoted(root)}), but not the Society of Actuaries' XTbML. Save the table as CSV or XLSX.`,
          id: `Ini XML atau halaman web (diawali ${quoted(root)}), tetapi bukan XTbML dari Society of Actuaries. Simpan tabelnya sebagai CSV atau XLSX.`,
        });
      }
      if (name === 'Axis') keys.push(t);
      else if (name === 'Y') keys.push(t ?? '');
      else if (name === 'AxisDef') table.axes.push(id);
      else if (name === 'Table') table = emptySoaTable();
    },
    close(name, content) {
      const text = content.trim();
      if (name === 'Y') {
        if (++cellCount > MOST_CELLS) refuseTooMuch();
        const place = keys
          .filter((key) => key !== undefined)
          .map((key) => (key.trim() === '' ? Number.NaN : Number(key)));
        table.cells.push({ keys: place, value: text });
      }
      if (name === 'Y' || name === 'Axis') keys.pop();
      else if (name === 'Table' && file.tables.push(table) > MOST_TABLES) refuseTooMuch();
      else if (name === 'TableName') file.name = text;
      else if (name === 'TableIdentity') file.identity = text;
      else if (name === 'ContentType') file.contentType = text;
      else if (name === 'TableDescription') table.description = text;
      else if (name === 'ScalingFactor') table.scalingFactor = text;
      else if (name === 'AxisName' && text) table.axes[Math.max(0, table.axes.length - 1)] = text;
    },
  };
}

export async function parseXtbml(bytes: Bytes): Promise<SoaFile> {
  const chunks: Buffer[] = [];
  for await (const chunk of bytes.chunks()) chunks.push(chunk);
  const xml = decodeXml(Buffer.concat(chunks)).trimStart();
  const file = emptySoaFile();
  const reader = xmlReader(handlersFor(file));
  for (let start = 0; start < xml.length; start += SLICE) {
    reader.write(xml.slice(start, start + SLICE));
    await platform.nextTurn();
  }
  reader.end();
  return file;
}
