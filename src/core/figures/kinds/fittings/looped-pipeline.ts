import { defineFigure, measure, type Values } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  compressToPixels,
  drawDimension,
  drawFlowArrow,
  drawHeightDimension,
  drawPipe,
  drawTube,
  joinSentences,
  phraseMeasure,
  RIGHT,
  type Route,
} from '../../parts/index.js';
import { drawNamedPoint } from '../pipelines/named-points.js';
import { describeLevels, describePipe, describeSurfacePoints, drawReservoir, PIPE_INPUTS, TANK } from './plain-pipe.js';

const inputs = {
  ...PIPE_INPUTS,
  /** The length of the second pipe, which ends at the lower reservoir. */
  looped: measure('m'),
};
type LoopedPipeline = Values<typeof inputs>;

const SPAN = 390;
/** The distance between the axes of the two pipes. */
const APART = 32;

function drawSvg({ head, length, bore, friction, looped, startPoint, endPoint }: LoopedPipeline): string {
  const canvas = new Canvas();
  const width = compressToPixels(bore.si, [0.05, 0.6], [8, 14]);
  const half = width / 2;
  const junction = SPAN * (1 - clampProportion(looped.si, length.si, [0.25, 0.8]));
  const lower = -26;
  const upper = lower - compressToPixels(head.si, [2, 60], [36, 64]);

  drawReservoir(canvas, { wall: 'right', x: 0, surface: upper, opening: { y: 0, bore: width } });
  // One opening takes both pipes, and the piece of wall between them is drawn afterwards.
  drawReservoir(canvas, { wall: 'left', x: SPAN, surface: lower, opening: { y: APART / 2, bore: APART + width } });
  canvas.drawSegment([SPAN, half - 0.7], [SPAN, APART - half + 0.7], 'wall');
  const stations = [0, SPAN].map((along) => [along, width] as const);
  drawPipe(canvas, {
    start: [0, 0],
    direction: RIGHT,
    stations,
    tappings: [{ along: junction, wall: 'lower', width }],
  });
  const second: Route = [
    [junction, half - 0.6],
    [junction, APART, 14],
    [SPAN, APART],
  ];
  drawTube(canvas, second, width, 'light');

  const middle = (junction + SPAN) / 2;
  canvas.label('J', [[junction, -half], 'above']);
  canvas.label('new pipe', [[junction - half, APART - 8], 'left']);
  drawFlowArrow(canvas, [10, -half - 9], [44, -half - 9]);
  canvas.label([bore, friction], [[SPAN / 2, -half - 17], 'above']);

  const near = APART + half + 30;
  const far = APART + half + 54;
  drawDimension(canvas, looped, [junction, near], [SPAN, near], [[middle, near], 'above']);
  drawDimension(canvas, length, [0, far], [SPAN, far], [[SPAN / 2, far], 'above']);
  if (looped.symbol) canvas.drawSegment([junction, APART + half], [junction, near + 4], 'fine');
  if (length.symbol) canvas.drawSegment([0, half + 19], [0, far + 4], 'fine');
  if (length.symbol || looped.symbol) canvas.drawSegment([SPAN, APART + half + 19], [SPAN, far + 4], 'fine');
  drawNamedPoint(canvas, startPoint, [15 - TANK, upper]);
  drawNamedPoint(canvas, endPoint, [SPAN + TANK - 15, lower]);
  // The dimension moves to the near side of the lower reservoir to make room for a named point.
  const x = SPAN + (endPoint ? 14 : TANK - 14);
  drawHeightDimension(canvas, head, [0, upper], [x, lower], { x, side: 'left' });
  return canvas.toSvg();
}

function describeFigure({ head, length, bore, friction, looped, startPoint, endPoint }: LoopedPipeline): string {
  return joinSentences(
    'A pipeline joins an open reservoir on the left to a lower one.',
    describeLevels(head),
    describePipe('The pipeline', length, bore, friction),
    `A new pipe of the same bore${phraseMeasure(' and of length ', looped)} leaves it at a junction J`,
    'and runs beside it to the lower reservoir.',
    describeSurfacePoints(startPoint, endPoint),
  );
}

export const loopedPipeline = defineFigure({
  kind: 'looped-pipeline',
  summary: 'A pipeline between two reservoirs, with a second pipe of the same bore beside its last stretch.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
