import { formatCount, formatList } from '../../../common/words.js';
import { choice, defineFigure, list, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  drawFlowArrow,
  drawFreeSurfaceSymbol,
  drawPipe,
  joinSentences,
  makeRectangle,
  type Point,
  phraseMeasure,
  RIGHT,
  type Station,
  setLettering,
} from '../../parts/index.js';

const inputs = {
  /** With `both`, the same pipes are drawn twice: in series on the left, and in parallel on the right. */
  joined: choice('series', 'parallel', 'both'),
  pipes: list({ bore: measure('m'), name: optional(words()) }),
};
type JoinedReservoirs = Values<typeof inputs>;
type Pipes = ReturnType<typeof sizePipes>;

/** A hole in the wall of a reservoir, by the y of its centre. */
interface Opening {
  readonly y: number;
  readonly width: number;
}

/** The x of the two walls that the pipes join, and the holes in each from the top down. */
interface Ends {
  readonly left: number;
  readonly right: number;
  readonly inlets: readonly Opening[];
  readonly outlets: readonly Opening[];
}

const TANK = 46;
const WIDEST = 26;
const FREEBOARD = 11;
const SURFACES = { upper: -72, lower: -36 };
const GAP = 30;

function sizePipes({ pipes }: JoinedReservoirs) {
  const largest = Math.max(...pipes.map(({ bore }) => bore.si));
  return pipes.map(({ bore, name }) => {
    const caption = [name, bore];
    return { width: WIDEST * clampProportion(bore.si, largest, [0.3, 1]), caption, size: setLettering(caption) };
  });
}

function drawInSeries(canvas: Canvas, pipes: Pipes, left: number, length: number): Ends {
  const stations = pipes.flatMap(({ width }, index): Station[] => [
    [index * length, width],
    [(index + 1) * length, width],
  ]);
  drawPipe(canvas, { start: [left, 0], direction: RIGHT, stations });
  for (const [index, { caption }] of pipes.entries())
    canvas.label(caption, [[left + (index + 0.5) * length, WIDEST / 2 + 1], 'below']);
  const openings = pipes.map(({ width }) => ({ y: 0, width }));
  return { left, right: left + pipes.length * length, inlets: openings.slice(0, 1), outlets: openings.slice(-1) };
}

function drawInParallel(canvas: Canvas, pipes: Pipes, left: number, length: number): Ends {
  const pitch = WIDEST + 10 + Math.max(...pipes.map(({ size }) => size.height));
  const openings = pipes.map(({ width, caption }, index) => {
    const y = index * pitch;
    drawPipe(canvas, {
      start: [left, y],
      direction: RIGHT,
      stations: [
        [0, width],
        [length, width],
      ],
    });
    canvas.label(caption, [[left + length / 2, y + width / 2 + 1], 'below']);
    return { y, width };
  });
  return { left, right: left + length, inlets: openings, outlets: openings };
}

/** Draws a reservoir whose wall at x = `near` has the openings. The shared tank allows only one in each wall. */
function drawReservoir(
  canvas: Canvas,
  openings: readonly Opening[],
  { near, far, surface, bottom }: Record<'near' | 'far' | 'surface' | 'bottom', number>,
): void {
  canvas.fill(makeRectangle({ left: near, top: surface, right: far, bottom }), 'light');
  canvas.drawSegment([near, surface], [far, surface]);
  drawFreeSurfaceSymbol(canvas, [(near + far) / 2, surface]);
  // The wall turns a little way into each pipe, which makes the corner there sharp.
  const lip = near + Math.sign(near - far);
  let wall: Point[] = [[near, surface - FREEBOARD]];
  for (const { y, width } of openings) {
    canvas.drawLine([...wall, [near, y - width / 2], [lip, y - width / 2]], 'wall');
    wall = [
      [lip, y + width / 2],
      [near, y + width / 2],
    ];
  }
  canvas.drawLine([...wall, [near, bottom], [far, bottom], [far, surface - FREEBOARD]], 'wall');
}

function drawSvg(values: JoinedReservoirs): string {
  const canvas = new Canvas();
  const pipes = sizePipes(values);
  const isCompared = values.joined === 'both';
  const length = Math.max(isCompared ? 90 : 110, ...pipes.map(({ size }) => size.width + 14));
  const layouts: Ends[] = [];
  if (values.joined !== 'parallel') layouts.push(drawInSeries(canvas, pipes, 0, length));
  const start = isCompared ? pipes.length * length + 2 * TANK + GAP : 0;
  if (values.joined !== 'series') layouts.push(drawInParallel(canvas, pipes, start, length));

  const bottom = Math.max(...layouts.flatMap(({ inlets }) => inlets.map(({ y }) => y))) + WIDEST / 2 + 20;
  for (const [index, { left, right, inlets, outlets }] of layouts.entries()) {
    drawReservoir(canvas, inlets, { near: left, far: left - TANK, surface: SURFACES.upper, bottom });
    drawReservoir(canvas, outlets, { near: right, far: right + TANK, surface: SURFACES.lower, bottom });
    const arrowLevel = -WIDEST / 2 - 10;
    drawFlowArrow(canvas, [left + length / 2 - 18, arrowLevel], [left + length / 2 + 18, arrowLevel]);
    if (isCompared)
      canvas.label(index === 0 ? 'in series' : 'in parallel', [[(left + right) / 2, bottom + 8], 'below']);
  }
  return canvas.toSvg();
}

function describeFigure({ joined, pipes }: JoinedReservoirs): string {
  const ways = {
    series: 'end to end',
    parallel: 'side by side',
    both: 'end to end (in series) in one drawing, and side by side (in parallel) in the other',
  };
  const names = pipes.map(({ bore, name }, index) => `${name || `pipe ${index + 1}`}${phraseMeasure(' (', bore, ')')}`);
  const changes = pipes.flatMap(({ bore }, index) => {
    const change = bore.si - (pipes[index - 1]?.bore ?? bore).si;
    return change === 0 ? [] : `a sudden ${change > 0 ? 'enlargement' : 'contraction'}`;
  });
  return joinSentences(
    `Two open reservoirs are joined below their surfaces by ${formatCount(pipes.length, 'level pipe')},`,
    `${ways[joined]}.`,
    'The surface on the left is the higher, and the flow is from left to right.',
    `In order, the pipes are: ${formatList(names)}.`,
    joined === 'series' && changes.length > 0 && `The flow passes ${changes.join(', and then ')}.`,
  );
}

export const joinedReservoirs = defineFigure({
  kind: 'joined-reservoirs',
  summary: 'Two reservoirs joined by named level pipes: in series, in parallel, or both ways for comparison.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
