// A chart as a file that stands alone in a paper: white, with its axis titles and its legend.
import { render } from 'preact';
import { type ChartSpec, drawChart } from './plot.ts';
import { SWATCH_WIDTH, Swatch } from './swatch.tsx';

const [WIDTH, PLOT_HEIGHT, PADDING, LEGEND_ROW] = [720, 400, 16, 22];
const FONT = 'Arial, Helvetica, sans-serif';
/** 2,160 pixels across: above 300 dpi at the width of a page. */
const PNG_SCALE = 3;

function legendPlaces(names: readonly string[]): { x: number; row: number }[] {
  const ruler = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  ruler.font = `12px ${FONT}`;
  const widths = names.map((name) => SWATCH_WIDTH + ruler.measureText(name).width + 26);
  let [x, row] = [0, 0];
  const places = widths.map((width) => {
    if (x > 0 && x + width > WIDTH - 2 * PADDING) [x, row] = [0, row + 1];
    x += width;
    return { x: x - width, row, end: x };
  });
  return places.map(({ x, row }) => {
    const rowWidth = places.findLast((place) => place.row === row)?.end ?? 0;
    return { x: Math.round(x + (WIDTH - rowWidth) / 2), row };
  });
}

/** A file has no theme, so a variable gives way to its fallback. */
const onPaper = (color: string): string => color.replace(/^var\(.*, (.*)\)$/, '$1').replace('currentColor', '#000');

export function chartAsSvg(spec: ChartSpec): Blob {
  const places = legendPlaces(spec.series.map(({ name }) => name));
  const rowTop = (row: number): number => PLOT_HEIGHT + 2 * PADDING + row * LEGEND_ROW;
  const height = rowTop((places.at(-1)?.row ?? 0) + 1) + PADDING / 2;
  const holder = document.createElement('div');
  render(
    <svg width={WIDTH} height={height} viewBox={`0 0 ${WIDTH} ${height}`} font-family={FONT} font-size={12}>
      <title>{spec.title}</title>
      <rect width={WIDTH} height={height} fill="#fff" />
      {spec.series.map(({ name, style }, index) => (
        <g key={name} transform={`translate(${places[index].x} ${rowTop(places[index].row)})`}>
          <Swatch style={style} />
          <text x={SWATCH_WIDTH + 6} y={10}>
            {name}
          </text>
        </g>
      ))}
    </svg>,
    holder,
  );

  // Word and Inkscape read attributes more surely than styles, and groups more surely than nested SVGs.
  const figure = holder.firstChild as SVGSVGElement;
  const plot = document.createElementNS(figure.namespaceURI, 'g');
  plot.setAttribute('transform', `translate(${PADDING} ${PADDING})`);
  plot.setAttribute('text-anchor', 'middle');
  plot.append(...drawChart(spec, WIDTH - 2 * PADDING, PLOT_HEIGHT, true).querySelectorAll(':scope > g'));
  figure.append(plot);
  for (const element of figure.querySelectorAll('[fill], [stroke]')) {
    for (const paint of element.attributes) {
      if (paint.name === 'fill' || paint.name === 'stroke') paint.value = onPaper(paint.value);
    }
  }
  return new Blob([new XMLSerializer().serializeToString(figure)], { type: 'image/svg+xml' });
}

export async function chartAsPng(spec: ChartSpec): Promise<Blob> {
  const image = new Image();
  image.src = URL.createObjectURL(chartAsSvg(spec));
  await image.decode();
  const canvas = new OffscreenCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  return canvas.convertToBlob({ type: 'image/png' });
}
