import { choice, defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  type Caption,
  drawFreeSurfaceSymbol,
  drawGround,
  drawLeader,
  joinSentences,
  makeArc,
  makeCircle,
  type Point,
  phraseMeasure,
  type Route,
  setLettering,
} from '../../parts/index.js';
import { drawScale, makeCentredRectangle } from './shapes.js';

const inputs = {
  /** An open measuring cylinder for a liquid, or a bulb with a tap for a gas. */
  vessel: choice('cylinder', 'bulb'),
  volume: measure('m^3'),
  /** The reading with the vessel empty. Without it, the balance has been set to zero under the empty vessel. */
  empty: optional(measure('kg')),
  /** The reading with the fluid in the vessel. */
  full: measure('kg'),
  fluid: optional(words()),
};
type Weighing = Values<typeof inputs>;

const BENCH = 42;
const ZEROED = 'set to zero';

/** Draws a balance with the top of its pan at y = 0, and the reading in its window. */
function drawBalance(canvas: Canvas, x: number, halfWindow: number, reading: Caption): void {
  const halfCase = halfWindow + 8;
  canvas.drawShape(makeCentredRectangle(x, 38, 0, 3), 'white');
  canvas.drawShape(makeCentredRectangle(x, 6, 3, 8), 'white');
  const outline: Route = [
    [x - halfCase - 4, BENCH],
    [x - halfCase, 8, 5],
    [x + halfCase, 8, 5],
    [x + halfCase + 4, BENCH],
  ];
  canvas.drawLine(outline, 'wall');
  canvas.drawShape(makeCentredRectangle(x, halfWindow, 14, 36), 'white', 'fine');
  canvas.label(reading, [[x, 25], 'centre']);
}

/** Draws a measuring cylinder on the pan. Returns a point inside it, for a leader. */
function drawCylinder(canvas: Canvas, x: number, isFull: boolean): Point {
  const half = 19;
  const surface = -80;
  if (isFull) {
    canvas.fill(makeCentredRectangle(x, half, surface, -4), 'light');
    canvas.drawSegment([x - half, surface], [x + half, surface]);
    drawFreeSurfaceSymbol(canvas, [x + 6, surface]);
  }
  canvas.drawShape(makeCentredRectangle(x, half + 9, -4, 0), 'white');
  const wall: Route = [
    [x - half - 5, -108],
    [x - half, -102],
    [x - half, -4],
    [x + half, -4],
    [x + half, -108],
  ];
  canvas.drawLine(wall, 'wall');
  drawScale(canvas, [x - half, -96], { count: 11, spacing: 8, length: 11 });
  return [x + 9, -48];
}

/** Draws a bulb with a tap in its neck, on a ring on the pan. Returns a point inside it, for a leader. */
function drawBulb(canvas: Canvas, x: number, isFull: boolean): Point {
  const radius = 35;
  const neck = 4;
  const centre: Point = [x, -radius - 2];
  const opening = Math.asin(neck / radius);
  const glass = makeArc(centre, radius, Math.PI / 2 + opening, 2.5 * Math.PI - opening);
  const tap: Point = [x, -92];
  const outline: Route = [[x - neck, tap[1] + 4.5], ...glass, [x + neck, tap[1] + 4.5]];
  if (isFull) canvas.fill(outline, 'light');
  canvas.drawLine(outline, 'wall');
  canvas.drawShape(makeCircle(tap, 6), 'white', 'wall');
  canvas.drawSegment([x - 12, tap[1]], [x + 12, tap[1]], 'wall');
  for (const side of [-1, 1]) {
    canvas.drawSegment([x + side * neck, tap[1] - 4.5], [x + side * neck, -108], 'wall');
    canvas.drawSegment([x + side * 21, -9], [x + side * 24, 0]);
  }
  return [x + 18, -44];
}

function drawSvg({ vessel, volume, empty, full, fluid }: Weighing): string {
  const canvas = new Canvas();
  const drawVessel = vessel === 'bulb' ? drawBulb : drawCylinder;
  const halfWindow = Math.max(36, setLettering([empty ?? ZEROED, full]).width / 2 + 6);
  const second = 2 * halfWindow + 70;
  drawGround(canvas, [-halfWindow - 26, BENCH], [second + halfWindow + 26, BENCH]);

  drawBalance(canvas, 0, halfWindow, empty ?? ZEROED);
  const [left, level] = drawVessel(canvas, 0, false);
  drawLeader(canvas, vessel === 'bulb' ? 'vacuum' : 'empty', [-left, level], [-48, level - 18]);

  drawBalance(canvas, second, halfWindow, full);
  drawLeader(canvas, [fluid, volume], drawVessel(canvas, second, true), [second + 48, level - 18]);
  return canvas.toSvg();
}

function describeFigure({ vessel, volume, empty, full, fluid }: Weighing): string {
  const isBulb = vessel === 'bulb';
  const firstReading = empty ? phraseMeasure(', and the balance reads ', empty) : `, and the balance is ${ZEROED}`;
  return joinSentences(
    `A ${isBulb ? 'bulb with a tap' : 'measuring cylinder'} is shown twice on a balance.`,
    `On the left it is ${isBulb ? 'pumped empty' : 'empty'}${firstReading}.`,
    `On the right it holds ${fluid || (isBulb ? 'gas' : 'liquid')}${phraseMeasure(' of volume ', volume)}.`,
    phraseMeasure('The balance then reads ', full, '.'),
  );
}

export const weighing = defineFigure({
  kind: 'weighing',
  summary: 'A measuring cylinder or a gas bulb on a balance, first empty and then holding a fluid.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
