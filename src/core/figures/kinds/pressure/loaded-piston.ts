import { choice, defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  drawDimension,
  drawGround,
  drawLeader,
  type Fill,
  joinSentences,
  makeRectangle,
  type Point,
  phraseMeasure,
} from '../../parts/index.js';

const inputs = {
  /** What bears down: a stack of weights on a piston, or a loaded platform on a ram. */
  load: choice('weights', 'platform'),
  /** The mass of everything that the fluid holds up. */
  mass: measure('kg'),
  area: optional(measure('m^2')),
  /** The diameter of the face. It is often the answer, so it is drawn the same at any size. */
  bore: optional(measure('m')),
  fluid: words(),
  pressure: optional(measure('Pa')),
};
type LoadedPiston = Values<typeof inputs>;

const HALF_BORE = 32;
const FLOOR = 58;
const RIM = -34;

/** Draws a rectangle that is centred on the axis of the cylinder. */
function drawSlab(canvas: Canvas, halfWidth: number, top: number, bottom: number, fill: Fill = 'white'): void {
  canvas.drawShape(makeRectangle({ left: -halfWidth, right: halfWidth, top, bottom }), fill);
}

/** Draws a piston whose face is at y = 0, under a stack of weights. Returns a point on the stack. */
function drawWeights(canvas: Canvas): Point {
  drawSlab(canvas, HALF_BORE, -15, 0, 'section');
  drawSlab(canvas, 5, -46, -15);
  drawSlab(canvas, 42, -50, -46);
  for (const [index, halfWidth] of [36, 36, 27].entries())
    drawSlab(canvas, halfWidth, -62 - 12 * index, -50 - 12 * index);
  return [28, -68];
}

/** Draws a ram whose face is at y = 0, under a platform with a crate. Returns a point on the crate. */
function drawPlatform(canvas: Canvas): Point {
  drawSlab(canvas, HALF_BORE, -62, 0, 'section');
  drawSlab(canvas, 88, -69, -62);
  drawSlab(canvas, 48, -113, -69);
  drawSlab(canvas, 42, -107, -75);
  canvas.drawSegment([-42, -107], [42, -75], 'fine');
  canvas.drawSegment([-42, -75], [42, -107], 'fine');
  return [45, -94];
}

function drawSvg({ load, mass, area, bore, fluid, pressure }: LoadedPiston): string {
  const canvas = new Canvas();
  canvas.fill(makeRectangle({ left: -HALF_BORE, right: HALF_BORE, top: 0, bottom: FLOOR }), 'light');
  canvas.drawLine(
    [
      [-HALF_BORE, RIM],
      [-HALF_BORE, FLOOR],
      [HALF_BORE, FLOOR],
      [HALF_BORE, RIM],
    ],
    'wall',
  );
  for (const left of [-HALF_BORE - 7, HALF_BORE])
    canvas.drawShape(makeRectangle({ left, right: left + 7, top: RIM, bottom: RIM + 5 }), 'white');
  drawGround(canvas, [-70, FLOOR], [70, FLOOR]);
  const [x, y] = load === 'weights' ? drawWeights(canvas) : drawPlatform(canvas);
  drawLeader(canvas, ['total mass', mass], [x, y], [x + 32, y - 8], 'right');
  const name = load === 'weights' ? 'piston' : 'ram';
  drawLeader(canvas, [name, area], [-HALF_BORE + 8, -7], [-HALF_BORE - 26, -16], 'left');
  drawLeader(canvas, [fluid, pressure], [HALF_BORE - 9, 40], [HALF_BORE + 26, 20], 'right');
  drawDimension(canvas, bore, [-HALF_BORE, 13], [HALF_BORE, 13], [[0, 13], 'below'], [[-HALF_BORE, 20], 'left']);
  return canvas.toSvg();
}

function describeFigure({ load, mass, area, bore, fluid, pressure }: LoadedPiston): string {
  const name = load === 'weights' ? 'piston' : 'ram';
  const burden = load === 'weights' ? 'a stack of weights' : 'a loaded platform';
  const size = phraseMeasure(', of area ', area) + phraseMeasure(', of diameter ', bore);
  return joinSentences(
    `An upright cylinder is closed at the top by a ${name}${size}.`,
    `The ${name} carries ${burden}${phraseMeasure(', and the total mass is ', mass)}.`,
    `Under it is ${fluid}${phraseMeasure(' at a pressure ', pressure)}.`,
  );
}

export const loadedPiston = defineFigure({
  kind: 'loaded-piston',
  summary: 'An upright cylinder whose fluid holds up a piston with weights, or a ram with a loaded platform.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
