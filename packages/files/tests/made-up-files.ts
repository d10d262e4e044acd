import { strToU8, zipSync } from 'fflate';

const LINKS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** The styles of `workbookParts`, by position. */
export const [DATE, PERCENT, SEVEN_DIGITS] = [1, 2, 3];

/** A cell is text, a number, `{ value, style }`, or `{ xml }` for a whole element. */
function cellXml(cell) {
  if (cell === null) return '<c/>';
  if (typeof cell === 'number') return `<c><v>${cell}</v></c>`;
  if (typeof cell === 'string') return `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  return cell.xml ?? `<c s="${cell.style}"><v>${cell.value}</v></c>`;
}

export const dateCell = (iso) => ({ value: Date.parse(iso) / 86_400_000 + 25_569, style: DATE });

export function workbookParts(sheets, { hidden = [], strings = '', merged = [] } = {}) {
  const names = Object.keys(sheets);
  const link = (id, type, target) => `<Relationship Id="${id}" Type="${LINKS}/${type}" Target="${target}"/>`;
  const entry = (name, at) =>
    `<sheet name="${name}" r:id="s${at}" state="${hidden.includes(name) ? 'hidden' : 'visible'}"/>`;
  const rowsXml = (rows) => rows.map((cells) => `<row>${cells.map(cellXml).join('')}</row>`).join('');
  return {
    'xl/workbook.xml': `<workbook xmlns:r="${LINKS}"><sheets>${names.map(entry).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, at) => link(`s${at}`, 'worksheet', `sheet${at}.xml`)).join('')}${link('a', 'styles', 'styles.xml')}${link('b', 'sharedStrings', 'strings.xml')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="0000000"/></numFmts><cellXfs><xf/><xf numFmtId="14"/><xf numFmtId="10"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    'xl/strings.xml': `<sst>${strings}</sst>`,
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/sheet${at}.xml`,
        `<worksheet><sheetData>${rowsXml(sheets[name])}</sheetData><mergeCells>${merged.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells></worksheet>`,
      ]),
    ),
  };
}

export const zipped = (parts) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
      mtime: '2025-01-15',
    }),
  );

export const workbook = (sheets, options?) => zipped(workbookParts(sheets, options));

const axisDef = (name) =>
  `<AxisDef id="${name}"><AxisName>${name}</AxisName><MinScaleValue>0</MinScaleValue><MaxScaleValue>99</MaxScaleValue></AxisDef>`;
const cellsXml = (values) =>
  Object.entries(values)
    .map(([key, value]) => `<Y t="${key}">${value}</Y>`)
    .join('');

/** `{ age: rate }`. The declared range is wrong, as in many real files. */
export const byAge = (rates, description = '') =>
  `<Table><MetaData><ScalingFactor>0</ScalingFactor><TableDescription>${description}</TableDescription>${axisDef('Age')}</MetaData><Values><Axis>${cellsXml(rates)}</Axis></Values></Table>`;

/** `{ age: { duration: rate } }`. */
export const byAgeAnd = (axis, rows) =>
  `<Table><MetaData>${axisDef('Age')}${axisDef(axis)}</MetaData><Values>${Object.entries(rows)
    .map(([age, rates]) => `<Axis t="${age}"><Axis>${cellsXml(rates)}</Axis></Axis>`)
    .join('')}</Values></Table>`;

export const xtbml = (
  tables,
  { name = 'Made-up Table', type = 'Insured Lives Mortality', prolog = '', identity = 99001 } = {},
) =>
  `<?xml version="1.0" encoding="utf-8"?>${prolog}<XTbML><ContentClassification><TableIdentity>${identity}</TableIdentity><ContentType>${type}</ContentType><TableName>${name}</TableName></ContentClassification>${tables}</XTbML>`;

export const SOA_EXPORT = `Table Name:,"Made-up Table, ANB"
Table Identity:,99001
Content Type:,Insured Lives Mortality

Table # ,1
Scaling Factor:,0
"Row, Column (if applicable)->AxisName:",Age,Duration

Row\\Column,1,2
40,0.1,0.2
41,0.15,0.25

Table # ,2
Scaling Factor:,0
"Row, Column (if applicable)->AxisName:",Age

Row\\Column,1
42,0.3
43,1
`;

/** A select and ultimate table, as it should be read. */
export const SELECT = {
  unisex: {
    firstAge: 42,
    qx: [0.3, 1],
    select: {
      firstAge: 40,
      qx: [
        [0.1, 0.2],
        [0.15, 0.25],
      ],
    },
  },
};

const USUAL = { policyId: '', plan: 'endowment', sumInsured: '1000', issueDate: '2020-12-31', age: '30', term: '20' };

/** A file with a row for each set of cells, which replace or add to the usual ones. An undefined drops a column. */
export function fileOf(...changes) {
  const rows = changes.map((change, at) => ({ ...USUAL, policyId: `A${at + 1}`, ...change }));
  const names = Object.keys(rows[0]).filter((name) => rows[0][name] !== undefined);
  return `${[names, ...rows.map((row) => names.map((name) => row[name]))].map((cells) => cells.join(';')).join('\n')}\n`;
}
export const columnOf = (field, ...cells) => fileOf(...cells.map((cell) => ({ [field]: cell })));
