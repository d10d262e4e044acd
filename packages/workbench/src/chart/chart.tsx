import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ActionButton } from '../layout/action-button.tsx';
import { saveFile } from '../save.ts';
import { words } from '../words/language.ts';
import { chartAsPng, chartAsSvg } from './figure.tsx';
import { type ChartSpec, drawChart, type Series } from './plot.ts';
import { Swatch } from './swatch.tsx';

interface Props {
  /** Redrawn whenever this is a new object, so keep it in `useMemo`. */
  readonly spec: ChartSpec;
  readonly fileName: string;
  /** For a chart in a card that has its title. */
  readonly isUntitled?: boolean;
}

export function Chart({ spec, fileName, isUntitled }: Props): JSX.Element {
  const { app, chart } = words();
  const frame = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);
  const height = Math.round(Math.min(340, Math.max(240, width * 0.58)));

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.floor(contentRect.width)));
    observer.observe(frame.current as HTMLElement);
    return () => observer.disconnect();
  }, []);
  useLayoutEffect(() => {
    if (width === 0) return;
    const svg = drawChart(spec, width, height);
    svg.setAttribute('aria-hidden', 'true');
    // The Content-Security-Policy allows no inline style sheet. Ours has the rules of Plot's.
    svg.querySelector('style')?.remove();
    frame.current?.replaceChildren(svg);
  }, [spec, width, height]);

  return (
    <section class="chart" aria-label={isUntitled ? undefined : spec.title}>
      <header>
        {isUntitled ? <span /> : <h2>{spec.title}</h2>}
        <div class="actions">
          <ActionButton title={app.saveAs('SVG')} action={() => saveFile(`${fileName}.svg`, chartAsSvg(spec))}>
            SVG
          </ActionButton>
          <ActionButton
            title={app.saveAs('PNG')}
            action={async () => saveFile(`${fileName}.png`, await chartAsPng(spec))}
          >
            PNG
          </ActionButton>
        </div>
      </header>
      <div ref={frame} style={{ height: `${height}px` }} role="img" aria-label={chart.description(spec.title)} />
    </section>
  );
}

export function Legend({ series }: { series: readonly Series[] }): JSX.Element {
  return (
    <ul class="legend">
      {series.map(({ name, style }) => (
        <li key={name}>
          <Swatch style={style} /> {name}
        </li>
      ))}
    </ul>
  );
}
