import { figure, InputError } from '@cadangan/core';
import { type Limits, MB } from './limits.ts';

export type FileLimit = 'portfolioBytes' | 'tableBytes';

const KINDS = {
  portfolioBytes: { en: 'portfolio', id: 'portofolio' },
  tableBytes: { en: 'table', id: 'tabel' },
};

export function tooLarge(limits: Limits, limit: FileLimit): InputError {
  const { en, id } = figure(limits[limit] / MB);
  const message = {
    en: `The file is over the limit of ${en} MB for a ${KINDS[limit].en} (${limit}).`,
    id: `Berkas ini melebihi batas ${id} MB untuk ${KINDS[limit].id} (${limit}).`,
  };
  return new InputError([{ path: [], message }]);
}
