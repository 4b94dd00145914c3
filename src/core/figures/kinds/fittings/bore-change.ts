import { defineFigure, type Measure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  clamp,
  clampProportion,
  compressToPixels,
  directionAt,
  drawArrowhead,
  drawBoreDimension,
  drawCentreLine,
  drawDialGauge,
  drawDot,
  drawFlowArrow,
  drawHeightDimension,
  drawLeader,
  drawLiquidColumn,
  drawPipe,
  drawSectionTag,
  drawTube,
  dropSign,
  GAUGE_BORE,
  joinSentences,
  makeArc,
  movePoint,
  type Point,
  phraseMeasure,
  RIGHT,
  TAG_RADIUS,
  UP,
} from '../../parts/index.js';
import { drawSpreadingJet, drawVenaContracta } from './separation.js';

const inputs = {
  upstream: measure('m'),
  downstream: measure('m'),
  /** The included angle of a gradual change. Without it the change is sudden. */
  cone: optional(measure('deg')),
  liquid: optional(words()),
  flow: optional(measure('m^3/s')),
  /** The velocity at section 1. */
  velocity: optional(measure('m/s')),
  pressure1: optional(measure('Pa')),
  pressure2: optional(measure('Pa')),
  /**
   * The height of the level in a piezometer at section 1 above that in one at section 2. Giving it draws piezometers in
   * place of dial gauges.
   */
  fall: optional(measure('m')),
};
type BoreChange = Values<typeof inputs>;

const FIRST = -62;
const TAIL = 48;
/** How far past a sudden change the stream fills the pipe again. */
const REFILLED = 104;

/**
 * Dimensions the angle of a cone that starts at x = 0. The arc runs from wall to wall, about the apex that the cone
 * would reach.
 */
function drawConeAngle(canvas: Canvas, cone: Measure, before: number, after: number, length: number): void {
  const slope = (after - before) / 2 / length;
  if (!cone.symbol || slope === 0) return;
  const apex: Point = [-before / 2 / slope, 0];
  const radius = Math.hypot(length / 2 - apex[0], (before + after) / 4);
  const axis = slope > 0 ? 0 : Math.PI;
  const half = Math.atan(slope);
  canvas.drawLine(makeArc(apex, radius, axis - half, axis + half), 'fine');
  for (const sense of [-1, 1]) {
    const angle = axis + sense * half;
    const tip = movePoint(apex, directionAt(angle), radius);
    const tangent = directionAt(angle + (sense * Math.sign(slope) * Math.PI) / 2);
    drawArrowhead(canvas, tip, tangent);
  }
  const top = -Math.max(before, after) / 2 - 4;
  drawLeader(canvas, cone, [length / 2, -(before + after) / 4], [length / 2, top], 'above');
}

/** Draws a piezometer at each section, and the dimension between their levels. Returns the top of each tube. */
function drawPiezometers(canvas: Canvas, fall: Measure, [first, second]: readonly [Point, Point]): Point[] {
  const low = Math.min(first[1], second[1]) - 26;
  const high = low - (fall.si === 0 ? 0 : compressToPixels(fall.si, [0.05, 1.5], [22, 56]));
  const wall = GAUGE_BORE / 2;
  const drawStandpipe = ([x, foot]: Point, level: number): Point => {
    const upTo = (y: number): Point[] => [
      [x, foot + 0.6],
      [x, y],
    ];
    drawLiquidColumn(canvas, upTo(level), GAUGE_BORE, 'light');
    drawTube(canvas, upTo(high - 12), GAUGE_BORE);
    canvas.drawSegment([x - wall, level], [x + wall, level]);
    return [x, high - 12];
  };
  const left = fall.si > 0 ? high : low;
  const right = fall.si > 0 ? low : high;
  const beside = { x: second[0] - 26, side: 'left' } as const;
  drawHeightDimension(canvas, dropSign(fall), [first[0] + wall, left], [second[0] - wall, right], beside);
  return [drawStandpipe(first, left), drawStandpipe(second, right)];
}

