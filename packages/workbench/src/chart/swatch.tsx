import type { JSX } from 'preact';
import type { LineStyle } from './line-style.ts';

export const SWATCH_WIDTH = 34;

/** A piece of a line, for a legend. `x` and `y` place it inside another SVG. */
export function Swatch({ style, x, y }: { style: LineStyle; x?: number; y?: number }): JSX.Element {
  return (
    <svg class="swatch" x={x} y={y} width={SWATCH_WIDTH} height={12} viewBox="-17 -6 34 12" aria-hidden="true">
      <path d="M-17 0H17" stroke={style.color} stroke-width={1.6} stroke-dasharray={style.dash} />
      {style.marker && <polygon points={style.marker.join(' ')} fill={style.color} />}
    </svg>
  );
}
