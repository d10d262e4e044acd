// The names of the life functions. The Indonesian ones are those of theses.
import type { BenefitTiming } from '../policy/terms.ts';
import type { Text } from '../text.ts';

/** The years that a function covers; null is for life. */
export type Length = number | null;

const english = (years: Length): string => (years === null ? 'for life' : `${years} ${years === 1 ? 'year' : 'years'}`);
const indonesian = (years: Length): string => (years === null ? 'seumur hidup' : `berjangka ${years} tahun`);

export const PAID: Readonly<Record<BenefitTiming, Text>> = {
  END_OF_YEAR: { en: 'at the end of the year of death', id: 'pada akhir tahun kematian' },
  END_OF_MONTH: { en: 'at the end of the month of death', id: 'pada akhir bulan kematian' },
  MID_YEAR: { en: 'in the middle of the year of death', id: 'pada pertengahan tahun kematian' },
  IMMEDIATE: { en: 'at the moment of death', id: 'pada saat kematian' },
};

export function annuityLabel(years: Length, f: number, byWoolhouse: boolean): Text {
  const by = f > 1 && byWoolhouse ? ' (Woolhouse)' : '';
  if (f === Infinity) {
    return {
      en: `Continuous life annuity${by}, ${english(years)}`,
      id: `Anuitas hidup kontinu ${indonesian(years)}${by}`,
    };
  }
  return {
    en: `Life annuity-due${f > 1 ? ` paid ${f} times a year` : ''}${by}, ${english(years)}`,
    id: `Anuitas hidup awal ${indonesian(years)}${f > 1 ? `, dibayar ${f} kali setahun` : ''}${by}`,
  };
}

export function insuranceLabel(years: Length, timing: BenefitTiming): Text {
  return {
    en: `Insurance of 1 ${PAID[timing].en}, ${english(years)}`,
    id: `Premi tunggal bersih asuransi ${indonesian(years)}, santunan 1${timing === 'END_OF_YEAR' ? '' : ` ${PAID[timing].id}`}`,
  };
}

export function varyingInsuranceLabel(years: Length): Text {
  return {
    en: `Death benefits that vary by year, ${english(years)}`,
    id: `Premi tunggal bersih asuransi ${indonesian(years)}, santunan berubah tiap tahun`,
  };
}

export function pureEndowmentLabel(years: number): Text {
  return {
    en: `Pure endowment, ${english(years)}`,
    id: `Premi tunggal bersih dwiguna murni ${years} tahun, manfaat 1`,
  };
}

export function endowmentLabel(years: number): Text {
  return {
    en: `Endowment insurance of 1, ${english(years)}`,
    id: `Premi tunggal bersih asuransi dwiguna ${years} tahun, santunan 1`,
  };
}

/** The label of a function that is valued at duration `t` and starts at `from`. */
export function placed({ en, id }: Text, t: number, from: number): Text {
  const wait = from - t;
  return {
    en: `${en}${wait > 0 ? `, deferred ${wait}` : ''}${t > 0 ? `, at duration ${t}` : ''}`,
    id: `${id}${wait > 0 ? `, tertunda ${wait} tahun` : ''}${t > 0 ? `, pada akhir tahun ke-${t}` : ''}`,
  };
}

/** The label of a function of only some of a policy's lives, which are counted from 0. */
export function onLives({ en, id }: Text, lives: readonly number[]): Text {
  const numbers = lives.map((life) => life + 1);
  if (numbers.length === 1) return { en: `${en}, on life ${numbers}`, id: `${id}, untuk tertanggung ke-${numbers}` };
  const [first, last] = [numbers.slice(0, -1).join(', '), numbers.at(-1)];
  return { en: `${en}, on lives ${first} and ${last} jointly`, id: `${id}, gabungan tertanggung ${first} dan ${last}` };
}
