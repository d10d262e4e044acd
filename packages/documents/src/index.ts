export {
  type CaseSchedule,
  DOCUMENT_FORMATS,
  type DocumentCase,
  type DocumentFormat,
  type DocumentRequest,
  type WrittenDocument,
} from './request.ts';
export { writeDocument } from './write-document.ts';
