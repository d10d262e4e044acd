// Numbers as each language writes them: 1,234.50 and 1.234,50.
import type { Format } from '../model/cell.ts';
import { kept } from '../model/table.ts';
import type { Language } from '../request.ts';

const LOCALES = { en: 'en-US', id: 'id-ID' };

export class Numbers {
  readonly language: Language;
  private readonly decimals: number;
  private readonly formats = new Map<string, Intl.NumberFormat>();

  /** `decimals` are those of money. */
  constructor(language: Language, decimals: number) {
    this.language = language;
    this.decimals = decimals;
  }

  /** For a table, where `largest` is of the column. */
  text(value: number, format: Format, largest: number = value): string {
    if (format === 'plain') return this.write(value, { maximumSignificantDigits: 12 });
    if (format === 'percent') return this.write(value, { style: 'percent', maximumFractionDigits: 6 });
    if (format === 'count' && largest >= 1e13)
      return this.write(value, { notation: 'scientific', minimumFractionDigits: 8 });
    const places = format === 'money' ? this.decimals : format === 'count' ? (largest < 1e8 ? 4 : 2) : 8;
    return this.write(value, { minimumFractionDigits: places, maximumFractionDigits: places });
  }

  /** For an equation: money with its decimals, and anything else to ten digits. */
  latex(value: number, isMoney: boolean): string {
    const size = Math.abs(value);
    const isExtreme = !isMoney && size !== 0 && (size < 1e-7 || size >= 1e13);
    const options = { maximumSignificantDigits: 10, notation: isExtreme ? 'scientific' : 'standard' } as const;
    const [digits, exponent] = (isMoney ? this.text(value, 'money') : this.write(value, options)).split('E');
    // As text, a comma in a number gets no space after it.
    const number = digits.replace('−', '-').replace(/[\d.,]+/, '\\text{$&}');
    return exponent ? `${number} \\times 10^{${exponent.replace('−', '-')}}` : number;
  }

  /** LaTeX, with this language's decimal mark in its constants, and so a semicolon between two numbers. */
  constants(latex: string): string {
    return this.language === 'id'
      ? latex.replace(/(?<=\d), (?=\d)/g, '; ').replace(/(\d+)\.(\d+)/g, '\\text{$1,$2}')
      : latex;
  }

  private write(value: number, options: Intl.NumberFormatOptions): string {
    const make = () => new Intl.NumberFormat(LOCALES[this.language], { signDisplay: 'negative', ...options });
    return kept(this.formats, JSON.stringify(options), make).format(value).replaceAll('-', '−');
  }
}
