import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  drawArrowhead,
  drawGround,
  drawLeader,
  joinSentences,
  phraseMeasure,
  RIGHT,
  type Route,
  setLettering,
} from '../../parts/index.js';
import { makeCentredRectangle } from './shapes.js';

const inputs = {
  /** The dynamic viscosity that the instrument shows. */
  viscosity: measure('Pa s'),
  sg: optional(measure('')),
  liquid: optional(words()),
};
type Viscometer = Values<typeof inputs>;

const CUP = 30;
const SURFACE = -64;
const HEAD = { top: -146, bottom: -110 };

/** Draws the cup, which stands on y = 0, with the spindle in it. */
function drawCup(canvas: Canvas): void {
  const traceWall = (top: number): Route => [
    [-CUP, top],
    [-CUP, 0],
    [CUP, 0],
    [CUP, top],
  ];
  canvas.fill(traceWall(SURFACE), 'light');
  canvas.drawLine(traceWall(SURFACE - 12), 'wall');
  for (const side of [-1, 1]) canvas.drawSegment([side * 2, SURFACE], [side * CUP, SURFACE]);
  canvas.drawShape(makeCentredRectangle(0, 17, -54, -11), 'section');
  canvas.drawShape(makeCentredRectangle(0, 2, HEAD.bottom, -54), 'white');
}

/** Draws an arrow that comes from behind the shaft and curls round in front of it. */
function drawTurningArrow(canvas: Canvas, y: number): void {
  canvas.drawLine([
    [-6, y - 8],
    [-17, y - 8, 4],
    [-17, y, 4],
    [10, y],
  ]);
  drawArrowhead(canvas, [18, y], RIGHT, 9, 3);
}

function drawSvg({ viscosity, sg, liquid }: Viscometer): string {
  const canvas = new Canvas();
  const halfWindow = Math.max(36, setLettering(viscosity).width / 2 + 6);
  const halfHead = halfWindow + 7;
  const post = -halfHead - 18;
  const middle = (HEAD.top + HEAD.bottom) / 2;
  drawGround(canvas, [post - 16, 0], [halfHead + 10, 0]);
  canvas.drawShape(makeCentredRectangle(post, 3, HEAD.top, 0), 'white');
  canvas.drawShape(makeCentredRectangle(post + 10.5, 7.5, middle - 4, middle + 4), 'white');
  canvas.drawShape(makeCentredRectangle(0, halfHead, HEAD.top, HEAD.bottom), 'white', 'wall');
  canvas.drawShape(makeCentredRectangle(0, halfWindow, middle - 11, middle + 11), 'white', 'fine');
  canvas.label(viscosity, [[0, middle], 'centre']);
  drawCup(canvas);
  drawTurningArrow(canvas, -88);
  drawLeader(canvas, 'turning spindle', [12, -46], [CUP + 20, -88]);
  drawLeader(canvas, [liquid, sg], [CUP - 6, -30], [CUP + 20, -38], 'right');
  return canvas.toSvg();
}

function describeFigure({ viscosity, sg, liquid }: Viscometer): string {
  return joinSentences(
    `The spindle of a viscometer turns in a cup of ${liquid || 'liquid'}${phraseMeasure(' of specific gravity ', sg)}.`,
    phraseMeasure('The instrument shows a dynamic viscosity ', viscosity, '.'),
  );
}

export const viscometer = defineFigure({
  kind: 'viscometer',
  summary: 'A rotational viscometer, whose spindle turns in a cup of liquid.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
