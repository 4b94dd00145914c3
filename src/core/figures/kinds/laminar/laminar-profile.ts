import { choice, defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  drawCentreLine,
  drawDot,
  drawFlowArrow,
  drawGround,
  drawHeightDimension,
  drawLeader,
  joinSentences,
  makeRectangle,
  type Point,
  phraseMeasure,
} from '../../parts/index.js';

const inputs = {
  bore: measure('m'),
  /** The distance of the chosen point from the axis or the wall. */
  distance: measure('m'),
  from: choice('axis', 'wall'),
  /** The velocity on the axis. Giving this or `velocity` draws the parabola of velocity. */
  peakVelocity: optional(measure('m/s')),
  /** The velocity at the chosen point. */
  velocity: optional(measure('m/s')),
  /** The shear stress at the wall. Giving this or `shear` draws the straight lines of shear stress. */
  wallShear: optional(measure('Pa')),
  /** The shear stress at the chosen point. */
  shear: optional(measure('Pa')),
};
type Profile = Values<typeof inputs>;

const RADIUS = 60;
const PEAK = 104;
const PANEL = 150;
const ENTRY = 22;

/** Returns the points of a curve from the upper wall to the lower one, for a size that depends on r/R. */
function traceCurve(base: number, size: (ratio: number) => number, pieces: number): Point[] {
  return Array.from({ length: pieces + 1 }, (_, index): Point => {
    const ratio = (2 * index) / pieces - 1;
    return [base + size(Math.abs(ratio)), ratio * RADIUS];
  });
}

/** Draws a distribution on an upright base line. Returns the point of its curve at r/R = `pointRatio`. */
function drawDistribution(canvas: Canvas, base: number, size: (ratio: number) => number, pointRatio: number): Point {
  const outline = traceCurve(base, size, 32);
  canvas.fill([[base, -RADIUS], ...outline, [base, RADIUS]], 'white');
  canvas.drawLine(outline);
  canvas.drawSegment([base, -RADIUS], [base, RADIUS]);
  const tip: Point = [base + size(pointRatio), -pointRatio * RADIUS];
  canvas.drawSegment([base, tip[1]], tip, 'fine');
  drawDot(canvas, tip);
  return tip;
}

function drawSvg({ bore, distance, from, peakVelocity, velocity, wallShear, shear }: Profile): string {
  const canvas = new Canvas();
  const measured = clampProportion(2 * distance.si, bore.si);
  const pointRatio = from === 'axis' ? measured : 1 - measured;
  const showsVelocity = Boolean(peakVelocity ?? velocity);
  const showsShear = Boolean(wallShear ?? shear);
  const shearBase = ENTRY + (showsVelocity ? PANEL : 0);
  const end = shearBase + (showsShear ? PANEL : 40);
  canvas.fill(makeRectangle({ left: 0, top: -RADIUS, right: end, bottom: RADIUS }), 'light');
  drawGround(canvas, [end, -RADIUS], [0, -RADIUS], 5);
  drawGround(canvas, [0, RADIUS], [end, RADIUS], 5);
  drawCentreLine(canvas, [0, 0], [end, 0]);
  const above = -RADIUS - 16;
  const below = RADIUS + 16;

  if (showsVelocity) {
    const parabola = (ratio: number) => PEAK * (1 - ratio ** 2);
    const tip = drawDistribution(canvas, ENTRY, parabola, pointRatio);
    for (const [x, y] of traceCurve(ENTRY, parabola, 8).slice(1, -1)) {
      if (Math.abs(y - tip[1]) > 7) drawFlowArrow(canvas, [ENTRY, y], [x, y]);
    }
    drawLeader(canvas, velocity, tip, [tip[0] + 6, above], 'above');
    drawLeader(canvas, peakVelocity, [ENTRY + PEAK, 0], [ENTRY + PEAK + 16, below], 'below');
  }
  if (showsShear) {
    const stress = (ratio: number) => 0.75 * PEAK * ratio;
    const tip = drawDistribution(canvas, shearBase, stress, pointRatio);
    drawLeader(canvas, shear, tip, [tip[0] + 6, above], 'above-right');
    drawLeader(canvas, wallShear, [shearBase + stress(1), RADIUS], [shearBase + stress(1) + 24, below], 'below');
  }

  const level = -pointRatio * RADIUS;
  const datum: Point = [0, from === 'axis' ? 0 : -RADIUS];
  drawHeightDimension(canvas, distance, datum, [ENTRY, level], { x: -18, side: 'left' });
  drawHeightDimension(canvas, bore, [end, -RADIUS], [end, RADIUS], { x: end + 20, side: 'right' });
  return canvas.toSvg();
}

function describeFigure({ bore, distance, from, peakVelocity, velocity, wallShear, shear }: Profile): string {
  return joinSentences(
    `Laminar flow runs from left to right in a round pipe${phraseMeasure(' of bore ', bore)}.`,
    `A point is marked${phraseMeasure(' at a distance ', distance, ` from the ${from}`)}.`,
    (peakVelocity ?? velocity) &&
      `The velocity is a parabola, zero at the wall and greatest on the axis${phraseMeasure(', where it is ', peakVelocity)}.`,
    phraseMeasure('The velocity at the marked point is ', velocity, '.'),
    (wallShear ?? shear) &&
      `The shear stress grows in a straight line from zero on the axis to the wall${phraseMeasure(', where it is ', wallShear)}.`,
    phraseMeasure('The shear stress at the marked point is ', shear, '.'),
  );
}

export const laminarProfile = defineFigure({
  kind: 'laminar-profile',
  summary: 'The velocity, the shear stress or both across a round pipe in laminar flow, with one point marked.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
