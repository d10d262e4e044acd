import { refuse } from '@cadangan/core';
import { SaxesParser } from 'saxes';
import { quoted } from '../messages.ts';

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Element names come without their namespace prefix. */
export interface XmlHandlers {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what stands between the last tag and this one. */
  close?(name: string, text: string): void;
}

export interface XmlReader {
  write(text: string): void;
  end(): void;
}

const LONGEST_STRETCH = 4_000_000;
const DEEPEST = 100;

function refuseXml(cause: string): never {
  return refuse([], {
    en: `The XML in this file is damaged or cut short (${quoted(cause)}). Save or download the file again.`,
    id: `XML dalam berkas ini rusak atau terpotong (${quoted(cause)}). Simpan atau unduh ulang berkasnya.`,
  });
}

/** A streaming reader. It expands only XML's own five entities and character references, and opens nothing. */
export function xmlReader({ open, close }: XmlHandlers): XmlReader {
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let [text, depth, sinceTag] = ['', 0, 0];
  const addText = (more: string): void => {
    text += more;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > DEEPEST) refuseXml(`depth > ${DEEPEST}`);
    text = '';
    sinceTag = 0;
    open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    close?.(local(name), text);
    text = '';
  });
  parser.on('error', ({ message }) => refuseXml(message.replace(/\.$/, '')));
  return {
    write(chunk) {
      if (sinceTag > LONGEST_STRETCH) refuseXml(`text > ${LONGEST_STRETCH}`);
      sinceTag += chunk.length;
      parser.write(chunk);
    },
    end: () => void parser.close(),
  };
}
