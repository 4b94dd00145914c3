import { defineFigure, type Measure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  type Caption,
  drawDialGauge,
  drawForceArrow,
  drawHeightDimension,
  drawLeader,
  drawLengthDimension,
  joinSentences,
  phraseMeasure,
  RIGHT,
  type Route,
  setLettering,
} from '../../parts/index.js';
import { makeCentredRectangle } from './shapes.js';

const inputs = {
  bore: optional(measure('m')),
  /** The length of the column of liquid before it is squeezed. */
  length: optional(measure('m')),
  /** The volume of the liquid before it is squeezed. */
  volume: optional(measure('m^3')),
  /** The reading of a gauge before the liquid is squeezed. Giving this or `finalPressure` draws the gauge. */
  initialPressure: optional(measure('Pa')),
  finalPressure: optional(measure('Pa')),
  /** The force that is added to the piston. */
  load: optional(measure('N')),
  /** The distance that the piston sinks. */
  travel: optional(measure('m')),
  /** The volume that the liquid loses. */
  volumeLost: optional(measure('m^3')),
  modulus: optional(measure('Pa')),
  liquid: optional(words()),
};
type Compression = Values<typeof inputs>;

const HALF_BORE = 32;
const WALL = 5;
const OUTSIDE = HALF_BORE + WALL;
const RIM = -20;
const FLOOR = 88;
const PISTON = 13;
/** A liquid hardly shrinks, so the travel is exaggerated. It is the same for all numbers, and gives nothing away. */
const TRAVEL = 24;
const GAUGE_LEVEL = 66;

/** Draws the cylinder, with the face of its piston at y = `face`. Returns the y of the top of the rod. */
function drawCylinder(canvas: Canvas, x: number, face: number): number {
  const body: Route = [
    [x - OUTSIDE, RIM],
    [x - OUTSIDE, FLOOR + WALL],
    [x + OUTSIDE, FLOOR + WALL],
    [x + OUTSIDE, RIM],
    [x + HALF_BORE, RIM],
    [x + HALF_BORE, FLOOR],
    [x - HALF_BORE, FLOOR],
    [x - HALF_BORE, RIM],
  ];
  const top = face - PISTON - 28;
  canvas.fill(makeCentredRectangle(x, HALF_BORE, face, FLOOR), 'light');
  canvas.drawShape(body, 'section');
  canvas.drawShape(makeCentredRectangle(x, HALF_BORE, face - PISTON, face), 'hatch');
  canvas.drawShape(makeCentredRectangle(x, 4, top, face - PISTON), 'white');
  return top;
}

function drawGauge(canvas: Canvas, x: number, pressure: Measure | undefined): void {
  canvas.drawSegment([x + HALF_BORE, GAUGE_LEVEL], [x + OUTSIDE, GAUGE_LEVEL], 'wall');
  canvas.label(pressure, [drawDialGauge(canvas, [x + OUTSIDE, GAUGE_LEVEL], RIGHT, 8), 'right']);
}

/** Draws the cylinder at x = 0, before the liquid is squeezed. */
function drawInitialState(canvas: Canvas, { bore, length }: Compression, contents: Caption): void {
  drawCylinder(canvas, 0, 0);
  drawHeightDimension(canvas, length, [-OUTSIDE, 0], [-OUTSIDE, FLOOR], { x: -OUTSIDE - 16, side: 'left' });
  drawLengthDimension(canvas, bore, [-HALF_BORE, FLOOR + WALL], [HALF_BORE, FLOOR + WALL], -13);
  drawLeader(canvas, contents, [HALF_BORE - 12, 30], [OUTSIDE + 14, 24], 'right');
}

function drawFinalState(canvas: Canvas, { load, travel, volumeLost }: Compression, x: number): void {
  const top = drawCylinder(canvas, x, TRAVEL);
  drawForceArrow(canvas, [x, top - 26], [x, top - 1]);
  canvas.label(load, [[x + 2, top - 20], 'right']);
  // The dashed line marks where the face of the piston was.
  for (const side of [-1, 1]) canvas.drawSegment([x + side * 4, 0], [x + side * HALF_BORE, 0], 'dashed');
  const caption = [travel, volumeLost?.symbol && 'volume lost', volumeLost];
  drawHeightDimension(canvas, caption, [x + OUTSIDE, 0], [x + OUTSIDE, TRAVEL], { x: x + OUTSIDE + 14, side: 'right' });
}

function drawSvg(values: Compression): string {
  const { bore, volume, initialPressure, finalPressure, modulus, liquid } = values;
  const canvas = new Canvas();
  const contents = [liquid, volume, modulus];
  const between = Math.max(70, setLettering(contents).width + 44, setLettering(initialPressure).width + 62);
  const second = 2 * OUTSIDE + between;
  drawInitialState(canvas, values, contents);
  drawFinalState(canvas, values, second);
  if (initialPressure ?? finalPressure) {
    drawGauge(canvas, 0, initialPressure);
    drawGauge(canvas, second, finalPressure);
  }
  const foot = FLOOR + WALL + (bore?.symbol ? 36 : 2);
  canvas.label('before', [[0, foot], 'below']);
  canvas.label('after (not to scale)', [[second, foot], 'below']);
  return canvas.toSvg();
}

function describeFigure(values: Compression): string {
  const { bore, length, volume, initialPressure, finalPressure, load, travel, volumeLost, modulus, liquid } = values;
  return joinSentences(
    `An upright cylinder${phraseMeasure(' of bore ', bore)} holds ${liquid || 'liquid'} under a piston.`,
    'It is shown before and after the liquid is squeezed.',
    phraseMeasure('The bulk modulus of the liquid is ', modulus, '.'),
    phraseMeasure('At first the column of liquid has a length ', length, '.'),
    phraseMeasure('At first the liquid has a volume ', volume, '.'),
    phraseMeasure('A gauge on the cylinder first reads ', initialPressure, '.'),
    `A force${phraseMeasure(' ', load)} then pushes the piston down${phraseMeasure(' by a distance ', travel)}.`,
    phraseMeasure('The liquid loses a volume ', volumeLost, '.'),
    phraseMeasure('The gauge then reads ', finalPressure, '.'),
  );
}

export const compression = defineFigure({
  kind: 'compression',
  summary: 'A liquid in a rigid cylinder, before and after a piston squeezes it.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
