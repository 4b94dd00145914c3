import { defineFigure, type Measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  drawCentreLine,
  drawFlowArrow,
  drawHeightDimension,
  drawLeader,
  drawLengthDimension,
  drawPipe,
  joinSentences,
  makeRectangle,
  RIGHT,
} from '../../parts/index.js';

const inputs = {
  /** The name of the cylinder. */
  element: optional(words()),
};
type PipeElement = Values<typeof inputs>;

const RADIUS = 56;
const LENGTH = 320;
const CYLINDER = { left: 80, top: -24, right: 220, bottom: 24 };

const makeSymbol = (symbol: string): Measure => ({ si: 0, symbol });

/** Draws the cylinder without the forces on it, which a question may ask about. */
function drawSvg({ element }: PipeElement): string {
  const canvas = new Canvas();
  const { left, top, right, bottom } = CYLINDER;
  const stations = [
    [0, 2 * RADIUS],
    [LENGTH, 2 * RADIUS],
  ] as const;
  const { axis, upper } = drawPipe(canvas, { start: [0, 0], direction: RIGHT, stations });
  canvas.drawShape(makeRectangle(CYLINDER), 'white');
  drawCentreLine(canvas, axis(0), axis(LENGTH));
  drawFlowArrow(canvas, axis(-52), axis(-12));
  drawLeader(canvas, element, [left + 60, top], [left + 76, -RADIUS - 8], 'above');
  drawHeightDimension(canvas, makeSymbol('r'), [right, top], axis(right + 20), { x: right + 20, side: 'right' });
  drawHeightDimension(canvas, makeSymbol('R'), upper(LENGTH), axis(LENGTH), { x: LENGTH + 20, side: 'right' });
  drawLengthDimension(canvas, makeSymbol('L'), [left, bottom], [right, bottom], -10);
  return canvas.toSvg();
}

function describeFigure({ element }: PipeElement): string {
  return joinSentences(
    'A level, round pipe of radius R is shown cut along its axis, with the flow from left to right.',
    `Inside it, and on the same axis, is a ${element || 'cylinder'} of radius r and length L.`,
  );
}

export const pipeElement = defineFigure({
  kind: 'pipe-element',
  summary: 'A cylinder of fluid, of radius r and length L, on the axis of a pipe of radius R, with no forces drawn.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
