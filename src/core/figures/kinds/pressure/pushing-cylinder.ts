import { defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  Canvas,
  drawDot,
  drawFlowArrow,
  drawGround,
  drawLeader,
  drawTube,
  joinSentences,
  makeCircle,
  makeRectangle,
  phraseMeasure,
  type Route,
} from '../../parts/index.js';

const inputs = {
  area: measure('m^2'),
  /** The mass of all the moving parts. */
  mass: measure('kg'),
  acceleration: optional(measure('m/s^2')),
  pressure: optional(measure('Pa')),
};
type PushingCylinder = Values<typeof inputs>;

const HALF_BORE = 20;
const HALF_ROD = 3.5;
const LENGTH = 170;
const PISTON = { left: 92, right: 105 };
const SUPPLY_X = 18;
const VENT_X = LENGTH - 18;
const PORT = 8;
const LOAD = { left: 220, right: 330, top: -28, bottom: 26 };
const WHEEL = 8;
const RAIL = LOAD.bottom + 2 * WHEEL;

/** Draws the cylinder, with a port in the top of each end and a hole for the rod. */
function drawCylinder(canvas: Canvas): void {
  const top = -HALF_BORE;
  const half = PORT / 2;
  canvas.fill(makeRectangle({ left: 0, right: PISTON.left, top, bottom: HALF_BORE }), 'light');
  const walls: Route[] = [
    [
      [SUPPLY_X - half, top],
      [0, top],
      [0, HALF_BORE],
      [LENGTH, HALF_BORE],
      [LENGTH, HALF_ROD],
    ],
    [
      [SUPPLY_X + half, top],
      [VENT_X - half, top],
    ],
    [
      [VENT_X + half, top],
      [LENGTH, top],
      [LENGTH, -HALF_ROD],
    ],
  ];
  for (const wall of walls) canvas.drawLine(wall, 'wall');
  drawTube(
    canvas,
    [
      [SUPPLY_X, top],
      [SUPPLY_X, top - 14],
    ],
    PORT,
    'light',
  );
  drawTube(
    canvas,
    [
      [VENT_X, top],
      [VENT_X, top - 14],
    ],
    PORT,
  );
  canvas.label('supply', [[SUPPLY_X, top - 14], 'above']);
  canvas.label('vent', [[VENT_X, top - 14], 'above']);
  for (const x of [24, LENGTH - 24])
    canvas.drawShape(makeRectangle({ left: x - 6, right: x + 6, top: HALF_BORE, bottom: RAIL }), 'white');
}

function drawSvg({ area, mass, acceleration, pressure }: PushingCylinder): string {
  const canvas = new Canvas();
  drawCylinder(canvas);
  canvas.drawShape(makeRectangle({ ...PISTON, top: -HALF_BORE, bottom: HALF_BORE }), 'section');
  canvas.drawShape(makeRectangle({ left: PISTON.right, right: LOAD.left, top: -HALF_ROD, bottom: HALF_ROD }), 'white');
  canvas.label(pressure, [[PISTON.left / 2, 0], 'centre']);
  drawLeader(canvas, ['piston', area], [PISTON.left + 6, -12], [PISTON.left - 8, -50], 'above');

  const middle = (LOAD.left + LOAD.right) / 2;
  canvas.drawShape(makeRectangle(LOAD), 'white', 'wall');
  canvas.label(['total mass', mass], [[middle, 0], 'centre']);
  for (const x of [LOAD.left + 22, LOAD.right - 22]) {
    canvas.drawShape(makeCircle([x, RAIL - WHEEL], WHEEL), 'white');
    drawDot(canvas, [x, RAIL - WHEEL]);
  }
  drawGround(canvas, [-14, RAIL], [LOAD.right + 40, RAIL]);
  if (acceleration) {
    const y = LOAD.top - 14;
    drawFlowArrow(canvas, [middle - 28, y], [middle + 28, y]);
    canvas.label(acceleration, [[middle, y - 3], 'above']);
  }
  return canvas.toSvg();
}

function describeFigure({ area, mass, acceleration, pressure }: PushingCylinder): string {
  return joinSentences(
    `A fixed horizontal cylinder holds a piston${phraseMeasure(' of area ', area)}.`,
    `Its left side is supplied with fluid${phraseMeasure(' at a pressure ', pressure)}, and its right side is vented.`,
    `Its rod pushes a load on wheels along a level track${phraseMeasure(', and the total mass is ', mass)}.`,
    acceleration && `The load has an acceleration${phraseMeasure(' ', acceleration)} to the right.`,
  );
}

export const pushingCylinder = defineFigure({
  kind: 'pushing-cylinder',
  summary: 'A horizontal cylinder, vented on the side of its rod, that pushes a load along a level track.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
