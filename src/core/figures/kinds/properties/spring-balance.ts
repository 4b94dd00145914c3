import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  compressToPixels,
  drawArrowhead,
  drawDot,
  drawGround,
  drawLeader,
  drawTank,
  joinSentences,
  makeCircle,
  phraseMeasure,
} from '../../parts/index.js';
import { drawScale, makeCentredRectangle } from './shapes.js';

const inputs = {
  volume: measure('m^3'),
  /** The reading of the balance. */
  weight: measure('N'),
  liquid: optional(words()),
};
type SpringBalance = Values<typeof inputs>;

const POINTER = 46;
const HOOK = 80;
const RIM = 104;

/** Draws the balance, hung from a beam at y = 0. Its scale has no numbers, so the pointer gives nothing away. */
function drawBalance(canvas: Canvas): void {
  drawGround(canvas, [36, 0], [-36, 0]);
  canvas.drawSegment([0, 0], [0, 10], 'wall');
  canvas.drawShape(makeCentredRectangle(0, 12, 10, 66), 'white', 'wall');
  drawScale(canvas, [-8, 18], { count: 11, spacing: 4, length: 7 });
  drawArrowhead(canvas, [0, POINTER], [-1, 0], 9, 3);
  canvas.drawSegment([0, 66], [0, HOOK - 8], 'wall');
  canvas.drawShape(makeCircle([0, HOOK - 4], 4), 'white');
}

function drawSvg({ volume, weight, liquid }: SpringBalance): string {
  const canvas = new Canvas();
  const half = compressToPixels(volume.si, [0.001, 0.02], [24, 33]);
  const bottom = RIM + 1.8 * half;
  drawBalance(canvas);
  drawTank(canvas, { left: -half, right: half, top: RIM, bottom, surface: RIM + 12 });
  canvas.drawLine([
    [-half, RIM],
    [0, HOOK],
    [half, RIM],
  ]);
  for (const x of [-half, half]) drawDot(canvas, [x, RIM]);
  drawLeader(canvas, 'spring balance', [-12, 34], [-34, 28]);
  drawLeader(canvas, weight, [12, POINTER], [34, POINTER]);
  drawLeader(canvas, [liquid, volume], [half - 10, bottom - 14], [half + 20, bottom - 22]);
  return canvas.toSvg();
}

function describeFigure({ volume, weight, liquid }: SpringBalance): string {
  return joinSentences(
    `An open can hangs from a spring balance${phraseMeasure(', which reads ', weight)}.`,
    `The can holds ${liquid || 'liquid'}${phraseMeasure(' of volume ', volume)}.`,
  );
}

export const springBalance = defineFigure({
  kind: 'spring-balance',
  summary: 'A can of liquid that hangs from a spring balance.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
