import { choice, defineFigure, list, type Measure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  compressToPixels,
  drawDialGauge,
  drawDot,
  drawGround,
  drawHeightDimension,
  drawLeader,
  drawLiquidColumn,
  drawSectionTag,
  drawTank,
  drawTube,
  type Fill,
  GAUGE_BORE,
  joinSentences,
  makeRectangle,
  type Point,
  phraseMeasure,
  setLettering,
  UP,
} from '../../parts/index.js';
import { phraseCaption } from './captions.js';

const inputs = {
  top: choice('open', 'closed'),
  /** The pressure on the surface: the atmosphere's if the top is open, or else the reading of a dial gauge. */
  pressure: optional(measure('Pa')),
  /** The layers, from the top down. */
  layers: list({
    depth: measure('m'),
    liquid: words(),
    sg: optional(measure('')),
    /** The number or letter of a point at the bottom of the layer. */
    point: optional(words()),
  }),
  /** The height above the floor of a shut valve in the wall, within the lowest layer. */
  valve: optional(measure('m')),
  valvePoint: optional(words()),
  /** The height of the liquid in an open tube from the floor. It is drawn only as above or below the surface. */
  standpipe: optional(measure('m')),
};
type LayeredTank = Values<typeof inputs>;

const WIDTH = 140;
const FREEBOARD = 26;
/** A layer is drawn at least this deep, so that its labels fit. */
const LEAST_LAYER = 56;
const HALF_BORE = GAUGE_BORE / 2;
const TUBE_Y = -HALF_BORE;

const sumDepths = (layers: LayeredTank['layers']): number =>
  layers.reduce((sum, { depth }) => sum + Math.abs(depth.si), 0);
const chooseFill = (index: number): Fill => (index % 2 === 0 ? 'light' : 'hatch');

/** Returns the y of the surface and of the bottom of each layer. The floor is at y = 0. */
function layOutLevels({ layers }: LayeredTank): number[] {
  const total = sumDepths(layers);
  const spare = Math.max(0, compressToPixels(total, [1, 16], [136, 176]) - LEAST_LAYER * layers.length);
  const measureFrom = (index: number): number =>
    LEAST_LAYER * (layers.length - index) + spare * clampProportion(sumDepths(layers.slice(index)), total);
  return [...layers.map((_, index) => -measureFrom(index)), 0];
}

/** Marks a point with a dot, and with a tag that stands above it and `aside` pixels to the right. */
function markPoint(canvas: Canvas, name: string | undefined, [x, y]: Point, aside: number): void {
  if (!name) return;
  drawDot(canvas, [x, y]);
  canvas.drawSegment([x, y], [x + aside * 0.6, y - 9.6], 'fine');
  drawSectionTag(canvas, name, [x + aside, y - 16]);
}

/** Draws a stub of pipe that ends in a valve, with its height above the floor. */
function drawValve(canvas: Canvas, y: number, height: Measure, fill: Fill): void {
  const start = WIDTH + 12;
  const end = start + 20;
  drawTube(
    canvas,
    [
      [WIDTH, y],
      [start, y],
    ],
    GAUGE_BORE,
    fill,
  );
  canvas.drawShape(
    [
      [start, y - 7],
      [end, y + 7],
      [end, y - 7],
      [start, y + 7],
    ],
    'white',
  );
  canvas.drawSegment([start + 10, y], [start + 10, y - 12]);
  canvas.drawSegment([start + 4, y - 12], [start + 16, y - 12], 'wall');
  const x = end + 18;
  drawHeightDimension(canvas, height, [end, y], [x, 0], { x, side: 'right' });
}

function drawStandpipe(canvas: Canvas, x: number, level: number, height: Measure, fill: Fill): void {
  const traceTo = (y: number) =>
    [
      [WIDTH, TUBE_Y],
      [x, TUBE_Y, 10],
      [x, y],
    ] as const;
  drawLiquidColumn(canvas, traceTo(level), GAUGE_BORE, fill);
  drawTube(canvas, traceTo(level - 20), GAUGE_BORE);
  canvas.drawSegment([x - HALF_BORE, level], [x + HALF_BORE, level]);
  canvas.label('open', [[x, level - 20], 'above']);
  drawHeightDimension(canvas, height, [x + HALF_BORE, level], [x, 0], { x: x + 24, side: 'right' });
}

