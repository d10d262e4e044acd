// A line chart over a table's cells, in DrawingML. The library that writes workbooks has none.
import { CHART_COLORS, MOST_SERIES } from '../model/comparison.ts';
import type { Language } from '../request.ts';
import { type Chart, referenceTo } from './sheet.ts';
import { escaped } from './xml.ts';

export const CHART_ROWS = 20;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CHART = `${SCHEMAS}/drawingml/2006/chart`;

export const CHART_PATH = 'xl/charts/chart1.xml';
export const CHART_RELATIONSHIP = `<Relationship Id="rIdChart" Type="${RELATIONSHIPS}/chart" Target="../charts/chart1.xml"/>`;
export const CHART_CONTENT_TYPE = `<Override PartName="/${CHART_PATH}" ContentType="application/vnd.openxmlformats-officedocument.drawingml.chart+xml"/>`;

export function chartAnchor({ row, title }: Chart): string {
  const corner = (tag: string, column: number, at: number) =>
    `<xdr:${tag}><xdr:col>${column}</xdr:col><xdr:colOff>0</xdr:colOff><xdr:row>${at}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:${tag}>`;
  return `<xdr:twoCellAnchor>${corner('from', 0, row)}${corner('to', 6, row + CHART_ROWS)}
<xdr:graphicFrame macro=""><xdr:nvGraphicFramePr><xdr:cNvPr id="2" name="Chart" descr="${escaped(title)}"/><xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr>
<xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>
<a:graphic><a:graphicData uri="${CHART}"><c:chart xmlns:c="${CHART}" xmlns:r="${RELATIONSHIPS}" r:id="rIdChart"/></a:graphicData></a:graphic>
</xdr:graphicFrame><xdr:clientData/></xdr:twoCellAnchor>`;
}

const fill = (color: string) => `<a:solidFill><a:srgbClr val="${color}"/></a:solidFill>`;

const titled = (text: string, size: number) =>
  `<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz="${size}00" b="0"/><a:t>${escaped(text)}</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>`;

const points = (values: readonly (string | number)[]) =>
  `<c:ptCount val="${values.length}"/>${values.map((value, k) => `<c:pt idx="${k}"><c:v>${escaped(`${value}`)}</c:v></c:pt>`).join('')}`;

export function chartXml({ title, table, corner }: Chart, language: Language): string {
  const cells = (column: number, from: number, count: number) =>
    `<c:f>${escaped(referenceTo({ ...corner, column, row: corner.row + from }, { ...corner, column, row: corner.row + from + count - 1 }))}</c:f>`;
  const numbers = (column: number, values: readonly number[]) =>
    `<c:numRef>${cells(column, 1, values.length)}<c:numCache>${points(values)}</c:numCache></c:numRef>`;
  const series = table.columns.slice(0, MOST_SERIES).map(
    ({ label, cells: column }, k) => `<c:ser><c:idx val="${k}"/><c:order val="${k}"/>
<c:tx><c:strRef>${cells(k + 1, 0, 1)}<c:strCache>${points([label[language]])}</c:strCache></c:strRef></c:tx>
<c:spPr><a:ln w="19050">${fill(CHART_COLORS[k % CHART_COLORS.length])}<a:prstDash val="${k < CHART_COLORS.length ? 'solid' : 'dash'}"/></a:ln></c:spPr>
<c:marker><c:symbol val="none"/></c:marker>
<c:cat>${numbers(0, table.rows)}</c:cat><c:val>${numbers(
      k + 1,
      column.map(({ value }) => value),
    )}</c:val><c:smooth val="0"/></c:ser>`,
  );
  const axis = (id: number, side: string) =>
    `<c:axId val="${id}"/><c:scaling><c:orientation val="minMax"/></c:scaling><c:delete val="0"/><c:axPos val="${side}"/>`;
  const ticks = '<c:majorTickMark val="out"/><c:minorTickMark val="none"/><c:tickLblPos val="low"/>';
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<c:chartSpace xmlns:c="${CHART}" xmlns:a="${SCHEMAS}/drawingml/2006/main"><c:roundedCorners val="0"/><c:chart>
${titled(title, 12)}<c:autoTitleDeleted val="0"/><c:plotArea><c:layout/>
<c:lineChart><c:grouping val="standard"/><c:varyColors val="0"/>${series.join('')}<c:marker val="1"/><c:axId val="1"/><c:axId val="2"/></c:lineChart>
<c:catAx>${axis(1, 'b')}${titled(table.indexes[0].label[language], 10)}${ticks}<c:crossAx val="2"/><c:crosses val="autoZero"/></c:catAx>
<c:valAx>${axis(2, 'l')}<c:majorGridlines><c:spPr><a:ln>${fill('D9D9D9')}</a:ln></c:spPr></c:majorGridlines>
<c:numFmt formatCode="${corner.sheet.decimals > 2 ? 'General' : '#,##0'}" sourceLinked="0"/>${ticks}<c:crossAx val="1"/><c:crosses val="autoZero"/><c:crossBetween val="midCat"/></c:valAx>
</c:plotArea><c:legend><c:legendPos val="b"/><c:overlay val="0"/></c:legend><c:plotVisOnly val="1"/></c:chart></c:chartSpace>`;
}
