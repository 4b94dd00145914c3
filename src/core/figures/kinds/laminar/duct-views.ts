// Every duct is drawn as a cross-section centred on the origin, with a side view to its left if a length is given.
import { measure, optional, type Values, words } from '../../figure.js';
import {
  type Canvas,
  drawFlowArrow,
  drawLengthDimension,
  drawPipe,
  type Point,
  phraseMeasure,
  RIGHT,
} from '../../parts/index.js';

export const ductInputs = {
  /** The length of the duct. Giving it adds a side view. */
  length: optional(measure('m')),
  /** The mean velocity, on the side view's arrow. */
  velocity: optional(measure('m/s')),
  fluid: optional(words()),
};
type Duct = Values<typeof ductInputs>;

const SIDE_LENGTH = 190;
const GAP = 44;

/** Draws everything but the cross-section itself, whose width and height are given in pixels. */
export function drawDuctViews(canvas: Canvas, { length, velocity, fluid }: Duct, width: number, height: number): void {
  const captionAt = (x: number): Point => [x, height / 2 + 10];
  const contents = fluid && !length ? `(full of ${fluid})` : undefined;
  canvas.label(['Cross-section', contents], [captionAt(0), 'below']);
  if (!length) return;
  const left = -width / 2 - GAP - SIDE_LENGTH;
  const side = drawPipe(canvas, {
    start: [left, 0],
    direction: RIGHT,
    stations: [
      [0, height],
      [SIDE_LENGTH, height],
    ],
  });
  drawLengthDimension(canvas, length, side.upper(0), side.upper(SIDE_LENGTH), 16);
  drawFlowArrow(canvas, [left - 48, 0], [left - 8, 0]);
  canvas.label(velocity, [[left - 3, -4], 'above-left']);
  canvas.label(fluid, [[left - 3, 4], 'below-left']);
  canvas.label('Side view', [captionAt(left + SIDE_LENGTH / 2), 'below']);
}

export function describeDuct({ length, velocity, fluid }: Duct): string {
  const speed = phraseMeasure(' at a mean velocity ', length && velocity);
  return `A straight duct${phraseMeasure(' of length ', length)} runs full of ${fluid || 'a fluid'}${speed}.`;
}
