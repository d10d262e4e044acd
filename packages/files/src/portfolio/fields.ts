// What the header of a portfolio's column says that it holds.
import type { Sex } from '@cadangan/core';
import { keyOf, wordsOf } from '../cells/words.ts';
import type { DateOrder } from '../content.ts';

/** For each field: the headers that surely mean it, and those that do unless a surer one is there. */
const HEADERS = {
  policyId: [
    'policy id, policy no, policy number, policy num, policy nr, policy code, policy ref, pol no, contract no, contract number, contract id, no polis, nomor polis, nomer polis, nmr polis, id polis, kode polis, no pol, no kontrak, nomor kontrak',
    'policy, polis, no sertifikat, nomor sertifikat, certificate no, certificate number, no peserta, nomor peserta, id',
    'no, nomor, number',
  ],
  plan: [
    'plan, plan type, product type, policy type, insurance type, jenis produk, jenis asuransi, jenis polis, jenis pertanggungan, tipe produk, tipe asuransi',
    'product, produk',
    'jenis, type, tipe, product name, plan name, nama produk',
    'product code, plan code, kode produk, kode plan, product id',
  ],
  sumInsured: [
    'sum insured, sum assured, face amount, face value, insured amount, amount insured, uang pertanggungan, up, jumlah uang pertanggungan, jup, nilai pertanggungan, jumlah pertanggungan, nilai up',
    'sa, si, benefit, benefit amount, death benefit, coverage amount, santunan, besar santunan, uang santunan, uang asuransi, manfaat',
  ],
  issueDate: [
    'issue date, date of issue, start date, policy date, policy start date, policy issue date, inception date, commencement date, effective date, tanggal mulai, tanggal terbit, tanggal polis, tanggal efektif, tanggal berlaku, tanggal mulai berlaku, tanggal mulai asuransi, tanggal mulai pertanggungan, tanggal mulai polis, tanggal terbit polis, tanggal penerbitan, mulai asuransi, mulai pertanggungan',
    'issued, start, inception, entry date, mulai, terbit, tanggal masuk, tanggal awal, tmt',
  ],
  age: [
    'issue age, age at issue, entry age, age at entry, usia masuk, umur masuk, usia awal, usia saat masuk',
    'age, usia, umur',
    'x',
  ],
  birthDate: ['birth date, date of birth, dob, birthday, born, tanggal lahir, lahir'],
  sex: ['sex, gender, jenis kelamin, kelamin, jk, jns kelamin, l p, p w, m f'],
  status: ['life status, joint status, status hidup, status gabungan', 'status'],
  term: [
    'term, policy term, coverage term, benefit term, insurance term, coverage period, insurance period, policy period, masa pertanggungan, masa asuransi, masa kontrak, masa polis, masa perlindungan, jangka waktu, jangka waktu pertanggungan, jangka waktu asuransi, lama pertanggungan, lama asuransi, periode pertanggungan',
    'tenor, masa, jangka, n',
  ],
  premiumTerm: [
    'premium term, premium period, premium years, premium payment term, premium paying term, premium payment period, premium paying period, payment term, payment period, paying term, pay term, ppt, masa bayar, masa bayar premi, masa pembayaran, masa pembayaran premi, masa premi, lama bayar, lama bayar premi, lama pembayaran, lama pembayaran premi, jangka waktu pembayaran, jangka waktu pembayaran premi, mpp',
  ],
  premiumFrequency: [
    'premium frequency, payment frequency, frequency, freq, premium mode, frekuensi, frekuensi bayar, frekuensi premi, frekuensi pembayaran, frekuensi pembayaran premi',
    'mode, payment mode, pay mode, mode of payment, cara bayar, cara bayar premi, cara pembayaran, cara pembayaran premi, mode bayar, mode pembayaran',
  ],
  endDate: [
    'end date, maturity date, expiry date, expiration date, policy end date, date of maturity, tanggal akhir, tanggal berakhir, tanggal selesai, tanggal jatuh tempo, jatuh tempo, tanggal akhir polis, tanggal akhir kontrak, tanggal akhir asuransi, tanggal akhir pertanggungan, akhir kontrak, akhir asuransi, akhir pertanggungan',
    'end, maturity, expiry, akhir, berakhir, selesai',
  ],
  duration: [
    'duration, policy duration, duration if, duration force, elapsed, years in force, months in force, durasi, durasi polis, masa berjalan, lama berjalan, usia polis',
  ],
  asAt: ['as at, as at date, as of, as of date, valuation date, tanggal valuasi, tanggal penilaian, per tanggal'],
  count: [
    'policy count, pol count, number of policies, no of policies, num policies, n policies, jumlah polis, jml polis, banyak polis, banyaknya polis',
    'count, policies',
  ],
  policyStatus: [
    'policy status, pol status, contract status, in force status, status polis, status kontrak, status pertanggungan, status kepesertaan',
  ],
  grossPremium: [
    'gross premium, annual premium, annualized premium, annualised premium, yearly premium, annual gross premium, gross annual premium, premium per year, premium pa, premi tahunan, premi per tahun, premi setahun, premi disetahunkan, premi bruto tahunan',
    'premium, premium amount, premium pp, premi, premi bruto, jumlah premi, besar premi, nilai premi',
  ],
  installment: [
    'installment, instalment, modal premium, installment premium, instalment premium, premium installment, premium instalment, premium per payment, premi per bayar, premi per pembayaran, premi angsuran, angsuran premi',
  ],
  currency: ['currency, currency code, ccy, curr, mata uang, kode mata uang, valuta, kode valuta, jenis valuta, valas'],
} as const;

