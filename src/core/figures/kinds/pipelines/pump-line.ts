import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  compressToPixels,
  directionBetween,
  drawFlowArrow,
  drawFreeSurfaceSymbol,
  drawHeightDimension,
  drawLeader,
  drawTank,
  drawTube,
  joinSentences,
  makeRectangle,
  movePoint,
  type Point,
  phraseMeasure,
  type Route,
} from '../../parts/index.js';
import { drawMachine, drawValve, MACHINE_RADIUS, VALVE_HALF_LENGTH } from './equipment.js';
import { describePoint, drawNamedPoint, END_POINT_INPUTS } from './named-points.js';

const inputs = {
  /** The height of the surface in the tank above that in the sump. */
  lift: measure('m'),
  /** The height of the pump's inlet above the surface in the sump. */
  suctionLift: measure('m'),
  /** The lengths of pipe before and after the pump. */
  suction: measure('m'),
  delivery: measure('m'),
  bore: measure('m'),
  friction: optional(measure('')),
  flow: optional(measure('m^3/s')),
  /** The loss coefficients of the strainer in the sump and of the valve beside the tank. */
  strainer: measure(''),
  valve: measure(''),
  ...END_POINT_INPUTS,
  /** A letter or a number that marks the inlet of the pump. */
  inletPoint: optional(words()),
};
type PumpLine = Values<typeof inputs>;

const SUMP = { left: -52, right: 36, top: -10, bottom: 46 };
const STRAINER = { left: -9, right: 9, top: 20, bottom: 36 };
const PUMP = 112;
const TANK = { left: 350, right: 414 };

/**
 * Draws the sump and its strainer. The suction pipe dips through the surface, so the surface is drawn on either side of
 * it.
 */
function drawSump(canvas: Canvas, bore: number): void {
  const { left, right, top, bottom } = SUMP;
  canvas.fill(makeRectangle({ ...SUMP, top: 0 }), 'light');
  const walls: Route = [
    [left, top],
    [left, bottom],
    [right, bottom],
    [right, top],
  ];
  canvas.drawLine(walls, 'wall');
  canvas.drawSegment([left, 0], [-bore / 2, 0]);
  canvas.drawSegment([bore / 2, 0], [right, 0]);
  drawFreeSurfaceSymbol(canvas, [left + 22, 0]);
  canvas.drawShape(makeRectangle(STRAINER), 'stipple');
}

function drawSvg(values: PumpLine): string {
  const { lift, suctionLift, suction, delivery, bore, friction, flow, strainer } = values;
  const canvas = new Canvas();
  const width = compressToPixels(bore.si, [0.05, 0.4], [8, 13]);
  const axis = -compressToPixels(suctionLift.si, [1, 6], [36, 52]);
  const entry = axis - compressToPixels(lift.si, [5, 80], [50, 100]);
  const surface = entry - 26;

  drawSump(canvas, width);
  drawLeader(canvas, ['strainer', strainer], [STRAINER.right, 28], [SUMP.right + 16, 30]);
  const riser: Route = [
    [0, STRAINER.top],
    [0, axis, 16],
    [PUMP - MACHINE_RADIUS + 1, axis],
  ];
  drawTube(canvas, riser, width, 'light');
  canvas.label(suction, [[48, axis - width / 2 - 1], 'above']);
  drawMachine(canvas, [PUMP, axis], 'P');
  canvas.label('pump', [[PUMP, axis + MACHINE_RADIUS - 1], 'below']);

  const valveX = TANK.left - 36;
  const foot: Point = [PUMP + 42, axis];
  const crest: Point = [valveX - 34, entry];
  const main: Route = [
    [PUMP + MACHINE_RADIUS - 1, axis],
    [...foot, 24],
    [...crest, 24],
    [valveX - VALVE_HALF_LENGTH, entry],
  ];
  const stub: Route = [
    [valveX + VALVE_HALF_LENGTH, entry],
    [TANK.left, entry],
  ];
  for (const route of [main, stub]) drawTube(canvas, route, width, 'light');
  const [, wheel] = drawValve(canvas, [valveX, entry]);
  canvas.label(['valve', values.valve], [[valveX - 4, wheel], 'above']);
  drawTank(canvas, {
    ...TANK,
    top: surface - 11,
    bottom: entry + 16,
    surface,
    openings: { left: { y: entry, bore: width } },
  });

  const uphill = directionBetween(foot, crest);
  const beside = (along: number, aside: number) => movePoint(foot, uphill, along, aside);
  drawFlowArrow(canvas, beside(56, 15), beside(98, 15));
  canvas.label(flow, [beside(80, 17), 'above-left']);
  canvas.label([delivery, bore, friction], [beside(92, -width / 2 - 2), 'below-right']);
  drawHeightDimension(canvas, suctionLift, [-width / 2, axis], [SUMP.left, 0], { x: SUMP.left - 14, side: 'left' });
  drawHeightDimension(canvas, lift, [TANK.right, surface], [SUMP.right, 0], { x: TANK.right + 16, side: 'left' });
  // The suction pipe leaves no room above the sump, so that ring lies in the liquid.
  drawNamedPoint(canvas, values.startPoint, [SUMP.right - 14, 0], [0, 15]);
  drawNamedPoint(canvas, values.inletPoint, [PUMP - MACHINE_RADIUS - 5, axis], [-12, 22]);
  drawNamedPoint(canvas, values.endPoint, [TANK.left + 15, surface]);
  return canvas.toSvg();
}

function describeFigure(values: PumpLine): string {
  const { lift, suctionLift, suction, delivery, bore, friction, flow, strainer } = values;
  return joinSentences(
    `A pump draws liquid${phraseMeasure(' at a rate ', flow)} from an open sump,`,
    `through a strainer${phraseMeasure(' with loss coefficient ', strainer)} and a suction pipe${phraseMeasure(' of length ', suction)}.`,
    `Its inlet is ${phraseMeasure('a height ', suctionLift, ' ')}above the surface in the sump.`,
    `A delivery pipe${phraseMeasure(' of length ', delivery)} climbs to a valve${phraseMeasure(' with loss coefficient ', values.valve)}`,
    `and enters an open tank below the surface, which is ${phraseMeasure('a height ', lift, ' ')}above that in the sump.`,
    `The two pipes have the same bore${phraseMeasure(' ', bore)}${phraseMeasure(' and friction factor ', friction)}.`,
    describePoint(values.startPoint, 'on the surface in the sump'),
    describePoint(values.inletPoint, 'at the inlet of the pump'),
    describePoint(values.endPoint, 'on the surface in the tank'),
  );
}

export const pumpLine = defineFigure({
  kind: 'pump-line',
  summary: 'A pump that lifts liquid from a sump, through a strainer and a valve, into a higher tank.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
