import { choiceFault, INTERIMS, refuse, refuseFault, STEPS } from '@cadangan/core';
import { DOCUMENT_FORMATS, type DocumentRequest, type WrittenDocument } from './request.ts';

/** Each writer is loaded when it is first needed, with its library, so that start-up pays for neither. */
const FORMATS = {
  XLSX: {
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    load: async () => (await import('./workbook/workbook.ts')).writeWorkbook,
  },
  DOCX: {
    mediaType: 'application/vnd.openxmlformats-officedocument.wordprocessingml.document',
    load: async () => (await import('./report/report.ts')).writeReport,
  },
};

const FILE_NAME = { en: 'reserves', id: 'cadangan' };

/** Policies and their schedules as a workbook with live formulas, or as a Word report. */
export async function writeDocument(request: DocumentRequest): Promise<WrittenDocument> {
  const { format, cases, language = 'en', step = 'YEAR', interim = 'EXACT' } = request;
  refuseFault(['format'], choiceFault(format, DOCUMENT_FORMATS));
  refuseFault(['language'], choiceFault(language, Object.keys(FILE_NAME)));
  refuseFault(['step'], choiceFault(step, STEPS));
  refuseFault(['interim'], choiceFault(interim, INTERIMS));
  if (cases.length === 0) refuse(['cases'], { en: 'Give at least one policy.', id: 'Isi paling sedikit satu polis.' });
  for (const [index, { policy, schedules }] of cases.entries()) {
    if (schedules.every(({ schedule }) => schedule.policy === policy)) continue;
    refuse(['cases', index, 'schedules'], {
      en: 'A schedule here was made from another policy; give each case only the schedules of its own.',
      id: 'Ada jadwal yang dibuat dari polis lain; isi setiap kasus hanya dengan jadwal polisnya sendiri.',
    });
  }
  const { mediaType, load } = FORMATS[format];
  const bytes = await (await load())({ format, cases, language, step, interim });
  return { fileName: `${FILE_NAME[language]}.${format.toLowerCase()}`, mediaType, bytes };
}
