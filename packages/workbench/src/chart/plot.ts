// Draws a line chart as an SVG element.
import { dot, gridY, line, plot, pointerX, ruleX, ruleY, type SymbolType, tip } from '@observablehq/plot';
import { compact, significant } from '../numbers/format.ts';
import type { LineStyle } from './line-style.ts';

type Point = readonly [x: number, y: number];

export interface Series {
  readonly name: string;
  readonly style: LineStyle;
  readonly points: readonly Point[];
}

export interface ChartSpec {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly series: readonly Series[];
  readonly isLogarithmic?: boolean;
  /** Writes a value in the tooltip. */
  readonly format: (y: number) => string;
}

const MARKERS_A_LINE = 6;
const RULE = 'var(--edge, #9aa3ad)';

/** A few points of each line, staggered so that lines which coincide can still be told apart. */
function markedPoints({ points }: Series, index: number, count: number): Point[] {
  const gap = Math.max(Math.min(count, points.length), Math.round(points.length / MARKERS_A_LINE));
  return points.filter((_, at) => at % gap === Math.floor((index * gap) / count));
}

function symbolOf(marker: NonNullable<LineStyle['marker']>): SymbolType {
  return {
    draw(path: CanvasPath) {
      for (const [corner, [x, y]] of marker.entries()) path[corner === 0 ? 'moveTo' : 'lineTo'](x, y);
      path.closePath();
    },
  };
}

function tooltips({ series, xTitle, format }: ChartSpec): { x: number; text: string }[] {
  const texts = new Map<number, string>();
  for (const { name, points } of series) {
    for (const [x, y] of points) {
      texts.set(x, `${texts.get(x) ?? `${xTitle} ${significant(x, 4)}`}\n${name}: ${format(y)}`);
    }
  }
  return [...texts].map(([x, text]) => ({ x, text }));
}

/** `isForPaper` writes numbers out in full, and leaves the tooltip out. */
export function drawChart(spec: ChartSpec, width: number, height: number, isForPaper = false): SVGSVGElement {
  const { series, isLogarithmic } = spec;
  const largest = Math.max(0, ...series.map(({ points }) => Math.max(...points.map(([, y]) => Math.abs(y)))));
  const lastX = Math.max(0, ...series.map(({ points }) => points.at(-1)?.[0] ?? 0));
  const tickFormat = (y: number): string => (largest >= 1e5 && !isForPaper ? compact(y) : significant(y, 8));
  const tickLength = isLogarithmic ? 7 : Math.max(4, tickFormat(-Number(largest.toPrecision(2))).length);
  const hover = isForPaper ? [] : tooltips(spec);
  const powersOfTen = [1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1, 1];
  const smallest = Math.min(...series.map(({ points }) => Math.min(...points.map(([, y]) => y))));
  const ticks = isLogarithmic ? powersOfTen.filter((power) => power > smallest / 10 && power < largest * 10) : 6;

  return plot({
    width,
    height,
    marginTop: 12,
    marginRight: 14,
    marginBottom: 42,
    marginLeft: 40 + 6.6 * tickLength,
    style: { fontFamily: 'inherit', fontSize: '12px' },
    x: {
      label: spec.xTitle,
      labelAnchor: 'center',
      labelArrow: false,
      ticks: Math.min(lastX, width / 70),
      tickFormat: (x: number) => significant(x, 4),
    },
    y: {
      type: isLogarithmic ? 'log' : 'linear',
      // A line that is 0 throughout still needs a scale.
      domain: largest === 0 ? [-1, 1] : undefined,
      label: spec.yTitle,
      labelAnchor: 'center',
      labelArrow: false,
      // Rounding out a small dip below 0 would spend a whole band of the chart on it.
      nice: isLogarithmic || (smallest < 0 && -smallest < largest / 10 ? false : 6),
      tickSize: 0,
      ticks,
      tickFormat,
    },
    marks: [
      gridY({ ticks, stroke: 'var(--line, #e3e6ea)', strokeOpacity: 1 }),
      isLogarithmic ? null : ruleY([0], { stroke: RULE }),
      series.map(({ points, style }) =>
        line(points, { stroke: style.color, strokeWidth: 1.6, strokeDasharray: style.dash }),
      ),
      series.map((one, index) => {
        const { marker, color } = one.style;
        return marker && dot(markedPoints(one, index, series.length), { symbol: symbolOf(marker), fill: color });
      }),
      ...(isForPaper
        ? []
        : [
            ruleX(hover, pointerX({ x: 'x', stroke: RULE })),
            tip(hover, pointerX({ x: 'x', title: 'text', frameAnchor: 'middle', lineHeight: 1.3, lineWidth: 30 })),
          ]),
    ],
  }) as SVGSVGElement;
}
