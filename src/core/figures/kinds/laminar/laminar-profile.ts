import { choice, defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  drawCentreLine,
  drawFlowArrow,
  drawGround,
  drawHeightDimension,
  drawLeader,
  drawPointMark,
  joinSentences,
  type Point,
  phraseMeasure,
  rectangle,
} from '../../parts/index.js';

const inputs = {
  bore: measure('m'),
  /** Places the marked point. */
  distance: measure('m'),
  from: choice('axis', 'wall'),
  /** On the axis. This or the next draws the parabola of velocity. */
  peakVelocity: optional(measure('m/s')),
  /** At the marked point. */
  velocity: optional(measure('m/s')),
  /** This or the next draws the straight lines of shear stress. */
  wallShear: optional(measure('Pa')),
  /** At the marked point. */
  shear: optional(measure('Pa')),
};
type Profile = Values<typeof inputs>;

const RADIUS = 60;
const PEAK = 104;
const PANEL = 150;
const ENTRY = 22;

/** Points from the upper wall to the lower one, for a size that depends on r/R. */
function curve(base: number, size: (share: number) => number, pieces: number): Point[] {
  return Array.from({ length: pieces + 1 }, (_, at): Point => {
    const share = (2 * at) / pieces - 1;
    return [base + size(Math.abs(share)), share * RADIUS];
  });
}

/** Draws a distribution on an upright base line, and returns its value's tip at the marked point. */
function distribution(canvas: Canvas, base: number, size: (share: number) => number, marked: number): Point {
  const outline = curve(base, size, 32);
  canvas.fill([[base, -RADIUS], ...outline, [base, RADIUS]], 'white');
  canvas.line(outline);
  canvas.rule([base, -RADIUS], [base, RADIUS]);
  const tip: Point = [base + size(marked), -marked * RADIUS];
  canvas.rule([base, tip[1]], tip, 'fine');
  drawPointMark(canvas, tip);
  return tip;
}

function drawing({ bore, distance, from, peakVelocity, velocity, wallShear, shear }: Profile): string {
  const canvas = new Canvas();
  const measured = clampProportion(2 * distance.si, bore.si);
  const marked = from === 'axis' ? measured : 1 - measured;
  const [showsVelocity, showsShear] = [Boolean(peakVelocity ?? velocity), Boolean(wallShear ?? shear)];
  const shearBase = ENTRY + (showsVelocity ? PANEL : 0);
  const end = shearBase + (showsShear ? PANEL : 40);
  canvas.fill(rectangle({ left: 0, top: -RADIUS, right: end, bottom: RADIUS }), 'light');
  drawGround(canvas, [end, -RADIUS], [0, -RADIUS], 5);
  drawGround(canvas, [0, RADIUS], [end, RADIUS], 5);
  drawCentreLine(canvas, [0, 0], [end, 0]);
  const [above, below] = [-RADIUS - 16, RADIUS + 16];

  if (showsVelocity) {
    const parabola = (share: number) => PEAK * (1 - share ** 2);
    const tip = distribution(canvas, ENTRY, parabola, marked);
    for (const [x, y] of curve(ENTRY, parabola, 8).slice(1, -1)) {
      if (Math.abs(y - tip[1]) > 7) drawFlowArrow(canvas, [ENTRY, y], [x, y]);
    }
    drawLeader(canvas, velocity, tip, [tip[0] + 6, above], 'above');
    drawLeader(canvas, peakVelocity, [ENTRY + PEAK, 0], [ENTRY + PEAK + 16, below], 'below');
  }
  if (showsShear) {
    const line = (share: number) => 0.75 * PEAK * share;
    const tip = distribution(canvas, shearBase, line, marked);
    drawLeader(canvas, shear, tip, [tip[0] + 6, above], 'above-right');
    drawLeader(canvas, wallShear, [shearBase + line(1), RADIUS], [shearBase + line(1) + 24, below], 'below');
  }

  const level = -marked * RADIUS;
  const datum: Point = [0, from === 'axis' ? 0 : -RADIUS];
  drawHeightDimension(canvas, distance, datum, [ENTRY, level], { x: -18, side: 'left' });
  drawHeightDimension(canvas, bore, [end, -RADIUS], [end, RADIUS], { x: end + 20, side: 'right' });
  return canvas.svg();
}

function description({ bore, distance, from, peakVelocity, velocity, wallShear, shear }: Profile): string {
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
  draw: (values) => ({ svg: drawing(values), description: description(values) }),
});
