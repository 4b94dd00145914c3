import { formatCount } from '../../../common/words.js';
import { defineFigure, type Measure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  clamp,
  compressToPixels,
  drawFlowArrow,
  drawFreeSurfaceSymbol,
  drawHeightDimension,
  drawLeader,
  drawPipe,
  drawTube,
  joinSentences,
  makeRectangle,
  type Point,
  phraseMeasure,
  RIGHT,
  type Route,
} from '../../parts/index.js';
import { drawNamedPoint } from '../pipelines/named-points.js';
import { describeLevels, describePipe, describeSurfacePoints, drawReservoir, PIPE_INPUTS, TANK } from './plain-pipe.js';

const inputs = {
  ...PIPE_INPUTS,
  flow: optional(measure('m^3/s')),
  /**
   * The entry's loss coefficient. It also decides the shape: rounded below 0.3, re-entrant above 0.65, and otherwise
   * sharp.
   */
  entry: measure(''),
  /** The number of right-angled bends. Up to eight are drawn. */
  bends: measure(''),
  /** The loss coefficient of one bend. */
  bend: measure(''),
  valve: measure(''),
  valveName: optional(words()),
  exit: measure(''),
};
type FittedPipe = Values<typeof inputs>;

/** Distances from the upper tank's wall. */
const X = { mouth: 12, firstDrop: 150, lastDrop: 240, valve: 300, tank: 372 };
const VALVE = 11;
const BEND = 10;

function classifyEntry({ si }: Measure) {
  if (si < 0.3) return 'rounded';
  return si > 0.65 ? 're-entrant' : 'sharp';
}

const roundToCount = ({ si }: Measure): number => Math.max(0, Math.round(si));

/** Returns the corners of a pipe that falls in steps, by `depth` in all. */
function traceSteps(drops: number, depth: number): Route {
  return Array.from({ length: drops }).flatMap((_, index): Route => {
    const x = X.firstDrop + (X.lastDrop - X.firstDrop) * (drops > 1 ? index / (drops - 1) : 0.5);
    return [index, index + 1].map((level) => [x, (depth * level) / drops, BEND]);
  });
}

function drawUpperTank(canvas: Canvas, entry: Measure, surface: number, bore: number): void {
  const shape = classifyEntry(entry);
  const flare = shape === 'rounded' ? 12 : 0;
  drawReservoir(canvas, { wall: 'right', x: 0, surface, opening: { y: 0, bore: bore + flare } });
  const start = shape === 're-entrant' ? -15 : 1;
  const stations = [0, 0.15, 0.35, 0.6, 1].map(
    (fraction) => [start + (X.mouth - start) * fraction, bore + flare * (1 - fraction) ** 3] as const,
  );
  canvas.fill(makeRectangle({ left: -1, right: 2, top: -(bore + flare) / 2, bottom: (bore + flare) / 2 }), 'light');
  drawPipe(canvas, { start: [0, 0], direction: RIGHT, stations });
  drawLeader(canvas, [`${shape} entry`, entry], [3, -bore / 2 - flare / 3], [16, -27]);
}

/** Draws a tank that the pipe dips into from above, at x = `inlet`. */
function drawTankBelow(canvas: Canvas, inlet: number, surface: number, bore: number): void {
  const box = { left: X.tank, right: X.tank + TANK, bottom: surface + 38 };
  canvas.fill(makeRectangle({ ...box, top: surface }), 'light');
  const [topLeft, ...others] = makeRectangle({ ...box, top: surface - 11 });
  canvas.drawLine([...others, topLeft as Point], 'wall');
  canvas.drawSegment([box.left, surface], [inlet - bore / 2, surface]);
  canvas.drawSegment([inlet + bore / 2, surface], [box.right, surface]);
  drawFreeSurfaceSymbol(canvas, [box.right - 27, surface]);
}

/** Draws a valve as two triangles, point to point, under a handwheel. */
function drawValveSymbol(canvas: Canvas, [x, y]: Point, bore: number): void {
  const half = bore / 2 + 3;
  for (const end of [x - VALVE, x + VALVE]) {
    const base = [-half, half].map((dy): Point => [end, y + dy]);
    canvas.drawShape([[x, y], ...base], 'white', 'wall');
  }
  canvas.drawSegment([x, y], [x, y - half - 7], 'wall');
  canvas.drawSegment([x - 6, y - half - 7], [x + 6, y - half - 7], 'wall');
}

