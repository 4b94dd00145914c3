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

function drawing(values: Junction): string {
  const canvas = new Canvas();
  const bores = [values.inlet, values.neck, values.upper, values.lower].map(({ si }) => si);
  const [inlet = 0, neck = 0, upper = 0, lower = 0] = bores.map(
    (bore) => (WIDEST / 2) * clampProportion(bore, Math.max(...bores), [0.2, 1]),
  );

  /** One half of the drawing, from half-bores. `side` is 1 for the upper half and −1 for the lower. */
  function half(side: 1 | -1, own: number) {
    const at = (along: number, outwards: number) => movePoint(FORK, directionAt(side * SPREAD), along, side * outwards);
    const wall: Point[] = [
      [0, -side * inlet],
      [TAPER.from, -side * inlet],
      [TAPER.to, -side * neck],
      at((neck - own * Math.cos(SPREAD)) / Math.sin(SPREAD), own),
      at(BRANCH, own),
    ];
    canvas.line(wall, 'wall');
    drawFlowArrow(canvas, at(BRANCH + 8, 0), at(BRANCH + 42, 0));
    return { at, wall, lip: at(BRANCH, -own), across: [at(BRANCH - 22, -own), at(BRANCH - 22, own)] as const };
  }
  const [top, bottom] = [half(1, upper), half(-1, lower)];
  // Where the two inner walls meet.
  const crotch = top.at(((upper + lower) / Math.tan(SPREAD) + (lower - upper) * Math.tan(SPREAD)) / 2, -upper);
  const inner = [top.lip, crotch, bottom.lip];
  canvas.fill([...top.wall, ...inner, ...bottom.wall.toReversed()], 'light');
  canvas.line(inner, 'wall');
  drawFlowArrow(canvas, [-46, 0], [-10, 0]);

  drawTaggedSection(canvas, '1', [values.inlet, values.inletVelocity], [38, inlet], [38, -inlet]);
  drawTaggedSection(canvas, '2', [values.neck, values.neckVelocity], [170, neck], [170, -neck]);
  drawTaggedSection(canvas, '3', [values.upper, values.upperVelocity], ...top.across);
  drawTaggedSection(canvas, '4', [values.lower, values.lowerVelocity], ...bottom.across);
  return canvas.svg();
}

function description(values: Junction): string {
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
  draw: (values) => ({ svg: drawing(values), description: description(values) }),
});
