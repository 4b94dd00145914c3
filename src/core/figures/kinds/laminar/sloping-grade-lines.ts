// In a viscous flow the velocity head is tiny beside the other heads, so a drawing to scale shows only one line. This
// sketch gives up the scale, and dimensions each term of the energy equation.
import { InputError } from '../../../common/errors.js';
import { printNumber } from '../../../quantities/numbers.js';
import { defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  Canvas,
  directionBetween,
  drawDot,
  drawFlowArrow,
  drawHeightDimension,
  drawSectionTag,
  drawTube,
  joinSentences,
  movePoint,
  type Point,
  pointBetween,
  TAG_RADIUS,
} from '../../parts/index.js';

const inputs = {
  /** The height of section 2 above section 1, negative downhill. */
  rise: measure('m'),
  /** The head lost to friction between the sections. */
  loss: measure('m'),
  /** The gauge pressure head at section 2. Without it, the two pressure heads are drawn with no values. */
  outletHead: optional(measure('m')),
};
type Sketch = Values<typeof inputs>;

/** The points of a straight line at section 1 and at section 2. */
type Ends = readonly [Point, Point];

const SPAN = 280;
const BORE = 10;
const STUB = 10;
/** Every head is drawn at least this tall, so that its label fits beside it. */
const LEAST_HEIGHT = 36;
/** The heads share this further height in proportion to their sizes, so the greater head is always the taller. */
const SHARED_HEIGHT = 80;
const VELOCITY_HEAD = 6;
const DIMENSION_OFFSET = 28;

const printHead = (head: number): string => `${printNumber(Math.abs(head), 3)}\u00a0m`;

/** Returns the pressure heads at the two sections, or nothing if the sketch does not fix them. */
function listPressureHeads({ rise, loss, outletHead }: Sketch): number[] {
  return outletHead ? [outletHead.si + rise.si + loss.si, outletHead.si] : [];
}

function assertDrawable(sketch: Sketch): void {
  if (sketch.loss.si > 0 && listPressureHeads(sketch).every((head) => head > 0)) return;
  throw new InputError(
    'This sketch needs a loss, and gauge pressures at both sections, that are greater than zero.',
    'Use the figure "grade-lines" for any other pipe.',
  );
}

/** Places the axis of the pipe and the hydraulic grade line. The axis at section 2 is at y = 0. */
function layOutLines({ rise, loss, outletHead }: Sketch): { axis: Ends; hydraulic: Ends } {
  const outlet = outletHead?.si ?? 0;
  const total = Math.abs(rise.si) + loss.si + outlet;
  const toPixels = (head: number): number => Math.sign(head) * LEAST_HEIGHT + (SHARED_HEIGHT * head) / total;
  const risePixels = toPixels(rise.si);
  const lossPixels = toPixels(loss.si);
  // On a steep descent the line is lifted, so that the pressure head at section 1 has its least height too.
  const outletPixels = Math.max(LEAST_HEIGHT, toPixels(outlet), LEAST_HEIGHT - risePixels - lossPixels);
  return {
    axis: [
      [0, risePixels],
      [SPAN, 0],
    ],
    hydraulic: [
      [0, -outletPixels - lossPixels],
      [SPAN, -outletPixels],
    ],
  };
}

function drawSlopingPipe(canvas: Canvas, [inlet, outlet]: Ends): void {
  const direction = directionBetween(inlet, outlet);
  drawTube(canvas, [movePoint(inlet, direction, -STUB), movePoint(outlet, direction, STUB)], BORE, 'light');
  drawFlowArrow(canvas, pointBetween(inlet, outlet, 0.43), pointBetween(inlet, outlet, 0.57));
}

function drawGradeLines(canvas: Canvas, [start, end]: Ends): void {
  const energyStart: Point = [start[0], start[1] - VELOCITY_HEAD];
  const energyEnd: Point = [end[0], end[1] - VELOCITY_HEAD];
  const angle = Math.atan2(start[1] - end[1], SPAN);
  canvas.drawSegment(energyStart, energyEnd, 'wall');
  canvas.drawSegment(start, end, 'dashed');
  canvas.label('EGL', [pointBetween(energyStart, energyEnd, 0.9), 'above', angle]);
  canvas.label('HGL', [pointBetween(start, end, 0.9), 'below', angle]);
}

/** Draws an upright line through each section, with the section's number on top. */
function drawSections(canvas: Canvas, axis: Ends, top: number): void {
  for (const [index, point] of axis.entries()) {
    drawDot(canvas, point);
    canvas.drawSegment(point, [point[0], top], 'fine');
    drawSectionTag(canvas, String(index + 1), [point[0], top - TAG_RADIUS]);
  }
}

function drawHeadDimensions(canvas: Canvas, sketch: Sketch, axis: Ends, hydraulic: Ends): void {
  const { rise, loss } = sketch;
  const left = { x: -DIMENSION_OFFSET, side: 'left' } as const;
  const right = { x: SPAN + DIMENSION_OFFSET, side: 'right' } as const;
  const [inletHead, outletHead] = listPressureHeads(sketch).map(printHead);
  drawHeightDimension(canvas, ['pressure head', inletHead], axis[0], hydraulic[0], left);
  drawHeightDimension(canvas, ['pressure head', outletHead], axis[1], hydraulic[1], right);
  drawHeightDimension(canvas, ['friction loss', printHead(loss.si)], hydraulic[0], hydraulic[1], right);
  if (rise.si > 0) drawHeightDimension(canvas, ['rise', printHead(rise.si)], axis[0], axis[1], right);
  if (rise.si < 0) drawHeightDimension(canvas, ['fall', printHead(rise.si)], axis[0], axis[1], left);
}

function drawSvg(sketch: Sketch): string {
  const canvas = new Canvas();
  const { axis, hydraulic } = layOutLines(sketch);
  drawSlopingPipe(canvas, axis);
  drawGradeLines(canvas, hydraulic);
  drawSections(canvas, axis, hydraulic[0][1] - VELOCITY_HEAD - 6);
  drawHeadDimensions(canvas, sketch, axis, hydraulic);
  const legend = 'Not to scale. The energy grade line (EGL) lies just above the hydraulic grade line (HGL).';
  const bottom = Math.max(axis[0][1], axis[1][1]) + BORE + 4;
  canvas.label(legend.replaceAll(' ', '\u00a0'), [[SPAN / 2, bottom], 'below']);
  return canvas.toSvg();
}

function describeFigure(sketch: Sketch): string {
  const { rise, loss } = sketch;
  const [inletHead, outletHead] = listPressureHeads(sketch).map(printHead);
  const course = rise.si === 0 ? 'runs level' : `${rise.si > 0 ? 'rises' : 'falls'} ${printHead(rise.si)}`;
  return joinSentences(
    `A straight pipe ${course} from section 1 to section 2.`,
    `Its hydraulic grade line (HGL, dashed) falls in a straight line by the friction loss, ${printHead(loss.si)}.`,
    'The height of that line above the pipe is the pressure head.',
    inletHead && `This is ${inletHead} at section 1 and ${outletHead} at section 2.`,
    'The energy grade line (EGL, solid) runs parallel to it, a little higher. The sketch is not to scale.',
  );
}

export const slopingGradeLines = defineFigure({
  kind: 'sloping-grade-lines',
  summary: 'For a solution: the grade lines of one straight pipe between two sections, with each head dimensioned.',
  inputs,
  draw(sketch) {
    assertDrawable(sketch);
    return { svg: drawSvg(sketch), description: describeFigure(sketch) };
  },
});
