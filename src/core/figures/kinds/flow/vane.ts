import { defineFigure, measure, type Values } from '../../figure.js';
import {
  Canvas,
  clamp,
  compressToPixels,
  directionAt,
  drawAngleDimension,
  drawBoreDimension,
  drawFlowArrow,
  drawJet,
  drawLeader,
  drawPipe,
  joinSentences,
  makeArc,
  movePoint,
  type Point,
  phraseMeasure,
  RIGHT,
  UP,
} from '../../parts/index.js';

const inputs = {
  jet: measure('m'),
  velocity: measure('m/s'),
  /** The angle through which the jet is turned. */
  turn: measure('deg'),
};
type Vane = Values<typeof inputs>;

const RADIUS = 54;
const CENTRE: Point = [0, -RADIUS];
const NOZZLE = -150;
const METAL = 8;

function drawAxes(canvas: Canvas, origin: Point): void {
  for (const [symbol, direction, side] of [
    ['x', RIGHT, 'right'],
    ['y', UP, 'above'],
  ] as const) {
    const tip = movePoint(origin, direction, 30);
    drawFlowArrow(canvas, origin, tip);
    canvas.label({ si: 0, symbol }, [tip, side]);
  }
}

function drawSvg({ jet: diameter, velocity, turn }: Vane): string {
  const canvas = new Canvas();
  const bore = compressToPixels(diameter.si, [0.01, 0.1], [8, 13]);
  const angle = clamp(turn.si, Math.PI / 12, Math.PI);
  const entry = -Math.PI / 2;
  const exit = angle - Math.PI / 2;
  const onwards = directionAt(angle);
  const tip = movePoint(movePoint(CENTRE, directionAt(exit), RADIUS), onwards, 24);

  drawPipe(canvas, {
    start: [NOZZLE - 64, 0],
    direction: RIGHT,
    stations: [
      [0, 32],
      [26, 32],
      [58, bore],
      [64, bore],
    ],
  });
  drawJet(canvas, [[NOZZLE, 0], ...makeArc(CENTRE, RADIUS, entry, exit), tip], bore);
  const face = RADIUS + bore / 2;
  canvas.drawShape([...makeArc(CENTRE, face, entry, exit), ...makeArc(CENTRE, face + METAL, exit, entry)], 'section');
  const back = movePoint(CENTRE, directionAt(entry + Math.min(angle, Math.PI / 2) / 2), face + METAL);
  drawLeader(canvas, 'fixed vane', back, [back[0] + 22, back[1] + 20]);

  drawBoreDimension(canvas, diameter, [NOZZLE + 30, -bore / 2], [NOZZLE + 30, bore / 2], { stem: 18, side: 'below' });
  drawFlowArrow(canvas, [-88, -bore / 2 - 9], [-44, -bore / 2 - 9]);
  canvas.label(velocity, [[-66, -bore / 2 - 12], 'above']);

  const vertex = movePoint(tip, onwards, 36);
  drawFlowArrow(canvas, movePoint(tip, onwards, 4), movePoint(vertex, onwards, 38));
  canvas.drawSegment(vertex, movePoint(vertex, RIGHT, 32), 'dashed');
  drawAngleDimension(canvas, turn, vertex, { from: 0, to: angle, radius: 22 });
  drawAxes(canvas, [NOZZLE - 128, 0]);
  return canvas.toSvg();
}

function describeFigure({ jet: diameter, velocity, turn }: Vane): string {
  return joinSentences(
    `Seen from above, a free jet${phraseMeasure(' of diameter ', diameter)} leaves a nozzle in the x direction${phraseMeasure(' at ', velocity)}.`,
    `It runs smoothly on to a fixed curved vane, which turns it towards the y direction${phraseMeasure(', through an angle ', turn, ' from its first heading')}.`,
  );
}

export const vane = defineFigure({
  kind: 'vane',
  summary: 'A free jet turned by a fixed curved vane, seen from above, with x and y axes.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
