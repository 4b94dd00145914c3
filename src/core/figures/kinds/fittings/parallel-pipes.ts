import { capitalise } from '../../../common/words.js';
import { defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  drawFlowArrow,
  joinSentences,
  offsetRoute,
  phraseMeasure,
  type Route,
} from '../../parts/index.js';
import { describePipe } from './plain-pipe.js';

const inputs = {
  /** The flow rate in the main, before it divides. */
  flow: optional(measure('m^3/s')),
  length1: measure('m'),
  bore1: measure('m'),
  friction1: optional(measure('')),
  flow1: optional(measure('m^3/s')),
  length2: measure('m'),
  bore2: measure('m'),
  friction2: optional(measure('')),
  flow2: optional(measure('m^3/s')),
};
type ParallelPipes = Values<typeof inputs>;

const SPAN = 300;
const MAIN = { length: 56, bore: 20 };
const WIDEST = 16;

const listBranches = (values: ParallelPipes) =>
  ([1, 2] as const).map((number) => ({
    name: `pipe ${number}`,
    length: values[`length${number}`],
    bore: values[`bore${number}`],
    friction: values[`friction${number}`],
    flow: values[`flow${number}`],
  }));

/**
 * Returns the two walls of a branch that leaves the main at 45°. The outer wall includes the wall of the main. `side`
 * is −1 for the upper branch.
 */
function traceWalls(side: number, rise: number, width: number) {
  const axis: Route = [
    [0, 0],
    [rise, side * rise, 26],
    [SPAN - rise, side * rise, 26],
    [SPAN, 0],
  ];
  const wall = (way: number): Route => offsetRoute(axis, (way * width) / 2).slice(1, -1);
  const x = MAIN.bore / 2 - width / Math.SQRT2;
  const y = (side * MAIN.bore) / 2;
  const outer: Route = [[-MAIN.length, y], [x, y], ...wall(-side), [SPAN - x, y], [SPAN + MAIN.length, y]];
  return { outer, inner: wall(side), width };
}

function drawSvg(values: ParallelPipes): string {
  const canvas = new Canvas();
  const largest = Math.max(values.bore1.si, values.bore2.si);
  const longest = Math.max(values.length1.si, values.length2.si);
  type Walls = ReturnType<typeof traceWalls>;
  const [upper, lower] = listBranches(values).map(({ name, length, bore, friction, flow }, index) => {
    const side = index === 0 ? -1 : 1;
    const width = WIDEST * clampProportion(bore.si, largest, [0.3, 1]);
    // The longer pipe is drawn farther from the axis of the main.
    const rise = 26 + 26 * clampProportion(length.si, longest, [0.4, 1]);
    const inside = side * (rise - width / 2 - 12);
    const outside = side * (rise + width / 2 + 1);
    canvas.label([length, bore, friction], [[SPAN / 2, outside], side < 0 ? 'above' : 'below']);
    canvas.label(name, [[SPAN / 2 - 42, inside], 'left']);
    drawFlowArrow(canvas, [SPAN / 2 - 40, inside], [SPAN / 2 - 8, inside]);
    canvas.label(flow, [[SPAN / 2 - 8, inside], 'right']);
    return traceWalls(side, rise, width);
  }) as [Walls, Walls];

  canvas.fill([...upper.outer, ...lower.outer.toReversed()], 'light');
  for (const { outer } of [upper, lower]) canvas.drawLine(outer, 'wall');
  // The two inner walls meet at (x, y), and again at the mirror image of that point.
  const x = (upper.width + lower.width) / (2 * Math.SQRT2);
  const y = (upper.width - lower.width) / (2 * Math.SQRT2);
  canvas.drawShape([[x, y], ...upper.inner, [SPAN - x, y], ...lower.inner.toReversed()], 'white', 'wall');

  canvas.label('A', [[-2, -MAIN.bore / 2], 'above-left']);
  canvas.label('B', [[SPAN + 2, -MAIN.bore / 2], 'above-right']);
  for (const tail of [-MAIN.length - 40, SPAN + MAIN.length + 6]) drawFlowArrow(canvas, [tail, 0], [tail + 34, 0]);
  canvas.label(values.flow, [[-MAIN.length, -4], 'above-left']);
  return canvas.toSvg();
}

function describeFigure(values: ParallelPipes): string {
  return joinSentences(
    `A main${phraseMeasure(' carrying ', values.flow)} divides at A into two pipes, which meet again at B.`,
    ...listBranches(values).flatMap(({ name, length, bore, friction, flow }) => [
      describePipe(capitalise(name), length, bore, friction),
      phraseMeasure(`The discharge in ${name} is `, flow, '.'),
    ]),
  );
}

export const parallelPipes = defineFigure({
  kind: 'parallel-pipes',
  summary: 'A main that divides at A into two pipes, which meet again at B.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
