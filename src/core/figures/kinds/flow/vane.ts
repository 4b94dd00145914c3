import { choice, defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  Canvas,
  clamp,
  compressToPixels,
  directionAt,
  drawAngleDimension,
  drawBoreDimension,
  drawFlowArrow,
  drawForceArrow,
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
import { drawTaggedPoint } from './tagged-point.js';

const inputs = {
  jet: measure('m'),
  velocity: measure('m/s'),
  /** The angle through which the jet is turned. */
  turn: measure('deg'),
  /** With this option, a control volume encloses the vane. The jet enters it at 1 and leaves it at 2. */
  controlVolume: optional(choice('shown')),
  /** The sizes of the forces that hold the vane still, along −x and along y. They are drawn on the control volume. */
  holdX: optional(measure('N')),
  holdY: optional(measure('N')),
};
type Vane = Values<typeof inputs>;

const RADIUS = 54;
const CENTRE: Point = [0, -RADIUS];
const NOZZLE = -150;
const METAL = 8;
/** The control volume reaches this far to each side of the jet's axis, and this far past each end of the vane. */
const SURROUND = { aside: 24, beyond: 14 };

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

/** Draws a control volume that follows the bend, and so cuts the jet squarely where it enters and where it leaves. */
function drawControlVolume(canvas: Canvas, { holdX, holdY }: Vane, angle: number): void {
  const { aside, beyond } = SURROUND;
  const entry = -Math.PI / 2;
  const exit = entry + angle;
  const onwards = directionAt(angle);
  const inlet: Point = [-beyond, 0];
  const outlet = movePoint(movePoint(CENTRE, directionAt(exit), RADIUS), onwards, beyond);
  canvas.drawLine(
    [
      [-beyond, aside],
      ...makeArc(CENTRE, RADIUS + aside, entry, exit),
      movePoint(outlet, onwards, 0, -aside),
      movePoint(outlet, onwards, 0, aside),
      ...makeArc(CENTRE, RADIUS - aside, exit, entry),
      [-beyond, -aside],
      [-beyond, aside],
    ],
    'dashed',
  );
  drawTaggedPoint(canvas, '1', inlet, [-beyond - 18, 22]);
  drawTaggedPoint(canvas, '2', outlet, movePoint(outlet, onwards, 18, 22));
  drawLeader(canvas, 'control volume', [-beyond + 4, aside], [-beyond - 6, aside + 34]);

  const support = movePoint(CENTRE, directionAt(entry + Math.min(angle, Math.PI / 2) / 2), RADIUS + aside + 2);
  const forces = [
    { force: holdX, tail: movePoint(support, RIGHT, 52) },
    { force: holdY, tail: movePoint(support, UP, -40) },
  ];
  for (const { force, tail } of forces) {
    if (!force) continue;
    drawForceArrow(canvas, tail, support);
    canvas.label(force, [tail, 'right']);
  }
}

function drawSvg(values: Vane): string {
  const { jet: diameter, velocity, turn, controlVolume } = values;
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
  if (controlVolume) drawControlVolume(canvas, values, angle);
  else drawLeader(canvas, 'fixed vane', back, [back[0] + 22, back[1] + 20]);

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

function describeFigure({ jet: diameter, velocity, turn, controlVolume, holdX, holdY }: Vane): string {
  return joinSentences(
    `Seen from above, a free jet${phraseMeasure(' of diameter ', diameter)} leaves a nozzle in the x direction${phraseMeasure(' at ', velocity)}.`,
    `It runs smoothly on to a fixed curved vane, which turns it towards the y direction${phraseMeasure(', through an angle ', turn, ' from its first heading')}.`,
    controlVolume && 'A control volume encloses the vane. The jet enters it at 1 and leaves it at 2.',
    controlVolume && phraseMeasure('The support pushes on the vane against the x direction with a force ', holdX, '.'),
    controlVolume && phraseMeasure('The support pushes on the vane in the y direction with a force ', holdY, '.'),
  );
}

export const vane = defineFigure({
  kind: 'vane',
  summary: 'A free jet turned by a fixed curved vane, seen from above, with x and y axes.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
