import { defineFigure, type Measure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  clamp,
  clampProportion,
  directionAt,
  drawAngleDimension,
  drawBoreDimension,
  drawCentreLine,
  drawDialGauge,
  drawDot,
  drawFlowArrow,
  drawHeightDimension,
  drawLengthDimension,
  drawPipe,
  drawSectionTag,
  dropSign,
  joinSentences,
  movePoint,
  type Point,
  phraseMeasure,
  stateMeasure,
  TAG_RADIUS,
} from '../../parts/index.js';

const inputs = {
  /** The distance along the pipe from section 1 to section 2. */
  length: measure('m'),
  bore: measure('m'),
  /** The angle above the horizontal, in the direction of flow. It is negative downhill. */
  angle: optional(measure('deg')),
  /** The height of section 2 above section 1, negative downhill. With neither this nor an angle, the pipe is level. */
  rise: optional(measure('m')),
  /** Each pressure puts a gauge on its section. */
  inletPressure: optional(measure('Pa')),
  outletPressure: optional(measure('Pa')),
  flow: optional(measure('m^3/s')),
  liquid: optional(words()),
};
type InclinedPipe = Values<typeof inputs>;

const SPAN = 260;
const BORE = 22;
const STUB = 26;
/**
 * The limits of the slope as drawn, in radians. A gentler slope could not be dimensioned, and a steeper one would not
 * fit the page.
 */
const SLOPES = { leastForAngle: 0.17, leastForRise: 0.34, greatest: 0.53 };

function computeTrueSlope({ length, angle, rise }: InclinedPipe): number {
  return angle?.si ?? Math.asin(clampProportion(rise?.si ?? 0, length.si, [-1, 1]));
}

function drawSvg(values: InclinedPipe): string {
  const { length, bore, angle, rise, inletPressure, outletPressure, flow, liquid } = values;
  const canvas = new Canvas();
  const sign = Math.sign(computeTrueSlope(values));
  const least = rise ? SLOPES.leastForRise : SLOPES.leastForAngle;
  const slope = sign * clamp(Math.abs(computeTrueSlope(values)), least, SLOPES.greatest);
  const direction = directionAt(slope);
  const upwards = directionAt(slope + Math.PI / 2);
  const run = drawPipe(canvas, {
    start: [0, 0],
    direction,
    stations: [
      [-STUB, BORE],
      [SPAN + STUB, BORE],
    ],
  });
  drawCentreLine(canvas, run.axis(-STUB), run.axis(SPAN + STUB));
  // The arrow stands at the low end, which leaves the high end free for the dimension of the rise.
  const falls = sign < 0;
  const low = falls ? SPAN : 0;
  const high = falls ? 0 : SPAN;
  const outwards = falls ? -1 : 1;
  const near = run.axis(low - outwards * (STUB + 12));
  const far = run.axis(low - outwards * (STUB + 50));
  if (falls) drawFlowArrow(canvas, near, far);
  else drawFlowArrow(canvas, far, near);
  canvas.label([liquid, flow], [far, falls ? 'right' : 'left']);

  // The length is dimensioned on the upper side between the gauges, which leaves the lower side free for the angle.
  drawLengthDimension(canvas, length, run.upper(0), run.upper(SPAN), 13);
  [inletPressure, outletPressure].forEach((pressure, index) => {
    const along = index * SPAN;
    const tag = movePoint(run.lower(along), upwards, -TAG_RADIUS - 7);
    canvas.drawSegment(run.upper(along), movePoint(tag, upwards, TAG_RADIUS), 'fine');
    drawSectionTag(canvas, String(index + 1), tag);
    drawDot(canvas, run.axis(along));
    if (!pressure) return;
    const top = drawDialGauge(canvas, run.upper(along), upwards, 20);
    const dial = movePoint(top, upwards, -12);
    const isOutlet = index === 1;
    canvas.label(pressure, [[dial[0] + (isOutlet ? 11 : -11), dial[1]], isOutlet ? 'right' : 'left']);
  });
  const side = falls ? 'left' : 'right';
  const borePosition = high - outwards * 88;
  drawBoreDimension(canvas, bore, run.upper(borePosition), run.lower(borePosition), {
    stem: 13,
    side: `below-${side}`,
  });

  if (sign && angle?.symbol) drawSlopeAngle(canvas, dropSign(angle), run.lower(low + outwards * 30), slope);
  if (sign && rise) {
    const x = run.axis(high)[0] + outwards * 46;
    drawHeightDimension(canvas, dropSign(rise), run.axis(low), run.axis(high), { x, side });
  }
  return canvas.toSvg();
}

/** Dimensions the angle between the lower wall and a level line drawn from it towards the pipe's high end. */
function drawSlopeAngle(canvas: Canvas, angle: Measure, vertex: Point, slope: number): void {
  const level = slope > 0 ? 0 : Math.PI;
  canvas.drawSegment(vertex, movePoint(vertex, directionAt(level), 90), 'fine');
  drawAngleDimension(canvas, angle, vertex, { from: level, to: level + slope, radius: 64 });
}

function describeFigure(values: InclinedPipe): string {
  const { length, bore, angle, rise, inletPressure, outletPressure, flow, liquid } = values;
  const sign = Math.sign(computeTrueSlope(values));
  const direction = sign > 0 ? 'uphill' : 'downhill';
  const gauges = [inletPressure, outletPressure].map(
    (pressure, index) => stateMeasure(pressure) && `A gauge at section ${index + 1} reads ${stateMeasure(pressure)}.`,
  );
  return joinSentences(
    `A straight pipe${phraseMeasure(' of bore ', bore)} carries ${liquid || 'a liquid'}${phraseMeasure(' at a rate ', flow)}`,
    `from section 1 to section 2${phraseMeasure(', a distance ', length, ' along it')}.`,
    sign === 0
      ? 'It is level.'
      : `It runs ${direction}${phraseMeasure(' at ', angle && dropSign(angle), ' to the horizontal')}.`,
    sign !== 0 && phraseMeasure('Section 2 is ', rise && dropSign(rise), ` ${sign > 0 ? 'above' : 'below'} section 1.`),
    ...gauges,
  );
}

export const inclinedPipe = defineFigure({
  kind: 'inclined-pipe',
  summary: 'A straight pipe of one bore that runs uphill or downhill from section 1 to section 2.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
