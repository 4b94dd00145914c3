import { formatList } from '../../../common/words.js';
import { choice, defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  compressToPixels,
  directionBetween,
  drawBoreDimension,
  drawDot,
  drawFlowArrow,
  drawHeightDimension,
  drawJet,
  drawLeader,
  drawPipe,
  drawSectionTag,
  drawTank,
  drawTube,
  joinSentences,
  movePoint,
  type Point,
  phraseMeasure,
  pointBetween,
  RIGHT,
  TAG_RADIUS,
} from '../../parts/index.js';

const inputs = {
  /** The height of the reservoir's surface above the centre of the nozzle. */
  head: measure('m'),
  length: measure('m'),
  bore: measure('m'),
  friction: optional(measure('')),
  /** The bore of the nozzle's outlet. */
  nozzle: measure('m'),
  /** With this option, the reservoir's surface is marked as point 1 and the jet as point 2. */
  points: optional(choice('numbered')),
};
type NozzlePipeline = Values<typeof inputs>;

const TANK = 80;
const DEPTH = 34;
const BEND = 60;
const CONE = 34;
const JET = 62;
const TAG_DISTANCE = 26;

/** Marks a point with a dot, and puts its number in a ring above or below it. */
function drawNumberedPoint(canvas: Canvas, name: string, [x, y]: Point, side: 'above' | 'below'): void {
  const sense = side === 'above' ? -1 : 1;
  drawDot(canvas, [x, y]);
  canvas.drawSegment([x, y], [x, y + sense * (TAG_DISTANCE - TAG_RADIUS)], 'dashed');
  drawSectionTag(canvas, name, [x, y + sense * TAG_DISTANCE]);
}

function drawSvg({ head, length, bore, friction, nozzle, points }: NozzlePipeline): string {
  const canvas = new Canvas();
  const wide = compressToPixels(bore.si, [0.1, 0.6], [15, 24]);
  const narrow = Math.max(3, wide * clampProportion(nozzle.si, bore.si, [0.1, 0.9]));
  const fall = compressToPixels(head.si, [30, 500], [50, 100]);
  const crest: Point = [36, 0];
  const foot: Point = [crest[0] + compressToPixels(length.si, [200, 5000], [190, 250]), fall];
  const base: Point = [foot[0] + 44, fall];
  const tip = base[0] + CONE;

  const openings = { right: { y: 0, bore: wide } };
  drawTank(canvas, { left: -TANK, right: 0, top: -DEPTH - 11, bottom: wide / 2 + 12, surface: -DEPTH, openings });
  drawTube(canvas, [[0, 0], [...crest, BEND], [...foot, BEND], base], wide, 'light');
  drawPipe(canvas, {
    start: base,
    direction: RIGHT,
    stations: [
      [0, wide],
      [CONE, narrow],
    ],
  });
  drawJet(
    canvas,
    [
      [tip, fall],
      [tip + JET, fall],
    ],
    narrow,
  );
  drawLeader(canvas, 'nozzle', [base[0] + CONE / 2, fall + (wide + narrow) / 4], [base[0] + 4, fall + wide / 2 + 16]);
  // The word makes room for the ring of point 2.
  const wordX = tip + JET - (points ? 29 : 14);
  canvas.label('jet', [[wordX, fall + narrow / 2], 'below']);
  const across = tip + 14;
  drawBoreDimension(canvas, nozzle, [across, fall + narrow / 2], [across, fall - narrow / 2], {
    stem: 22,
    side: 'above',
  });

  const middle = pointBetween(crest, foot);
  const downhill = directionBetween(crest, foot);
  drawFlowArrow(canvas, movePoint(middle, downhill, -20, wide / 2 + 9), movePoint(middle, downhill, 20, wide / 2 + 9));
  const underside = movePoint(middle, downhill, 0, -wide / 2);
  drawLeader(canvas, [length, bore, friction], underside, [underside[0] - 26, underside[1] + 16]);
  drawHeightDimension(canvas, head, [0, -DEPTH], [tip + JET, fall], { x: tip + JET + 16, side: 'right' });
  if (points) {
    drawNumberedPoint(canvas, '1', [-TANK + 18, -DEPTH], 'above');
    drawNumberedPoint(canvas, '2', [tip + JET - 8, fall], 'below');
  }
  return canvas.toSvg();
}

function describeFigure({ head, length, bore, friction, nozzle, points }: NozzlePipeline): string {
  const facts = [
    phraseMeasure('length ', length),
    phraseMeasure('bore ', bore),
    phraseMeasure('friction factor ', friction),
  ].filter(Boolean);
  return joinSentences(
    `A pipe runs downhill from an open reservoir and ends in a nozzle${phraseMeasure(' of outlet bore ', nozzle)},`,
    'from which a level jet leaves into the air.',
    `The surface of the reservoir is ${phraseMeasure('a height ', head, ' ')}above the centre of the nozzle.`,
    facts.length > 0 && `The pipe has ${formatList(facts)}.`,
    points && 'Point 1 is on the surface of the reservoir, and point 2 is in the jet.',
  );
}

export const nozzlePipeline = defineFigure({
  kind: 'nozzle-pipeline',
  summary: 'A pipe that runs downhill from a reservoir to a nozzle and a free jet.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
