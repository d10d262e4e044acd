// Lines differ by dash and marker as well as by color, so that they survive a gray printout.

export interface LineStyle {
  /** A theme's variable, with the color for paper as its fallback. */
  readonly color: string;
  readonly dash?: string;
  /** The corners of a polygon around the origin. */
  readonly marker?: readonly (readonly [x: number, y: number])[];
}

const COLORS = [
  '#1f2933',
  '#7a5c00',
  '#c2410c',
  '#0369a1',
  '#0f766e',
  '#a21caf',
  '#4d7c0f',
  '#be123c',
  '#5b4bc4',
  '#6b7280',
  '#1d4ed8',
];
const DASHES = [undefined, '1 4', '7 4', '10 3 2 3', '3 3', '13 4', '7 3 2 3 2 3'];

function polygon(corners: number, turn: number, radius: number, inner = radius): LineStyle['marker'] {
  return Array.from({ length: corners }, (_, corner) => {
    const angle = 2 * Math.PI * (corner / corners + turn);
    const reach = corner % 2 ? inner : radius;
    return [+(reach * Math.sin(angle)).toFixed(2), +(-reach * Math.cos(angle)).toFixed(2)] as const;
  });
}

const MARKERS = [
  polygon(20, 0, 3.2),
  polygon(8, 1 / 8, 4.8, 1.6),
  polygon(4, 1 / 8, 4.2),
  polygon(3, 0, 4.6),
  polygon(4, 0, 4.4),
  polygon(3, 1 / 2, 4.6),
  polygon(10, 0, 5, 2.2),
  polygon(3, 1 / 4, 4.6),
  polygon(3, 3 / 4, 4.6),
];

/** The three lists have lengths with no common factor, so that styles go a long way before they repeat. */
export const lineStyle = (index: number): LineStyle => ({
  color: `var(--series-${index % COLORS.length}, ${COLORS[index % COLORS.length]})`,
  dash: DASHES[index % DASHES.length],
  marker: MARKERS[index % MARKERS.length],
});
