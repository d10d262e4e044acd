/** Words for a person, in English and in Indonesian. */
export interface Text {
  readonly en: string;
  readonly id: string;
}

/** Something that the user should know. Programs read the code. */
export interface Note {
  readonly code: string;
  readonly message: Text;
  /** True where a figure may not be what the user meant. A note without it only says what was done. */
  readonly warning?: boolean;
}

export const note = (code: string, en: string, id: string): Note => ({ code, message: { en, id } });

/** A note that a figure may not be what the user meant. */
export const warning = (code: string, en: string, id: string): Note => ({ ...note(code, en, id), warning: true });

const digits = { maximumFractionDigits: 2, maximumSignificantDigits: 7, roundingPriority: 'morePrecision' } as const;
let formats: Record<keyof Text, Intl.NumberFormat> | undefined;

/** A number as each language writes it: 1,234.5 and 1.234,5. */
export function figure(value: number): Text {
  formats ??= { en: new Intl.NumberFormat('en-US', digits), id: new Intl.NumberFormat('id-ID', digits) };
  return { en: formats.en.format(value + 0), id: formats.id.format(value + 0) };
}
