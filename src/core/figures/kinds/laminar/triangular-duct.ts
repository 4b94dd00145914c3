import { defineFigure, measure, type Values } from '../../figure.js';
import {
  Canvas,
  clamp,
  drawLeader,
  drawLengthDimension,
  joinSentences,
  makeArc,
  type Point,
  phraseMeasure,
} from '../../parts/index.js';
import { describeDuct, drawDuctViews, ductInputs } from './duct-views.js';

const inputs = {
  /** The length of each of the two equal sides. */
  side: measure('m'),
  /** The angle between them. */
  apex: measure('deg'),
  ...ductInputs,
};
type TriangularDuct = Values<typeof inputs>;

const SIDE = 92;
const ARC = 19;

function drawSvg(duct: TriangularDuct): string {
  const canvas = new Canvas();
  const half = clamp(duct.apex.si / 2 || 0, 0.08, 1.1);
  const width = 2 * SIDE * Math.sin(half);
  const height = SIDE * Math.cos(half);
  const top: Point = [0, -height / 2];
  const right: Point = [width / 2, height / 2];
  canvas.drawShape([top, right, [-width / 2, height / 2]], 'light', 'wall');
  drawLengthDimension(canvas, duct.side, top, right, 14);
  // A narrow apex has no room for its label, so the label always stands outside.
  if (duct.apex.symbol) canvas.drawLine(makeArc(top, ARC, -Math.PI / 2 - half, -Math.PI / 2 + half), 'fine');
  drawLeader(canvas, duct.apex, [-ARC * Math.sin(half / 2), top[1] + ARC * Math.cos(half / 2)], [-22, top[1] - 9]);
  drawDuctViews(canvas, duct, Math.max(width, 110), height);
  return canvas.toSvg();
}

function describeFigure(duct: TriangularDuct): string {
  return joinSentences(
    describeDuct(duct),
    `Its cross-section is a triangle with two equal sides${phraseMeasure(', each ', duct.side, ' long')},`,
    `which meet at the top${phraseMeasure(' at an angle ', duct.apex)}.`,
  );
}

export const triangularDuct = defineFigure({
  kind: 'triangular-duct',
  summary: 'The cross-section of a duct that is an isosceles triangle, with a side view if its length is given.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
