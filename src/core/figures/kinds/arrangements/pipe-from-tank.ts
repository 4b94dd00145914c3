import { formatList } from '../../../common/words.js';
import { defineFigure, list, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  drawDimension,
  drawFlowArrow,
  drawFreeSurfaceSymbol,
  drawLeader,
  joinSentences,
  makeRectangle,
  type Route,
} from '../../parts/index.js';
import { drawOutletValve } from './outlet-valve.js';

const inputs = {
  liquid: optional(words()),
  /** The name of the pipe. */
  pipe: optional(words()),
  /** The name of a dye that is fed in on the axis, at the inlet. Its path along the pipe is not drawn. */
  tracer: optional(words()),
  /** Named stretches of the pipe, from the inlet onwards. They are drawn with equal lengths. */
  stretches: optional(list({ name: words() })),
  /** The name of a valve at the outlet. Without a name there is no valve. */
  valve: optional(words()),
};
type PipeFromTank = Values<typeof inputs>;

const TANK = { left: -104, top: -72, surface: -58, bottom: 44 };
const BORE = 22;
const LENGTH = 310;
const INLET_RADIUS = 14;
const DIMENSION_LEVEL = BORE / 2 + 16;

function drawTankAndPipe(canvas: Canvas): void {
  const { left, top, surface, bottom } = TANK;
  const upper: Route = [
    [0, -BORE / 2, INLET_RADIUS],
    [LENGTH, -BORE / 2],
  ];
  const lower: Route = [
    [LENGTH, BORE / 2],
    [0, BORE / 2, INLET_RADIUS],
    [0, bottom],
    [left, bottom],
  ];
  canvas.fill([[left, surface], [0, surface], ...upper, ...lower], 'light');
  canvas.drawLine([[0, top], ...upper], 'wall');
  canvas.drawLine([...lower, [left, top]], 'wall');
  canvas.drawSegment([left, surface], [0, surface]);
  drawFreeSurfaceSymbol(canvas, [left + 22, surface]);
}

/** Draws a flask above the tank, and the fine tube that leads from it to the inlet. */
function drawTracerFeed(canvas: Canvas, name: string): void {
  const x = -40;
  const flask = { left: x - 10, top: TANK.top - 30, right: x + 10, bottom: TANK.top - 6 };
  canvas.fill(makeRectangle({ ...flask, top: flask.top + 7 }), 'dark');
  canvas.drawLine(
    [
      [flask.left, flask.top],
      [flask.left, flask.bottom],
      [flask.right, flask.bottom],
      [flask.right, flask.top],
    ],
    'wall',
  );
  canvas.drawLine(
    [
      [x, flask.bottom],
      [x, 0, 12],
      [INLET_RADIUS, 0],
    ],
    'wall',
  );
  canvas.label(name, [[flask.right + 1, flask.bottom - 4], 'above-right']);
}

function drawStretches(canvas: Canvas, stretches: NonNullable<PipeFromTank['stretches']>): void {
  const span = LENGTH / stretches.length;
  for (const [index, { name }] of stretches.entries()) {
    const start = index * span;
    const end = start + span;
    const labelPoint = [start + span / 2, DIMENSION_LEVEL + 1] as const;
    canvas.drawSegment([end, BORE / 2 + 3], [end, DIMENSION_LEVEL + 4], 'fine');
    drawDimension(canvas, name, [start, DIMENSION_LEVEL], [end, DIMENSION_LEVEL], [labelPoint, 'below']);
  }
}

function drawSvg({ liquid, pipe, tracer, stretches, valve }: PipeFromTank): string {
  const canvas = new Canvas();
  drawTankAndPipe(canvas);
  canvas.label(liquid, [[TANK.left - 1, -10], 'left']);
  drawLeader(canvas, pipe, [110, -BORE / 2], [124, -BORE / 2 - 20]);
  if (tracer) drawTracerFeed(canvas, tracer);
  if (stretches) drawStretches(canvas, stretches);
  const outlet = valve ? drawOutletValve(canvas, valve, LENGTH, BORE) : LENGTH;
  drawFlowArrow(canvas, [outlet + 6, 0], [outlet + 40, 0]);
  return canvas.toSvg();
}

function describeFigure({ liquid, pipe, tracer, stretches, valve }: PipeFromTank): string {
  return joinSentences(
    `An open tank of ${liquid || 'liquid'} feeds a straight, level ${pipe || 'pipe'} through a rounded inlet.`,
    tracer && `A fine tube leads ${tracer} from a flask above the tank to the centre of the inlet.`,
    stretches && `From the inlet onwards, the stretches are marked ${formatList(stretches.map(({ name }) => name))}.`,
    valve && `The flow leaves through the ${valve}.`,
  );
}

export const pipeFromTank = defineFigure({
  kind: 'pipe-from-tank',
  summary: 'A level pipe that leaves a tank by a rounded inlet, with a feed of dye, named stretches or a valve.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