function drawSvg(values: LayeredTank): string {
  const { top, pressure, layers, valve, valvePoint, standpipe } = values;
  const canvas = new Canvas();
  const levels = layOutLevels(values);
  const surface = levels[0] as number;
  const rim = surface - FREEBOARD;
  const total = sumDepths(layers);
  const valveY = valve && surface * clampProportion(valve.si, total, [0.17, 0.78]);
  const openingY = standpipe ? TUBE_Y : valveY;
  drawTank(canvas, {
    left: 0,
    right: WIDTH,
    top: rim,
    bottom: 0,
    surface,
    closed: top === 'closed',
    symbolX: WIDTH - 28,
    openings: openingY === undefined ? {} : { right: { y: openingY, bore: GAUGE_BORE } },
  });
  if (top === 'open') canvas.label(pressure, [[WIDTH / 2, rim + 6], 'above']);
  else {
    canvas.label('air', [[WIDTH / 2, rim + FREEBOARD / 2], 'centre']);
    if (pressure) canvas.label(pressure, [drawDialGauge(canvas, [WIDTH / 2, rim], UP, 8), 'above']);
  }

  for (const [index, { depth, liquid, sg, point }] of layers.entries()) {
    const upper = levels[index] as number;
    const lower = levels[index + 1] as number;
    if (index > 0) {
      canvas.fill(makeRectangle({ left: 0, right: WIDTH, top: upper, bottom: lower }), chooseFill(index));
      canvas.drawSegment([0, upper], [WIDTH, upper]);
    }
    drawHeightDimension(canvas, depth, [0, upper], [lower === 0 ? -22 : 0, lower], { x: -22, side: 'left' });
    // A lone liquid is named inside the tank, above or below the tag of the valve.
    if (layers.length === 1)
      canvas.label([liquid, sg], [[WIDTH / 2, upper + 14], 'below'], [[WIDTH / 2, -30], 'above']);
    else drawLeader(canvas, [liquid, sg], [WIDTH - 14, upper + 26], [WIDTH + 18, upper + 18], 'right');
    markPoint(canvas, point, [WIDTH * 0.35, lower], 16);
  }

  const bottomFill = chooseFill(layers.length - 1);
  const widestName = Math.max(...layers.map(({ liquid, sg }) => setLettering([liquid, sg]).width));
  const tubeX = WIDTH + Math.max(widestName + 46, valve ? 150 : 0);
  if (valve && valveY) {
    drawValve(canvas, valveY, valve, bottomFill);
    markPoint(canvas, valvePoint, [WIDTH, valveY], -16);
  }
  if (standpipe) drawStandpipe(canvas, tubeX, surface + (standpipe.si > total ? -40 : 16), standpipe, bottomFill);
  drawGround(canvas, [-34, 0], [valve ? WIDTH + 62 : WIDTH, 0]);
  return canvas.toSvg();
}

function describeFigure({ top, pressure, layers, valve, valvePoint, standpipe }: LayeredTank): string {
  return joinSentences(
    top === 'open'
      ? `A tank is open to the atmosphere${phraseMeasure(', which is at ', pressure)}.`
      : `A closed tank has air above its contents${phraseMeasure(', and a dial gauge on its top reads ', pressure)}.`,
    ...layers.flatMap(({ depth, liquid, sg, point }, index) => [
      index === 0 ? 'It holds' : 'Below that lies',
      `${phraseCaption('', liquid, sg)}${phraseMeasure(', of depth ', depth)}.`,
      point && `Point ${point} is ${index === layers.length - 1 ? 'on the floor' : 'at the bottom of that layer'}.`,
    ]),
    valve && `A valve is set in the wall${phraseMeasure(' at a height ', valve)} above the floor.`,
    valve && valvePoint && `Point ${valvePoint} is at the valve.`,
    standpipe && `An open tube rises from floor level, with liquid in it${phraseMeasure(' to a height ', standpipe)}.`,
  );
}

export const layeredTank = defineFigure({
  kind: 'layered-tank',
  summary: 'An open or closed tank with one to three layers of liquid, marked points, and a valve or an open tube.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
