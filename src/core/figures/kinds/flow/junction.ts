import { defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  directionAt,
  drawFlowArrow,
  joinSentences,
  movePoint,
  type Point,
} from '../../parts/index.js';
import { describeSection, drawTaggedSection } from './tagged-section.js';

const inputs = {
  inlet: measure('m'),
  /** The bore after the taper, where the pipe forks. */
  neck: measure('m'),
  upper: measure('m'),
  lower: measure('m'),
  inletVelocity: optional(measure('m/s')),
  neckVelocity: optional(measure('m/s')),
  upperVelocity: optional(measure('m/s')),
  lowerVelocity: optional(measure('m/s')),
};
type Junction = Values<typeof inputs>;

const WIDEST = 58;
const TAPER = { from: 76, to: 136 };
const FORK: Point = [226, 0];
const SPREAD = Math.PI / 8;
const BRANCH = 132;

function drawSvg(values: Junction): string {
  const canvas = new Canvas();
  const bores = [values.inlet, values.neck, values.upper, values.lower].map(({ si }) => si);
  const [inlet = 0, neck = 0, upper = 0, lower = 0] = bores.map(
    (bore) => (WIDEST / 2) * clampProportion(bore, Math.max(...bores), [0.2, 1]),
  );

  /**
   * Draws the outer wall and the arrow of one branch, given half its bore. `side` is 1 for the upper branch and −1 for
   * the lower.
   */
  function drawBranch(side: 1 | -1, halfBore: number) {
    const pointAt = (along: number, outwards: number) =>
      movePoint(FORK, directionAt(side * SPREAD), along, side * outwards);
    const wall: Point[] = [
      [0, -side * inlet],
      [TAPER.from, -side * inlet],
      [TAPER.to, -side * neck],
      pointAt((neck - halfBore * Math.cos(SPREAD)) / Math.sin(SPREAD), halfBore),
      pointAt(BRANCH, halfBore),
    ];
    canvas.drawLine(wall, 'wall');
    drawFlowArrow(canvas, pointAt(BRANCH + 8, 0), pointAt(BRANCH + 42, 0));
    const lip = pointAt(BRANCH, -halfBore);
    const across = [pointAt(BRANCH - 22, -halfBore), pointAt(BRANCH - 22, halfBore)] as const;
    return { pointAt, wall, lip, across };
  }
  const top = drawBranch(1, upper);
  const bottom = drawBranch(-1, lower);
  // The two inner walls meet this far along the upper branch.
  const cornerDistance = ((upper + lower) / Math.tan(SPREAD) + (lower - upper) * Math.tan(SPREAD)) / 2;
  const innerCorner = top.pointAt(cornerDistance, -upper);
  const inner = [top.lip, innerCorner, bottom.lip];
  canvas.fill([...top.wall, ...inner, ...bottom.wall.toReversed()], 'light');
  canvas.drawLine(inner, 'wall');
  drawFlowArrow(canvas, [-46, 0], [-10, 0]);

  drawTaggedSection(canvas, '1', [values.inlet, values.inletVelocity], [38, inlet], [38, -inlet]);
  drawTaggedSection(canvas, '2', [values.neck, values.neckVelocity], [170, neck], [170, -neck]);
  drawTaggedSection(canvas, '3', [values.upper, values.upperVelocity], ...top.across);
  drawTaggedSection(canvas, '4', [values.lower, values.lowerVelocity], ...bottom.across);
  return canvas.toSvg();
}

function describeFigure(values: Junction): string {
  return joinSentences(
    `A pipe tapers from ${describeSection('1', values.inlet, values.inletVelocity)}`,
    `to ${describeSection('2', values.neck, values.neckVelocity)} and then forks.`,
    `The flow enters at section 1 and leaves by two branches, one through`,
    `${describeSection('3', values.upper, values.upperVelocity)} and the other through`,
    `${describeSection('4', values.lower, values.lowerVelocity)}.`,
  );
}

export const junction = defineFigure({
  kind: 'junction',
  summary: 'A pipe that tapers from section 1 to section 2, then forks into branches with sections 3 and 4.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
