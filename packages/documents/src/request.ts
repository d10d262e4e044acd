import type { Interim, Policy, Schedule, Step, Text } from '@cadangan/core';

export const DOCUMENT_FORMATS = ['XLSX', 'DOCX'] as const;
export type DocumentFormat = (typeof DOCUMENT_FORMATS)[number];

export type Language = keyof Text;

/** A case's reserves under one method. */
export interface CaseSchedule {
  /** The method's id, which names its column of reserves in a workbook. */
  readonly id: string;
  readonly name: string;
  readonly schedule: Schedule;
}

/** One policy, titled by its `reference`. */
export interface DocumentCase {
  readonly policy: Policy;
  readonly schedules: readonly CaseSchedule[];
}

export interface DocumentRequest {
  readonly format: DocumentFormat;
  readonly cases: readonly DocumentCase[];
  /** Default: `en`. */
  readonly language?: Language;
  /** Default: `YEAR`. */
  readonly step?: Step;
  /** Default: `EXACT`. */
  readonly interim?: Interim;
}

export interface WrittenDocument {
  readonly fileName: string;
  readonly mediaType: string;
  readonly bytes: Uint8Array;
}
