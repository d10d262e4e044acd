import { ROWS_A_YEAR, refuse, type Step, valuePolicy, within } from '@cadangan/core';
import { type DocumentFormat, type WrittenDocument, writeDocument } from '@cadangan/documents';
import type { Builder } from '../builder.ts';
import { basisResolver, resolvePolicy, tableIdsOf } from '../inputs.ts';
import type { MethodInput, Methods } from '../plugin/methods.ts';
import { LONGEST_TERM } from '../size/cost.ts';
import { calculationsOfModels, costOfPolicies } from '../size/policies.ts';
import { describedEnum, type Enums } from './enums.ts';

/** A row of a document, with its formulas, takes about as much time and memory as this many of a schedule. */
const ROWS_A_ROW = 30;
const BYTES_A_ROW = 200;
/** A projection may have a row for each month whatever the step, many columns, and a twin that finds its premium. */
const ROWS_A_PROJECTED_YEAR = 72;

function base64Of(bytes: Uint8Array): string {
  let binary = '';
  for (let from = 0; from < bytes.length; from += 8192)
    binary += String.fromCharCode(...bytes.subarray(from, from + 8192));
  return btoa(binary);
}

export function addDocument(builder: Builder, enums: Enums, methods: Methods): void {
  const Format = describedEnum<DocumentFormat>(builder, 'DocumentFormat', 'A type of file to hand in.', {
    XLSX: 'An Excel workbook with live formulas: change an input, and every figure follows.',
    DOCX: 'A Word report, with the working as equations that can be edited.',
  });
  const Document = builder.objectRef<WrittenDocument>('Document').implement({
    description: 'A calculation as a file.',
    fields: (t) => ({
      fileName: t.exposeString('fileName', { description: 'A name to save it under.' }),
      mediaType: t.exposeString('mediaType', { description: 'Its MIME type.' }),
      base64: t.string({
        description: 'Its bytes.',
        cost: ({ inputBytes }) => ({ answerBytes: inputBytes }),
        resolve: ({ bytes }) => base64Of(bytes),
      }),
    }),
  });

  const projects = (input: MethodInput): boolean =>
    methods.all.some(({ id, asAt }) => asAt !== undefined && id in input);
  const rowsAYear = (inputs: readonly MethodInput[], step: Step): number =>
    inputs.reduce((rows, input) => rows + ROWS_A_YEAR[step] + (projects(input) ? ROWS_A_PROJECTED_YEAR : 0), 1);

  builder.queryField('document', (t) =>
    t.field({
      type: Document,
      nullable: true,
      description:
        'Policies and their reserves as a workbook or a report. If a method cannot value a policy, there is none.',
      args: {
        inputs: t.arg({
          type: ['PolicyInput'],
          required: true,
          description: 'Each is a case, titled by its `reference`.',
        }),
        methods: t.arg({ type: ['MethodInput'], required: true, description: 'The methods, for every case.' }),
        format: t.arg({ type: Format, required: true, description: 'The type of file.' }),
        language: t.arg({
          type: enums.Language,
          defaultValue: 'EN',
          description: 'Its language, and a report’s way of writing numbers.',
        }),
        step: t.arg({ type: enums.Step, defaultValue: 'YEAR', description: 'The time between rows.' }),
        interim: t.arg({
          type: enums.Interim,
          defaultValue: 'EXACT',
          description: 'How reserves between anniversaries are found.',
        }),
      },
      async cost({ args, context }) {
        const { calculations = 0, scale } = await costOfPolicies(args.inputs, context);
        const cases = args.inputs.length;
        // Each case also has its life table and commutation columns.
        const rows = cases * (2 * LONGEST_TERM + (scale?.length || 0) * rowsAYear(args.methods, args.step ?? 'YEAR'));
        const ofOptions = calculationsOfModels(methods.basesIn(args.methods).map((basis) => ({ lives: [], basis })));
        return {
          policies: cases,
          calculations: calculations + ofOptions + cases * args.methods.length,
          rows: ROWS_A_ROW * rows,
          scale: { inputBytes: BYTES_A_ROW * rows + cases * (scale?.inputBytes || 0) },
        };
      },
      async resolve(_, { inputs, methods: asked, format, language, step, interim }, { tables }) {
        if (inputs.length === 0)
          refuse(['inputs'], { en: 'Give at least one policy.', id: 'Isi paling sedikit satu polis.' });
        const [lookup, resolve] = await Promise.all([
          tables.lookupFor(tableIdsOf(inputs)),
          basisResolver(methods.basesIn(asked), tables),
        ]);
        const chosen = asked.map((input, index) => methods.choose(input, ['methods', index], resolve));
        const cases = inputs.map((input, index) => {
          const policy = within(['inputs', index], () => valuePolicy(resolvePolicy(input, lookup)));
          const schedules = chosen.map(({ method, apply }) => ({
            id: method.id,
            name: method.definition.name,
            schedule: apply(policy),
          }));
          return { policy, schedules };
        });
        return writeDocument({
          format,
          cases,
          language: language === 'ID' ? 'id' : 'en',
          step: step ?? undefined,
          interim: interim ?? undefined,
        });
      },
    }),
  );
}
