import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  drawDot,
  drawFreeSurfaceSymbol,
  drawHeightDimension,
  drawLeader,
  joinSentences,
  makeCircle,
  makeRectangle,
  type Point,
  phraseMeasure,
} from '../../parts/index.js';
import { phraseCaption } from './captions.js';

const inputs = {
  /** The depth of the sensor. It is often the answer, so it is drawn the same at any size. */
  depth: measure('m'),
  /** Words for the sensor, such as `absolute pressure`. */
  sensor: optional(words()),
  pressure: optional(measure('Pa')),
  atmosphere: optional(measure('Pa')),
  liquid: words(),
  density: optional(measure('kg/m^3')),
};
type SubmergedSensor = Values<typeof inputs>;

const WATER = { left: -130, right: 210, top: 0, bottom: 140 };
const SENSOR: Point = [0, 104];
const RADIUS = 7;

function drawSvg({ depth, sensor, pressure, atmosphere, liquid, density }: SubmergedSensor): string {
  const canvas = new Canvas();
  const [x, y] = SENSOR;
  canvas.fill(makeRectangle(WATER), 'light');
  canvas.drawSegment([WATER.left, 0], [WATER.right, 0]);
  drawFreeSurfaceSymbol(canvas, [WATER.right - 30, 0]);
  canvas.label(atmosphere, [[40, -4], 'above']);
  canvas.label([liquid, density], [[53, 18], 'below-right']);
  canvas.drawShape(makeCircle(SENSOR, RADIUS), 'white', 'wall');
  drawDot(canvas, SENSOR);
  drawLeader(canvas, [sensor, pressure], [x + RADIUS, y], [x + 53, y + 4], 'right');
  drawHeightDimension(canvas, depth, [-36, 0], [x - RADIUS, y], { x: -36, side: 'left' });
  return canvas.toSvg();
}

function describeFigure({ depth, sensor, pressure, atmosphere, liquid, density }: SubmergedSensor): string {
  const label = phraseCaption('The sensor is labelled: ', sensor, pressure);
  return joinSentences(
    `A sensor lies${phraseMeasure(' at a depth ', depth)} below the surface`,
    `of ${liquid}${phraseMeasure(', of density ', density)}.`,
    label && `${label}.`,
    `The surface is open to the atmosphere${phraseMeasure(', which is at ', atmosphere)}.`,
  );
}

export const submergedSensor = defineFigure({
  kind: 'submerged-sensor',
  summary: 'A pressure sensor at a depth below the surface of open water.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
