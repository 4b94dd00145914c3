import { defineFigure, measure, optional, type Values } from '../../figure.js';
import { Canvas, flowArrow, heading, moved, type Point, proportion, sentences } from '../../parts/index.js';
import { sectionInWords, taggedSection } from './tagged-section.js';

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
    (bore) => (WIDEST / 2) * proportion(bore, Math.max(...bores), [0.2, 1]),
  );

  /** One half of the drawing, from half-bores. `side` is 1 for the upper half and −1 for the lower. */
  function half(side: 1 | -1, own: number) {
    const at = (along: number, outwards: number) => moved(FORK, heading(side * SPREAD), along, side * outwards);
    const wall: Point[] = [
      [0, -side * inlet],
      [TAPER.from, -side * inlet],
      [TAPER.to, -side * neck],
      at((neck - own * Math.cos(SPREAD)) / Math.sin(SPREAD), own),
      at(BRANCH, own),
    ];
    canvas.line(wall, 'wall');
    flowArrow(canvas, at(BRANCH + 8, 0), at(BRANCH + 42, 0));
    return { at, wall, lip: at(BRANCH, -own), across: [at(BRANCH - 22, -own), at(BRANCH - 22, own)] as const };
  }
  const [top, bottom] = [half(1, upper), half(-1, lower)];
  // Where the two inner walls meet.
  const crotch = top.at(((upper + lower) / Math.tan(SPREAD) + (lower - upper) * Math.tan(SPREAD)) / 2, -upper);
  const inner = [top.lip, crotch, bottom.lip];
  canvas.fill([...top.wall, ...inner, ...bottom.wall.toReversed()], 'light');
  canvas.line(inner, 'wall');
  flowArrow(canvas, [-46, 0], [-10, 0]);

  taggedSection(canvas, '1', [values.inlet, values.inletVelocity], [38, inlet], [38, -inlet]);
  taggedSection(canvas, '2', [values.neck, values.neckVelocity], [170, neck], [170, -neck]);
  taggedSection(canvas, '3', [values.upper, values.upperVelocity], ...top.across);
  taggedSection(canvas, '4', [values.lower, values.lowerVelocity], ...bottom.across);
  return canvas.svg();
}

function description(values: Junction): string {
  return sentences(
    `A pipe tapers from ${sectionInWords('1', values.inlet, values.inletVelocity)}`,
    `to ${sectionInWords('2', values.neck, values.neckVelocity)} and then forks.`,
    `The flow enters at section 1 and leaves by two branches, one through`,
    `${sectionInWords('3', values.upper, values.upperVelocity)} and the other through`,
    `${sectionInWords('4', values.lower, values.lowerVelocity)}.`,
  );
}

export const junction = defineFigure({
  kind: 'junction',
  summary: 'A pipe that tapers from section 1 to section 2, then forks into branches with sections 3 and 4.',
  inputs,
  draw: (values) => ({ svg: drawing(values), description: description(values) }),
});
