import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  drawBoreDimension,
  drawFlowArrow,
  drawGround,
  drawPipe,
  joinSentences,
  phraseMeasure,
  RIGHT,
  type Route,
} from '../../parts/index.js';

const inputs = {
  /** The diameter of the jet. */
  jet: optional(measure('m')),
  velocity: optional(measure('m/s')),
  /** The name of the plate. */
  plate: optional(words()),
};
type JetOnPlate = Values<typeof inputs>;

const JET = 16;
/** The x of the nozzle's mouth. The face of the plate is at x = 0. */
const MOUTH = -170;
const HALF_PLATE = 62;
const SHEET = 4;
const METAL = 8;

/** Returns the free edge of the liquid, from the nozzle to the rim of the plate. `side` is −1 for the upper edge. */
const traceEdge = (side: number): Route => [
  [MOUTH, (side * JET) / 2],
  [-SHEET, (side * JET) / 2, 20],
  [-SHEET, side * HALF_PLATE],
];

function drawSvg({ jet, velocity, plate }: JetOnPlate): string {
  const canvas = new Canvas();
  drawPipe(canvas, {
    start: [MOUTH - 64, 0],
    direction: RIGHT,
    stations: [
      [0, 36],
      [26, 36],
      [58, JET],
      [64, JET],
    ],
  });
  canvas.label('nozzle', [[MOUTH - 66, 0], 'left']);
  canvas.fill([...traceEdge(-1), [0, -HALF_PLATE], [0, HALF_PLATE], ...traceEdge(1).toReversed()], 'light');
  for (const side of [-1, 1]) {
    canvas.drawLine(traceEdge(side), 'fine');
    drawFlowArrow(canvas, [-SHEET - 9, side * 34], [-SHEET - 9, side * HALF_PLATE]);
  }
  drawGround(canvas, [0, HALF_PLATE], [0, -HALF_PLATE], METAL);
  canvas.label(plate, [[METAL + 2, 0], 'right']);

  drawFlowArrow(canvas, [-112, 0], [-68, 0]);
  canvas.label(velocity, [[-90, -JET / 2 - 1], 'above']);
  drawBoreDimension(canvas, jet, [MOUTH + 34, -JET / 2], [MOUTH + 34, JET / 2], { stem: 18, side: 'below' });
  return canvas.toSvg();
}

function describeFigure({ jet, velocity, plate }: JetOnPlate): string {
  return joinSentences(
    `A level jet${phraseMeasure(' of diameter ', jet)} leaves a nozzle${phraseMeasure(' at ', velocity)}.`,
    `It strikes the flat face of the ${plate || 'plate'} at right angles, and spreads out along it.`,
  );
}

export const jetOnPlate = defineFigure({
  kind: 'jet-on-plate',
  summary: 'A free jet that strikes a flat plate at right angles and spreads out along it.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
