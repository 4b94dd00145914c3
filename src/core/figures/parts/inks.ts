import { directionAt, dotProduct, findBoundingBox, movePoint, type Point, pointBetween } from './geometry.js';
import { memoizeByRoute } from './memoize-route.js';
import { flattenRoute, formatPathData, listEdges, type Route } from './route.js';

/** Line weights follow engineering drawings: the object is heavy, and its annotations are fine. */
export const PENS = {
  wall: 'stroke-width="1.5"',
  line: 'stroke-width="1"',
  fine: 'stroke-width=".6"',
  dashed: 'stroke-width=".7" stroke-dasharray="5 3"',
  streak: 'stroke-width=".4" stroke-dasharray="7 4"',
  centre: 'stroke-width=".5" stroke-dasharray="12 3 2 3"',
  hatching: 'stroke-width=".5"',
  grid: 'stroke-width=".6" stroke="#ccc"',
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

/** Returns the x of each place where the sides cross the level `row`, from left to right. */
function listCuts(sides: readonly [Point, Point][], row: number): number[] {
  const cuts: number[] = [];
  for (const side of sides) {
    const a = side[0];
    const b = side[1];
    if (a[1] <= row !== b[1] <= row) cuts.push(pointBetween(a, b, (row - a[1]) / (b[1] - a[1]))[0]);
  }
  return cuts.sort((a, b) => a - b);
}

/**
 * Returns the parallel lines or rows of dots that texture an outline. They lie on one grid, so that neighbouring areas
 * join without a seam.
 */
function listTextureLines(outline: readonly Point[], { angle, spacing, dotted }: Texture): Route[] {
  const along = directionAt(angle);
  const across = movePoint([0, 0], along, 0, 1);
  const rotated = outline.map((point): Point => [dotProduct(point, along), dotProduct(point, across)]);
  const { top, bottom } = findBoundingBox(rotated);
  const sides = listEdges(rotated);
  const lines: Route[] = [];
  for (let row = Math.ceil(top / spacing) * spacing; row < bottom; row += spacing) {
    const cuts = listCuts(sides, row);
    const point = (distance: number): Point => movePoint([0, 0], along, distance, row);
    for (let index = 0; index < cuts.length; index += 2) {
      const enters = cuts[index] ?? 0;
      const leaves = cuts[index + 1] ?? 0;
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
export function renderFill(outline: { readonly data: string; readonly points: readonly Point[] }, fill: Fill): string {
  const background = `<path fill="${FILLS[fill].tone}" d="${outline.data}Z"/>`;
  return background + (TEXTURE_RENDERERS.get(fill)?.(outline.points) ?? '');
}

function renderTexture(outline: Route, texture: Texture): string {
  // A dot is a line of no length with round ends. A dashed line would be printed as the outline of every dot.
  const lines = listTextureLines(flattenRoute(outline), texture)
    .map((line) => formatPathData(line) + (texture.dotted ? 'h.1' : ''))
    .join('');
  const pen = texture.dotted ? 'stroke-width="1" stroke-linecap="round"' : 'stroke-width=".5"';
  return lines && `<path fill="none" stroke="#000" ${pen} d="${lines}"/>`;
}

const TEXTURE_RENDERERS = new Map(
  Object.entries(FILLS).map(([fill, { texture }]) => [
    fill,
    texture && memoizeByRoute((outline) => renderTexture(outline, texture)),
  ]),
);
