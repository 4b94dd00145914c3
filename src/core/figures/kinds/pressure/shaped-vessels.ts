import { choice, defineFigure, list, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  drawFreeSurfaceSymbol,
  drawGround,
  drawHeightDimension,
  joinSentences,
  type Point,
} from '../../parts/index.js';
import { phraseCaption } from './captions.js';

const inputs = {
  vessels: list({ shape: choice('straight', 'widening', 'narrowing'), name: optional(words()) }),
  depth: optional(measure('m')),
  /** Words for the depth, where it is not a given, such as `1 m`. */
  depthLabel: optional(words()),
};
type ShapedVessels = Values<typeof inputs>;

const HALF_BASE = 34;
const DEPTH = 84;
const HEIGHT = 100;
const SPACING = 146;
/** How far each wall leans outwards for each pixel of height. */
const LEAN = { straight: 0, widening: 0.32, narrowing: -0.21 };
const WALLS = { straight: 'has upright walls', widening: 'widens upwards', narrowing: 'narrows upwards' };

function drawSvg({ vessels, depth, depthLabel }: ShapedVessels): string {
  const canvas = new Canvas();
  // This is the x at which the dashed line of the common level is next taken up.
  let levelStart = -88;
  for (const [index, { shape, name }] of vessels.entries()) {
    const x = index * SPACING;
    const measureHalfWidth = (height: number): number => HALF_BASE + LEAN[shape] * height;
    const traceWalls = (height: number): Point[] => [
      [x - measureHalfWidth(height), -height],
      [x - HALF_BASE, 0],
      [x + HALF_BASE, 0],
      [x + measureHalfWidth(height), -height],
    ];
    const half = measureHalfWidth(DEPTH);
    canvas.fill(traceWalls(DEPTH), 'light');
    canvas.drawLine(traceWalls(HEIGHT), 'wall');
    canvas.drawSegment([x - half, -DEPTH], [x + half, -DEPTH]);
    canvas.drawSegment([levelStart, -DEPTH], [x - half - 3, -DEPTH], 'dashed');
    levelStart = x + half + 3;
    drawFreeSurfaceSymbol(canvas, [x, -DEPTH]);
    canvas.label(name, [[x, 8], 'below']);
  }
  drawGround(canvas, [-96, 0], [(vessels.length - 1) * SPACING + 70, 0]);
  drawHeightDimension(canvas, [depthLabel, depth], [-82, -DEPTH], [-82, 0], { x: -82, side: 'left' });
  return canvas.toSvg();
}

function describeFigure({ vessels, depth, depthLabel }: ShapedVessels): string {
  return joinSentences(
    'Open vessels with equal flat bases stand in a row on a level bench.',
    `Each holds liquid to the same depth${phraseCaption(', ', depthLabel, depth)}.`,
    ...vessels.map(
      ({ shape, name }, index) =>
        `${index === 0 ? 'The first' : 'The next'}${name ? ` (${name})` : ''} ${WALLS[shape]}.`,
    ),
  );
}

export const shapedVessels = defineFigure({
  kind: 'shaped-vessels',
  summary: 'Up to three open vessels of different shapes, with equal bases, that hold liquid to the same depth.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
