import { directionAt, dotProduct, movePoint, type Point, pointBetween } from './geometry.js';
import { flattenRoute, formatPathData, listEdges, type Route } from './route.js';

/** Line weights follow engineering drawings: the object is heavy, and its annotations are fine. */
export const PENS = {
  wall: 'stroke-width="1.5"',
  line: 'stroke-width="1"',
  fine: 'stroke-width=".6"',
  dashed: 'stroke-width=".7" stroke-dasharray="5 3"',
  streak: 'stroke-width=".4" stroke-dasharray="7 4"',
  centre: 'stroke-width=".5" stroke-dasharray="12 3 2 3"',
} as const;
export type Pen = keyof typeof PENS;

interface Texture {
  readonly angle: number;
  readonly spacing: number;
  readonly dotted?: true;
}

/**
 * `light`, `stipple`, `hatch` and `dark` (mercury) are liquids that stay distinct in a photocopy. `section` is cut
 * metal.
 */
export type Fill = 'white' | 'light' | 'stipple' | 'hatch' | 'dark' | 'section' | 'black';

const FILLS: Readonly<Record<Fill, { readonly tone: string; readonly texture?: Texture }>> = {
  white: { tone: '#fff' },
  light: { tone: '#e2e2e2' },
  stipple: { tone: '#fff', texture: { angle: Math.PI / 4, spacing: 3.8, dotted: true } },
  hatch: { tone: '#eee', texture: { angle: -Math.PI / 4, spacing: 2.8 } },
  dark: { tone: '#484848' },
  section: { tone: '#fff', texture: { angle: Math.PI / 4, spacing: 4 } },
  black: { tone: '#000' },
};

export const canHoldLabels = (fill: Fill): boolean => fill === 'white' || fill === 'light';

/**
 * Returns the parallel lines or rows of dots that texture an outline. They lie on one grid, so that neighbouring areas
 * join without a seam.
 */
function listTextureLines(outline: readonly Point[], { angle, spacing, dotted }: Texture): Route[] {
  const along = directionAt(angle);
  const across = movePoint([0, 0], along, 0, 1);
  const rotated = outline.map((point): Point => [dotProduct(point, along), dotProduct(point, across)]);
  const rows = rotated.map(([, row]) => row);
  const sides = listEdges(rotated);
  const lines: Route[] = [];
  for (let row = Math.ceil(Math.min(...rows) / spacing) * spacing; row < Math.max(...rows); row += spacing) {
    const cuts = sides
      .filter(([a, b]) => a[1] <= row !== b[1] <= row)
      .map(([a, b]) => pointBetween(a, b, (row - a[1]) / (b[1] - a[1]))[0])
      .sort((a, b) => a - b);
    for (let index = 0; index < cuts.length; index += 2) {
      const [enters = 0, leaves = 0] = cuts.slice(index);
      const point = (distance: number): Point => movePoint([0, 0], along, distance, row);
      if (dotted) {
        for (let position = Math.ceil(enters / spacing) * spacing; position < leaves; position += spacing) {
          lines.push([point(position)]);
        }
      } else if (leaves - enters > 0.3) {
        lines.push([point(enters), point(leaves)]);
      }
    }
  }
  return lines;
}

/**
 * Renders a filled area. A texture is drawn as real lines, because a `<pattern>` needs an id and Chromium prints it as
 * a bitmap.
 */
export function renderFill(outline: Route, fill: Fill): string {
  const { tone, texture } = FILLS[fill];
  const background = `<path fill="${tone}" d="${formatPathData(outline)}Z"/>`;
  if (!texture) return background;
  // A dot is a line of no length with round ends. A dashed line would be printed as the outline of every dot.
  const lines = listTextureLines(flattenRoute(outline), texture)
    .map((line) => formatPathData(line) + (texture.dotted ? 'h.1' : ''))
    .join('');
  if (!lines) return background;
  const pen = texture.dotted ? 'stroke-width="1" stroke-linecap="round"' : 'stroke-width=".5"';
  return `${background}<path fill="none" stroke="#000" ${pen} d="${lines}"/>`;
}
