import { choice, defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  compressToPixels,
  directionBetween,
  drawCentreLine,
  drawDot,
  drawFlowArrow,
  drawHeightDimension,
  drawPipe,
  joinSentences,
  movePoint,
  type Point,
  phraseMeasure,
} from '../../parts/index.js';
import { describeSection, drawTaggedSection } from './tagged-section.js';

const inputs = {
  leftBore: measure('m'),
  rightBore: measure('m'),
  /** The height of the section's centre above the datum. */
  leftHeight: measure('m'),
  rightHeight: measure('m'),
  leftPressure: optional(measure('Pa')),
  rightPressure: optional(measure('Pa')),
  /** A `known` flow runs from section 1 to section 2. An `unknown` flow has no arrow, and its sections are A and B. */
  direction: choice('known', 'unknown'),
  /** The flow rate, which labels the arrow. */
  flow: optional(measure('m^3/s')),
};
type TwoSections = Values<typeof inputs>;

const NAMES = { known: ['1', '2'], unknown: ['A', 'B'] } as const;
const SPAN = 250;
const STUB = 30;
const WIDEST = 50;

/**
 * Returns the y of the datum, given the true heights of the two centres and their y as drawn. The datum keeps clear of
 * the pipe unless it really passes through it.
 */
function locateDatum(heights: readonly number[], levels: readonly number[]): number {
  const low = Math.min(...heights);
  const high = Math.max(...heights);
  const bottom = Math.max(...levels);
  const top = Math.min(...levels);
  if (low > 0) return bottom + compressToPixels(low, [0.5, 10], [46, 68]);
  if (high < 0) return top - 100;
  return bottom + (top - bottom) * clampProportion(-low, high - low);
}

function drawSvg(values: TwoSections): string {
  const { leftBore, rightBore, leftHeight, rightHeight, direction } = values;
  const canvas = new Canvas();
  const rise = rightHeight.si - leftHeight.si;
  const left: Point = [0, 0];
  const right: Point = [SPAN, -Math.sign(rise) * compressToPixels(rise, [0.5, 10], [16, 72])];
  const along = directionBetween(left, right);
  const near = STUB;
  const far = STUB + Math.hypot(...right);
  const scaleBore = (bore: number) => WIDEST * clampProportion(bore, Math.max(leftBore.si, rightBore.si), [0.3, 1]);
  const tapered = drawPipe(canvas, {
    start: movePoint(left, along, -STUB),
    direction: along,
    stations: [
      [0, scaleBore(leftBore.si)],
      [near + STUB, scaleBore(leftBore.si)],
      [far - STUB, scaleBore(rightBore.si)],
      [far + STUB, scaleBore(rightBore.si)],
    ],
  });

  const [first, second] = NAMES[direction];
  drawTaggedSection(canvas, first, [leftBore, values.leftPressure], tapered.lower(near), tapered.upper(near));
  drawTaggedSection(canvas, second, [rightBore, values.rightPressure], tapered.lower(far), tapered.upper(far));
  for (const centre of [left, right]) drawDot(canvas, centre);
  const middle = (near + far) / 2;
  if (direction === 'unknown') drawCentreLine(canvas, left, right, 0);
  else {
    drawFlowArrow(canvas, tapered.axis(middle - 22), tapered.axis(middle + 22));
    canvas.label(values.flow, [
      movePoint(tapered.axis(middle), along, 0, WIDEST / 2),
      'above',
      Math.atan2(-right[1], SPAN),
    ]);
  }

  const datum = locateDatum([leftHeight.si, rightHeight.si], [left[1], right[1]]);
  const start = -STUB - 24;
  const end = SPAN + STUB + 24;
  canvas.drawSegment([start - 8, datum], [end + 8, datum], 'dashed');
  canvas.label('datum', [[SPAN / 2, datum], 'below'], [[start, datum], 'below-left'], [[end, datum], 'above-right']);
  for (const [height, centre, x, side] of [
    [leftHeight, left, start, 'left'],
    [rightHeight, right, end, 'right'],
  ] as const) {
    if (height.si === 0) canvas.label(height, [[x + Math.sign(x) * 8, datum], side]);
    else drawHeightDimension(canvas, height, centre, [x, datum], { x, side });
  }
  return canvas.toSvg();
}

function describeFigure(values: TwoSections): string {
  const [first, second] = NAMES[values.direction];
  const slope = ['falls', 'is level', 'rises'][Math.sign(values.rightHeight.si - values.leftHeight.si) + 1];
  return joinSentences(
    `A straight pipe ${slope} between`,
    `${describeSection(first, values.leftBore, values.leftPressure, values.leftHeight)} on the left and`,
    `${describeSection(second, values.rightBore, values.rightPressure, values.rightHeight)} on the right.`,
    values.leftBore.si !== values.rightBore.si && 'Its bore changes gradually.',
    'Heights are measured from a level datum to the centre of each section.',
    values.direction === 'known'
      ? `The flow is from section 1 to section 2${phraseMeasure(', at a rate ', values.flow)}.`
      : 'The direction of flow is not shown.',
  );
}

export const twoSections = defineFigure({
  kind: 'two-sections',
  summary: 'A sloping, tapered pipe with the bore, pressure and height above a datum at each of two sections.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
