import { defineFigure, measure, type Values } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  drawHeightDimension,
  drawLengthDimension,
  joinSentences,
  makeRectangle,
  phraseMeasure,
} from '../../parts/index.js';
import { describeDuct, drawDuctViews, ductInputs } from './duct-views.js';

const inputs = { width: measure('m'), height: measure('m'), ...ductInputs };
type RectangularDuct = Values<typeof inputs>;

function drawSvg(duct: RectangularDuct): string {
  const canvas = new Canvas();
  const aspect = clampProportion(duct.width.si, duct.height.si, [0.1, 10]);
  const height = Math.min(80, 130 / aspect);
  const right = (aspect * height) / 2;
  const bottom = height / 2;
  canvas.drawShape(makeRectangle({ left: -right, top: -bottom, right, bottom }), 'light', 'wall');
  drawLengthDimension(canvas, duct.width, [-right, -bottom], [right, -bottom], 16);
  drawHeightDimension(canvas, duct.height, [right, -bottom], [right, bottom], { x: right + 16, side: 'right' });
  drawDuctViews(canvas, duct, 2 * right, height);
  return canvas.toSvg();
}

function describeFigure(duct: RectangularDuct): string {
  return joinSentences(
    describeDuct(duct),
    `Its cross-section is a rectangle${phraseMeasure(', ', duct.width, ' wide')}${phraseMeasure(' and ', duct.height, ' high')}.`,
  );
}

export const rectangularDuct = defineFigure({
  kind: 'rectangular-duct',
  summary: 'The cross-section of a rectangular duct, with a side view if its length is given.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