function drawSvg(values: BoreChange): string {
  const { upstream, downstream, cone, liquid, flow, velocity, pressure1, pressure2, fall } = values;
  const canvas = new Canvas();
  const largest = Math.max(upstream.si, downstream.si);
  const wide = compressToPixels(largest, [0.05, 0.5], [66, 86]);
  const scaleBore = (bore: Measure) => wide * clampProportion(bore.si, largest, [0.2, 1]);
  const before = scaleBore(upstream);
  const after = scaleBore(downstream);
  const taper = cone ? clamp(Math.abs(after - before) / 2 / Math.tan(cone.si / 2) || 0, 8, 190) : 0;
  const second = cone ? taper - FIRST : REFILLED + 26;
  const start = FIRST - TAIL;
  const end = second + TAIL;

  const { axis, upper, lower } = drawPipe(canvas, {
    start: [0, 0],
    direction: RIGHT,
    stations: [
      [start, before],
      [0, before],
      [taper, after],
      [end, after],
    ],
    tappings: fall && [FIRST, second].map((along) => ({ along, wall: 'upper', width: GAUGE_BORE })),
  });
  drawCentreLine(canvas, axis(start), axis(end));
  if (cone) drawConeAngle(canvas, cone, before, after, taper);
  else if (after > before) drawSpreadingJet(canvas, before, after, REFILLED);
  else if (after < before) drawVenaContracta(canvas, after, before, REFILLED);

  drawFlowArrow(canvas, [start - 52, 0], [start - 12, 0]);
  canvas.label([flow, velocity], [[start - 7, -4], 'above-left']);
  canvas.label(liquid, [[start - 7, 4], 'below-left']);

  const tops = fall && drawPiezometers(canvas, fall, [upper(FIRST), upper(second)]);
  const labelLine = wide / 2 + 19;
  const sections = [
    { x: FIRST, bore: upstream, pressure: pressure1, outwards: -1, side: 'left' },
    { x: second, bore: downstream, pressure: pressure2, outwards: 1, side: 'right' },
  ] as const;
  sections.forEach(({ x, bore, pressure, outwards, side }, index) => {
    drawSectionTag(canvas, String(index + 1), [x, labelLine]);
    canvas.drawSegment([x, labelLine - TAG_RADIUS], axis(x), 'dashed');
    drawDot(canvas, axis(x));
    const dimensionX = x + 28 * outwards;
    drawBoreDimension(canvas, bore, upper(dimensionX), lower(dimensionX), {
      stem: labelLine - lower(dimensionX)[1],
      side,
    });
    if (!pressure?.symbol) return;
    const stem = upper(x)[1] + wide / 2 + 10;
    const gaugeTop = tops?.[index] ?? drawDialGauge(canvas, upper(x), UP, stem);
    canvas.label(pressure, [gaugeTop, 'above']);
  });
  return canvas.toSvg();
}

function describeFigure(values: BoreChange): string {
  const { upstream, downstream, cone, liquid, flow, velocity, pressure1, pressure2, fall } = values;
  const change = Math.sign(downstream.si - upstream.si);
  const verb = change > 0 ? 'widens' : 'narrows';
  const manner = cone ? `gradually, in a cone${phraseMeasure(' of included angle ', cone)},` : 'suddenly';
  return joinSentences(
    `A horizontal pipe carries ${liquid || 'a liquid'} from left to right${phraseMeasure(' at a rate ', flow)}.`,
    change === 0 ? 'It runs' : `It ${verb} ${manner}`,
    `from section 1${phraseMeasure(' (bore ', upstream, ')')} to section 2${phraseMeasure(' (bore ', downstream, ')')}.`,
    !cone && change > 0 && 'The stream leaves the wall at the step, with eddies in the corners,',
    !cone && change < 0 && 'The stream narrows to a vena contracta just inside the smaller pipe,',
    !cone && change !== 0 && 'and fills the pipe again before section 2.',
    phraseMeasure('The velocity at section 1 is ', velocity, '.'),
    phraseMeasure('The pressure at section 1 is ', pressure1, '.'),
    phraseMeasure('The pressure at section 2 is ', pressure2, '.'),
    fall && 'A piezometer stands at each section.',
    fall && `The level in the second is ${fall.si < 0 ? 'higher' : 'lower'}${phraseMeasure(' by ', dropSign(fall))}.`,
  );
}

export const boreChange = defineFigure({
  kind: 'bore-change',
  summary: 'A level pipe that widens or narrows, suddenly or in a cone, with gauges or piezometers on either side.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
