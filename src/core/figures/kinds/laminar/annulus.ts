import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  drawCentreLine,
  drawHeightDimension,
  drawLeader,
  joinSentences,
  makeCircle,
  phraseMeasure,
} from '../../parts/index.js';

const inputs = {
  /** The bore of the outer pipe. */
  outer: measure('m'),
  /** The outside diameter of the inner tube. */
  inner: measure('m'),
  fluid: optional(words()),
};
type Annulus = Values<typeof inputs>;

const RADIUS = 56;
const WALL = 5;

function drawSvg({ outer, inner, fluid }: Annulus): string {
  const canvas = new Canvas();
  const core = RADIUS * clampProportion(inner.si, outer.si, [0.2, 0.9]);
  canvas.drawShape(makeCircle([0, 0], RADIUS + WALL), 'section');
  canvas.drawShape(makeCircle([0, 0], RADIUS), 'light');
  canvas.drawShape(makeCircle([0, 0], core), 'section');
  canvas.drawShape(makeCircle([0, 0], core - WALL), 'white');
  const reach = RADIUS + WALL;
  drawCentreLine(canvas, [-reach, 0], [reach, 0]);
  drawCentreLine(canvas, [0, -reach], [0, reach]);
  drawHeightDimension(canvas, outer, [0, -RADIUS], [0, RADIUS], { x: -reach - 20, side: 'left' });
  drawHeightDimension(canvas, inner, [0, -core], [0, core], { x: reach + 20, side: 'right' });
  const middle = (RADIUS + core) / 2;
  drawLeader(canvas, fluid, [0.34 * middle, -0.94 * middle], [44, -reach - 10]);
  return canvas.toSvg();
}

function describeFigure({ outer, inner, fluid }: Annulus): string {
  return joinSentences(
    `A cross-section shows a pipe${phraseMeasure(' of bore ', outer)}`,
    `with a tube${phraseMeasure(' of outside diameter ', inner)} along its axis.`,
    `The ring between the two is full of ${fluid || 'a fluid'}.`,
  );
}

export const annulus = defineFigure({
  kind: 'annulus',
  summary: 'The cross-section of the ring between a pipe and a tube along its axis.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