export const FIELDS = [
  'policyId',
  'plan',
  'sumInsured',
  'issueDate',
  'age',
  'birthDate',
  'sex',
  'age2',
  'birthDate2',
  'sex2',
  'status',
  'term',
  'premiumTerm',
  'premiumFrequency',
  'endDate',
  'duration',
  'asAt',
  'product',
  'count',
  'policyStatus',
  'grossPremium',
  'installment',
  'currency',
] as const;
export type Field = (typeof FIELDS)[number];

/** Fields that stand in for each other. */
export const STAND_INS: Partial<Record<Field, Field>> = {
  age: 'birthDate',
  birthDate: 'age',
  age2: 'birthDate2',
  birthDate2: 'age2',
  issueDate: 'duration',
  duration: 'issueDate',
  term: 'endDate',
  endDate: 'term',
  grossPremium: 'installment',
  installment: 'grossPremium',
};

export const isPremium = (field: Field | undefined): boolean => field === 'grossPremium' || field === 'installment';

/** The headers of a product's name, the best first. Any of them may hold the plan as well. */
export const PRODUCT_HEADERS =
  'product name, nama produk, plan name, nama plan, product code, kode produk, plan code, kode plan, product id, product, produk, plan'
    .split(',')
    .map(keyOf);

/** What a header says of how its cells are written. */
export interface Units {
  /** 6 for amounts in millions. */
  readonly powerOfTen: number;
  readonly inMonths: boolean;
  readonly dateOrder?: DateOrder;
  readonly meaningOfP?: Sex;
}

export interface Match {
  readonly field: Field;
  /** 0 is the surest. */
  readonly doubt: number;
}

const MATCHES = new Map(
  Object.entries(HEADERS).flatMap(([field, tiers]) =>
    tiers.flatMap((tier, doubt) =>
      tier.split(',').map((header) => [keyOf(header), { field: field as Field, doubt }] as const),
    ),
  ),
);

const phrase = (alternatives: string): RegExp => new RegExp(` (?:${alternatives})(?= )`, 'g');
const POWERS = [
  [9, phrase('mili?[ay]a?r(?:an)?|billions?|bn')],
  [6, phrase('juta(?:an)?|jt|millions?|mn|mio|(?:1 )?000 000')],
  [3, phrase('ribu(?:an)?|rb|thousands?|(?:1 )?000(?: s)?|1000')],
] as const;
const MONTHS = phrase('bulan|bln|months?|mths?|mos?');
const UNITS = phrase('rp|idr|usd|rupiah|dalam|dlm|in|tahun|thn|th|years?|yrs?|dd|mm|mmm|yy|yyyy|l p|p l|p w|m f|x|n');
const PERSON = phrase('tertanggung|peserta|nasabah|insured|life|ke');
const FIRST = phrase('1|i|pertama|first|utama');
const SECOND = phrase('2|ii|kedua|second|2 nd|secondary|joint|pasangan|spouse|y');
const SECOND_FIELDS: Partial<Record<Field, Field>> = { age: 'age2', birthDate: 'birthDate2', sex: 'sex2' };

