// `cadangan/documents`: a calculation as a workbook with live formulas, or as a Word report. It too runs in a browser.
export { type DocumentCase, type DocumentRequest, type WrittenDocument, writeDocument } from '@cadangan/documents';