function drawSvg(values: FittedPipe): string {
  const { head, length, bore, friction, flow, entry, bends, bend, valve, valveName, exit } = values;
  const canvas = new Canvas();
  const width = compressToPixels(bore.si, [0.025, 0.3], [8, 14]);
  const count = clamp(roundToCount(bends), 0, 8);
  const drops = Math.floor(count / 2);
  const y = drops === 0 ? 0 : Math.max(24 * drops, compressToPixels(head.si, [1, 30], [44, 76]));
  // After an odd number of bends the pipe points down.
  const dips = count % 2 === 1;
  const upper = -58;
  const lower = dips ? y + 30 : y - 24;
  const outlet: Point = dips ? [X.tank + 18, lower + 20] : [X.tank, y];
  const steps = traceSteps(drops, y);
  const lastBend: Route = dips ? [[outlet[0], y, BEND]] : [];

  drawUpperTank(canvas, entry, upper, width);
  if (dips) drawTankBelow(canvas, outlet[0], lower, width);
  else drawReservoir(canvas, { wall: 'left', x: X.tank, surface: lower, opening: { y, bore: width } });
  drawTube(canvas, [[X.mouth - 0.5, 0], ...steps, [X.valve - VALVE, y]], width, 'light');
  drawTube(canvas, [[X.valve + VALVE, y], ...lastBend, outlet], width, 'light');
  drawValveSymbol(canvas, [X.valve, y], width);

  drawFlowArrow(canvas, [52, 16], [92, 16]);
  canvas.label([flow, length, bore, friction], [[72, 20], 'below']);
  canvas.label([valveName || 'valve', valve], [[X.valve, y + width / 2 + 5], 'below']);
  const [corner] = [...steps, ...lastBend];
  if (corner) {
    const caption = [formatCount(roundToCount(bends), 'bend') + (count > 1 && bend.symbol ? ', each' : ''), bend];
    const out = 0.7 * (BEND + width / 2) - BEND;
    drawLeader(canvas, caption, [corner[0] + out, -out], [corner[0] + (drops ? 16 : -16), -27]);
  }
  drawLeader(canvas, ['exit', exit], [outlet[0] + 3, outlet[1] + 2], [X.tank + TANK + 8, outlet[1] + 6]);
  drawNamedPoint(canvas, values.startPoint, [15 - TANK, upper]);
  drawNamedPoint(canvas, values.endPoint, [X.tank + TANK - 14, lower]);
  // The dimension moves out of the lower tank to make room for a named point.
  const x = X.tank + TANK + (values.endPoint ? 12 : -10);
  drawHeightDimension(canvas, head, [0, upper], [Math.min(x, X.tank + TANK), lower], { x, side: 'right' });
  return canvas.toSvg();
}

function describeFigure(values: FittedPipe): string {
  const { head, length, bore, friction, flow, entry, bends, bend, valve, valveName, exit } = values;
  const count = roundToCount(bends);
  return joinSentences(
    `Liquid flows${phraseMeasure(' at a rate ', flow)} from an open tank to a lower one through a single pipe.`,
    describeLevels(head),
    describePipe('The pipe', length, bore, friction),
    `Its fittings are a ${classifyEntry(entry)} entry${phraseMeasure(' (', entry, ')')},`,
    count > 0 && `${formatCount(count, 'right-angled bend')}${phraseMeasure(' (', bend, count > 1 ? ' each)' : ')')},`,
    `one ${valveName || 'valve'}${phraseMeasure(' (', valve, ')')} and a submerged exit${phraseMeasure(' (', exit, ')')}.`,
    describeSurfacePoints(values.startPoint, values.endPoint),
  );
}

export const fittedPipe = defineFigure({
  kind: 'fitted-pipe',
  summary: 'A pipe between two tanks, with the loss coefficients of its entry, bends, valve and exit.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