const spaced = (header: string): string => ` ${wordsOf(header).join(' ')} `.replace(' tgl ', ' tanggal ');
const has = (text: string, pattern: RegExp): boolean => text.search(pattern) >= 0;
const lookUp = (text: string): Match | undefined => MATCHES.get(text.replaceAll(' ', ''));

export function fieldOf(header: string): Match | undefined {
  const text = spaced(header);
  const bare = text.replace(UNITS, '');
  const direct = lookUp(text) ?? lookUp(bare);
  if (direct) return direct;

  const scaled = lookUp(POWERS.reduce((rest, [, power]) => rest.replace(power, ''), bare));
  if (scaled?.field === 'sumInsured' || isPremium(scaled?.field)) return scaled;
  const monthly = lookUp(bare.replace(MONTHS, ''));
  if (monthly?.field === 'term' || monthly?.field === 'premiumTerm' || monthly?.field === 'duration') return monthly;

  const isSecond = has(text, SECOND);
  const ofLife = (rest: string): Match | undefined =>
    lookUp(rest.replace(PERSON, '').replace(isSecond ? SECOND : FIRST, ''));
  const life = text === ' y ' ? lookUp('x') : (ofLife(text) ?? ofLife(bare));
  const second = life && SECOND_FIELDS[life.field];
  return second && { field: isSecond ? second : life.field, doubt: life.doubt };
}

export function unitsOf(header: string): Units {
  const text = spaced(header);
  return {
    powerOfTen: POWERS.find(([, power]) => has(text, power))?.[0] ?? 0,
    inMonths: has(text, MONTHS),
    dateOrder: / dd mm yy/.test(text) ? 'DAY_FIRST' : / mm dd yy/.test(text) ? 'MONTH_FIRST' : undefined,
    meaningOfP: / (l p|p l) /.test(text) ? 'FEMALE' : / (p w|w p) /.test(text) ? 'MALE' : undefined,
  };
}

const TITLE_SCALE = / (?:dalam|dlm|in) (?:rp |idr |usd )?(\w+(?: 000)*)/g;

/** The scale in a title such as "(dalam jutaan rupiah)"; 0 if it states none. */
export function powerInTitle(title: string): number {
  const units = Array.from(spaced(title).matchAll(TITLE_SCALE), ([, unit]) => unitsOf(unit).powerOfTen);
  return units.find(Boolean) ?? 0;
}

/** The currency that a header states, as in "UP (USD)". */
export const currencyInHeader = (header: string): string | undefined =>
  / (rp|idr|rupiah|usd) /.exec(spaced(header))?.[1];

const ofSecondLife = (words: string): RegExp =>
  new RegExp(
    `^(?=.* (${words}) ).* (2|ii|kedua|second|secondary|joint|jt|jl|co|other|istri|suami|pasangan|spouse|wife|husband|partner) `,
  );

/** Optional fields change the reserve, so a header that resembles one of them must not be passed over unasked. */
const RESEMBLANCES: Partial<Record<Field, RegExp>> = {
  premiumTerm: / (masa|lama|jangka|periode|durasi) .*(bayar|premi)| (prem|pay)\w* .*(term|period|years|duration)|^ m $/,
  premiumFrequency: / fre[kq]\w* .*(bayar|prem|pay)| (prem|pay|bill)\w* ?.*(fre[kq]|mode )| cara .*bayar| freq\w* $/,
  age2: ofSecondLife('usia|umur|age'),
  birthDate2: ofSecondLife('lahir|birth|birthdate|dob'),
  sex2: ofSecondLife('sex|gender|kelamin|jk'),
  count:
    /^(?!.* (claims?|klaim|child\w*|anak|pay\w*|riders?|dependents?) ).* (count|cnt|qty|quantity|pols|policies|lives) | (jumlah|jml|banyak|banyaknya|cacah) (polis|peserta|tertanggung|kontrak|orang|jiwa) | (number|num|no) of (pol|contract|insured|member)|^ (jumlah|jml|bobot) $/,
  policyStatus: / (status|state|keterangan|ket|remarks?|kondisi) /,
};

export const resembles = (header: string, field: Field): boolean => RESEMBLANCES[field]?.test(spaced(header)) ?? false;
