import { choice, defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  compressToPixels,
  drawCentreLine,
  drawGround,
  drawHeightDimension,
  drawLeader,
  drawLengthDimension,
  drawTank,
  joinSentences,
  makeArc,
  type Point,
  phraseMeasure,
  setLettering,
} from '../../parts/index.js';
import { drawTaggedPoint } from './tagged-point.js';

const inputs = {
  /** The depth of the outlet's centre below the surface. */
  depth: measure('m'),
  /** The height of the outlet's centre above the ground. */
  height: measure('m'),
  outlet: measure('m'),
  /**
   * The distance from the outlet to where the jet lands. Only its label is used, because the path follows from the two
   * heights as drawn.
   */
  reach: optional(measure('m')),
  liquid: optional(words()),
  /** With this option, point 1 is marked on the surface and point 2 in the jet at the outlet. */
  points: optional(choice('numbered')),
};
type TankJet = Values<typeof inputs>;

const PIECES = 16;
const ROUNDING = 13;

/** Draws a bell mouth inside the wall. Because of it, the jet is drawn as wide as the outlet, with no contraction. */
function drawRoundedEntry(canvas: Canvas, bore: number): void {
  for (const side of [-1, 1]) {
    const centre: Point = [0, side * (bore / 2 + ROUNDING)];
    canvas.drawShape([centre, ...makeArc(centre, ROUNDING, Math.PI, Math.PI - (side * Math.PI) / 2)], 'section');
  }
}

function drawSvg({ depth, height, outlet, reach, liquid, points }: TankJet): string {
  const canvas = new Canvas();
  const head = compressToPixels(depth.si, [0.5, 10], [52, 112]);
  // Both heights share one scale, so the greater height is drawn taller.
  const floor = compressToPixels(height.si, [0.5, 10], [52, 112]);
  const bore = compressToPixels(outlet.si, [0.01, 0.1], [6, 11]);
  const left = -Math.max(150, setLettering(liquid).width + 20);
  drawTank(canvas, {
    left,
    top: -head - 16,
    right: 0,
    bottom: floor,
    surface: -head,
    openings: { right: { y: 0, bore } },
  });
  drawRoundedEntry(canvas, bore);
  canvas.label(liquid, [[left / 2, floor / 2], 'centre']);

  // A level jet from a depth h has fallen s after going 2√(hs).
  const range = (fall: number) => 2 * Math.sqrt(head * fall);
  const traceEdge = (start: number) =>
    Array.from({ length: PIECES + 1 }, (_, piece): Point => {
      const fall = (floor - start) * (piece / PIECES) ** 2;
      return [range(fall), start + fall];
    });
  const upper = traceEdge(-bore / 2);
  const lower = traceEdge(bore / 2);
  canvas.fill([...upper, ...lower.toReversed()], 'light');
  for (const side of [upper, lower]) canvas.drawLine(side, 'fine');
  drawGround(canvas, [left - 40, floor], [range(floor) + 36, floor]);

  drawLeader(canvas, outlet, [2, -bore / 2 - 1], [26, -26]);
  drawCentreLine(canvas, [left, 0], [0, 0], 0);
  const x = left - 22;
  drawHeightDimension(canvas, depth, [left, -head], [left, 0], { x, side: 'left' });
  drawHeightDimension(canvas, height, [left, 0], [x, floor], { x, side: 'left' });
  drawLengthDimension(canvas, reach, [0, floor + 5], [range(floor), floor + 5], -15);
  if (points) {
    drawTaggedPoint(canvas, '1', [left + 30, -head], [left + 30, -head + 22]);
    drawTaggedPoint(canvas, '2', [5, 0], [20, 26]);
  }
  return canvas.toSvg();
}

function describeFigure({ depth, height, outlet, reach, liquid, points }: TankJet): string {
  return joinSentences(
    `An open tank of ${liquid || 'liquid'} stands on level ground.`,
    `A jet leaves horizontally from a rounded outlet in its side${phraseMeasure(', of diameter ', outlet)}.`,
    `The centre of the outlet is${phraseMeasure(' ', depth)} below the surface and${phraseMeasure(' ', height)} above the ground.`,
    `The jet curves down to the ground${phraseMeasure(' at a horizontal distance ', reach, ' from the outlet')}.`,
    points && 'Point 1 is on the surface, and point 2 is in the jet at the outlet.',
  );
}

export const tankJet = defineFigure({
  kind: 'tank-jet',
  summary: 'An open tank with a level jet, from a rounded outlet in its side, that falls to the ground.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
