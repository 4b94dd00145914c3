import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  compressToPixels,
  directionBetween,
  drawDot,
  drawFlowArrow,
  drawGround,
  drawHeightDimension,
  drawLengthDimension,
  drawTube,
  joinSentences,
  movePoint,
  type Point,
  phraseMeasure,
  pointBetween,
} from '../../parts/index.js';
import { describePoint, drawNamedPoint } from '../pipelines/named-points.js';
import { describeLevels, describePipe, describeSurfacePoints, drawReservoir, PIPE_INPUTS, TANK } from './plain-pipe.js';

const inputs = {
  ...PIPE_INPUTS,
  /** The height of the highest point of the pipe's axis above the upper surface. */
  crest: measure('m'),
  /**
   * The length from the inlet to the crest. It only labels the leg and does not shape it, since the student is often
   * asked for it.
   */
  rising: optional(measure('m')),
  /** A letter or a number that marks the crest. */
  crestPoint: optional(words()),
};
type Siphon = Values<typeof inputs>;

const CREST = 160;
const SPAN = 370;
const STUB = 16;
/** The depth of each end of the pipe below its reservoir's surface. */
const DEPTH = 24;

function drawSvg(values: Siphon): string {
  const { head, length, bore, friction, crest, rising, startPoint, crestPoint, endPoint } = values;
  const canvas = new Canvas();
  const width = compressToPixels(bore.si, [0.05, 0.5], [8, 13]);
  const top = -compressToPixels(crest.si, [0.5, 8], [28, 56]);
  const lower = compressToPixels(head.si, [1, 30], [30, 76]);
  const inlet: Point = [0, DEPTH];
  const foot: Point = [STUB, DEPTH];
  const summit: Point = [CREST, top];
  const toe: Point = [SPAN - STUB, lower + DEPTH];

  drawReservoir(canvas, { wall: 'right', x: 0, surface: 0, opening: { y: DEPTH, bore: width } });
  drawReservoir(canvas, { wall: 'left', x: SPAN, surface: lower, opening: { y: toe[1], bore: width } });
  // Rounding the corner lowers the pipe there by about this much.
  const apex: Point = [CREST, top - 3];
  drawTube(canvas, [inlet, [...foot, 24], [...apex, 26], [...toe, 24], [SPAN, toe[1]]], width, 'light');
  const under = ([x, y]: Point): Point => [x, y + width / 2 + 7];
  drawGround(canvas, under(foot), under(apex), 5);
  drawGround(canvas, under(apex), under(toe), 5);
  drawDot(canvas, summit);
  drawNamedPoint(canvas, crestPoint, summit, [8, -24]);
  if (crestPoint) canvas.label('crest', [[CREST + 17, top - 24], 'right']);
  else canvas.label('crest', [[CREST + 2, top - width / 2], 'above-right']);

  const downhill = directionBetween(apex, toe);
  const arrow = movePoint(pointBetween(apex, toe, 0.72), downhill, 0, width / 2 + 8);
  drawFlowArrow(canvas, movePoint(arrow, downhill, -18), movePoint(arrow, downhill, 18));
  drawLengthDimension(canvas, rising, pointBetween(inlet, foot, 0.9), summit, 24);
  canvas.label(['whole pipe', length, bore, friction], [[CREST - 6, 14], 'below']);

  drawNamedPoint(canvas, startPoint, [15 - TANK, 0]);
  // The dimensions leave no room above the lower surface, so that ring lies in the liquid.
  drawNamedPoint(canvas, endPoint, [SPAN + TANK - 22, lower], [0, 20]);
  const x = SPAN + TANK - 14;
  drawHeightDimension(canvas, crest, [CREST + 10, top], [x, 0], { x, side: 'right' });
  drawHeightDimension(canvas, head, [0, 0], [x, lower], { x, side: 'left' });
  return canvas.toSvg();
}

function describeFigure(values: Siphon): string {
  const { head, length, bore, friction, crest, rising, startPoint, crestPoint, endPoint } = values;
  return joinSentences(
    'A siphon rises from an open reservoir on the left, crosses a ridge and falls to a lower open reservoir.',
    'Both its ends are submerged.',
    describeLevels(head),
    `The crest is ${phraseMeasure('a height ', crest, ' ')}above the upper surface.`,
    describePipe('The whole pipe', length, bore, friction),
    phraseMeasure('The rising leg, from the inlet to the crest, has length ', rising, '.'),
    describeSurfacePoints(startPoint, endPoint),
    describePoint(crestPoint, 'at the crest'),
  );
}

export const siphon = defineFigure({
  kind: 'siphon',
  summary: 'A siphon over a ridge between two open reservoirs.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
