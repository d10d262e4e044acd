import type { Builder } from '../builder.ts';
import type { Methods } from '../plugin/methods.ts';
import type { Enums } from '../types/enums.ts';
import { addPageInfo } from './connection.ts';
import { addExportFormat } from './download.ts';
import { addFileSource } from './file-source.ts';
import { addTableMutations } from './imported-table.ts';
import { addNode } from './node.ts';
import { addPortfolio, type StoredRefs } from './portfolio.ts';
import { addPreview } from './preview.ts';
import { addScalars } from './scalars.ts';
import { addValuation } from './valuation.ts';
import { addValuePortfolio } from './value-portfolio.ts';

/** Everything in the schema that reads or changes stored data. */
export function addStoredData(builder: Builder, enums: Enums, methods: Methods): void {
  builder.mutationType({ description: 'Stores your own tables and portfolios, and values a portfolio at a date.' });
  builder.subscriptionType({ description: 'Follows work under way, as server-sent events.' });
  const refs: StoredRefs = {
    Portfolio: builder.objectRef('Portfolio'),
    Valuation: builder.objectRef('Valuation'),
    ExportFormat: addExportFormat(builder),
  };
  addScalars(builder);
  addPageInfo(builder);
  addFileSource(builder);
  addTableMutations(builder);
  addPortfolio(builder, enums, refs);
  addPreview(builder, enums);
  addValuation(builder, enums, refs, methods);
  addValuePortfolio(builder, enums, refs, methods);
  addNode(builder);
}
