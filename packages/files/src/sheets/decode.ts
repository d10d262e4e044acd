import { platform } from '#platform';
export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252';

export interface Decoder {
  /** Text with `\n` for every kind of line end, and with no byte-order mark or NUL. */
  write(chunk: Buffer): string;
  end(): string;
  /** Known for certain only at the end. */
  encoding(): Encoding;
}

/** Without a byte-order mark, UTF-16 shows in the zero half of each Latin letter. */
function utf16Of(start: Buffer): Encoding | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return 'UTF-16LE';
  if (start[0] === 0xfe && start[1] === 0xff) return 'UTF-16BE';
  const sample = start.subarray(0, 200);
  const zeros = (parity: number): number => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= sample.length / 4 || Math.min(even, odd) > sample.length / 20) return;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

function decodeAs(bytes: Buffer, encoding: string): string | undefined {
  const decoder = platform.decoderOf(encoding);
  return decoder && decoder.write(bytes) + (decoder.end() ?? '');
}

/** Each word is UTF-8 if it can be, so that the result does not depend on where chunks end. */
function eightBitDecoder(): Decoder {
  let encoding: Encoding = 'UTF-8';
  let held: Buffer = Buffer.alloc(0);

  function decode(bytes: Buffer): string {
    if (platform.isUtf8(bytes)) return bytes.toString('utf8');
    encoding = 'Windows-1252';
    return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
      const word = Buffer.from(run, 'latin1');
      return platform.isUtf8(word) ? word.toString('utf8') : (decodeAs(word, 'windows-1252') ?? run);
    });
  }

  return {
    write(chunk) {
      const bytes = held.length > 0 ? Buffer.concat([held, chunk]) : chunk;
      const end = bytes.findLastIndex((byte) => byte < 0x80) + 1 || bytes.length;
      held = bytes.subarray(end);
      return decode(bytes.subarray(0, end));
    },
    end: () => decode(held),
    encoding: () => encoding,
  };
}

function utf16Decoder(encoding: Encoding): Decoder {
  const decoder = platform.decoderOf(encoding);
  return { write: (chunk) => decoder?.write(chunk) ?? '', end: () => decoder?.end() ?? '', encoding: () => encoding };
}

/** A decoder for the file that begins with `start`. */
export function decoderFor(start: Buffer): Decoder {
  const utf16 = utf16Of(start);
  const decoder = utf16 ? utf16Decoder(utf16) : eightBitDecoder();
  let afterReturn = false;

  function tidy(decoded: string): string {
    if (decoded === '') return '';
    let text = afterReturn && decoded[0] === '\n' ? decoded.slice(1) : decoded;
    afterReturn = decoded.endsWith('\r');
    if (text.includes('\r')) text = text.replace(/\r\n?/g, '\n');
    // 0x1A ends the files of old DOS programs.
    for (const mark of ['\ufeff', '\0', '\x1a']) if (text.includes(mark)) text = text.replaceAll(mark, '');
    return text;
  }

  return { write: (chunk) => tidy(decoder.write(chunk)), end: () => tidy(decoder.end()), encoding: decoder.encoding };
}

/** A whole XML file, in the encoding that it declares if it is not Unicode. */
export function decodeXml(bytes: Buffer): string {
  const declared = /^\s*<\?xml[^>]{0,99}encoding\s*=\s*["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  const isLegacy = declared && !/^(utf|ucs|(us-)?ascii|hex|base64|binary|_)/i.test(declared) && !platform.isUtf8(bytes);
  const text = isLegacy ? decodeAs(bytes, declared) : undefined;
  if (text !== undefined) return text;
  const decoder = decoderFor(bytes);
  return decoder.write(bytes) + decoder.end();
}
