// Every duct is drawn as a cross-section centred on the origin, with a side view to its left if a length is given.
import { choice, measure, optional, type Values, words } from '../../figure.js';
import {
  type Canvas,
  drawFlowArrow,
  drawLengthDimension,
  drawPipe,
  drawSectionTag,
  type Point,
  phraseMeasure,
  RIGHT,
  TAG_RADIUS,
} from '../../parts/index.js';

export const ductInputs = {
  /** The length of the duct. Giving it adds a side view. */
  length: optional(measure('m')),
  /** The mean velocity, on the side view's arrow. */
  velocity: optional(measure('m/s')),
  fluid: optional(words()),
  /** With this option, the ends of the side view are marked as sections 1 and 2. */
  sections: optional(choice('numbered')),
};
type Duct = Values<typeof ductInputs>;

const SIDE_LENGTH = 190;
const GAP = 44;
/** A section's tag stands this far above the duct, on the end of the length's extension line. */
const TAG_HEIGHT = 23 + TAG_RADIUS;

/** Draws everything but the cross-section itself, whose width and height are given in pixels. */
export function drawDuctViews(canvas: Canvas, duct: Duct, width: number, height: number): void {
  const { length, velocity, fluid, sections } = duct;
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
  if (!sections) return;
  drawSectionTag(canvas, '1', [left, -height / 2 - TAG_HEIGHT]);
  drawSectionTag(canvas, '2', [left + SIDE_LENGTH, -height / 2 - TAG_HEIGHT]);
}

export function describeDuct({ length, velocity, fluid, sections }: Duct): string {
  const speed = phraseMeasure(' at a mean velocity ', length && velocity);
  const ends = length && sections ? ', from section 1 to section 2' : '';
  return `A straight duct${phraseMeasure(' of length ', length)} runs full of ${fluid || 'a fluid'}${speed}${ends}.`;
}
