import { defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  Canvas,
  compressToPixels,
  directionBetween,
  drawDialGauge,
  drawFlowArrow,
  drawHeightDimension,
  drawTank,
  drawTube,
  joinSentences,
  movePoint,
  type Point,
  phraseMeasure,
  type Route,
  setLettering,
  UP,
} from '../../parts/index.js';
import { drawFreeJet, drawMachine, drawValve, MACHINE_RADIUS, VALVE_HALF_LENGTH } from './equipment.js';
import { describePoint, drawNamedPoint, END_POINT_INPUTS } from './named-points.js';

const inputs = {
  /** The height of the surface in the tank above the centre of the outlet. */
  height: measure('m'),
  /** The pressure of the air in the tank. Without it the tank is open. */
  pressure: optional(measure('Pa')),
  /** The lengths of pipe before and after the turbine. */
  supply: measure('m'),
  discharge: measure('m'),
  bore: measure('m'),
  friction: optional(measure('')),
  turbineHead: optional(measure('m')),
  /** The loss coefficient of a valve at the outlet. Without it there is no valve. */
  valve: optional(measure('')),
  ...END_POINT_INPUTS,
};
type TurbineLine = Values<typeof inputs>;

const TANK = 84;
const FOOT = 170;
const TURBINE = 236;
const OUTLET = 384;

function drawSvg(values: TurbineLine): string {
  const { height, pressure, supply, discharge, bore, friction, turbineHead } = values;
  const canvas = new Canvas();
  const width = compressToPixels(bore.si, [0.05, 0.4], [8, 13]);
  const entry = -compressToPixels(height.si, [4, 60], [50, 100]);
  const surface = entry - 30;
  const top = surface - (pressure ? 22 : 11);
  drawTank(canvas, {
    left: -TANK,
    right: 0,
    top,
    bottom: entry + 16,
    surface,
    closed: Boolean(pressure),
    openings: { right: { y: entry, bore: width } },
  });
  if (pressure) {
    const [x, y] = drawDialGauge(canvas, [-TANK / 2, top], UP, 7);
    canvas.label(pressure, [[x + 12, y + 12], 'right']);
    canvas.label('air', [[-TANK / 2, (top + surface) / 2], 'centre']);
  }

  const crest: Point = [34, entry];
  const foot: Point = [FOOT, 0];
  const penstock: Route = [
    [0, entry],
    [...crest, 24],
    [...foot, 24],
    [TURBINE - MACHINE_RADIUS + 1, 0],
  ];
  drawTube(canvas, penstock, width, 'light');
  drawMachine(canvas, [TURBINE, 0], 'T');
  canvas.label(['turbine', turbineHead], [[TURBINE, MACHINE_RADIUS + 1], 'below']);

  const makeLevelRoute = (from: number, to: number): Route => [
    [from, 0],
    [to, 0],
  ];
  const valveX = OUTLET - VALVE_HALF_LENGTH - 8;
  const turbineOutlet = TURBINE + MACHINE_RADIUS - 1;
  drawTube(canvas, makeLevelRoute(turbineOutlet, values.valve ? valveX - VALVE_HALF_LENGTH : OUTLET), width, 'light');
  if (values.valve) {
    canvas.label(['valve', values.valve], [drawValve(canvas, [valveX, 0]), 'above']);
    drawTube(canvas, makeLevelRoute(valveX + VALVE_HALF_LENGTH, OUTLET), width, 'light');
  }
  drawFreeJet(canvas, [OUTLET, 0], width);
  canvas.label('free jet', [[OUTLET + 32, width / 2 + 13], 'below']);

  const downhill = directionBetween(crest, foot);
  const beside = (along: number, aside: number) => movePoint(crest, downhill, along, aside);
  drawFlowArrow(canvas, beside(50, 15), beside(92, 15));
  canvas.label([supply, bore, friction], [beside(84, -width / 2 - 2), 'below-left']);
  canvas.label(discharge, [[turbineOutlet + 10 + setLettering(discharge).width / 2, -width / 2 - 1], 'above']);
  drawHeightDimension(canvas, height, [0, surface], [OUTLET, 0], { x: OUTLET + 66, side: 'right' });
  // A lid leaves no room above the surface, so that ring lies in the liquid.
  drawNamedPoint(canvas, values.startPoint, [16 - TANK, surface], [0, 18]);
  drawNamedPoint(canvas, values.endPoint, [OUTLET, 0], [28, -22]);
  return canvas.toSvg();
}

function describeFigure(values: TurbineLine): string {
  const { height, pressure, supply, discharge, bore, friction, turbineHead } = values;
  return joinSentences(
    pressure
      ? `A closed tank holds liquid under air${phraseMeasure(' at a pressure ', pressure)}.`
      : 'An open tank holds liquid.',
    `A pipe${phraseMeasure(' of bore ', bore)}${phraseMeasure(', with friction factor ', friction, ',')} leaves its side`,
    `and runs downhill${phraseMeasure(' for a length ', supply)} to a turbine${phraseMeasure(', which takes a head ', turbineHead)}.`,
    `The same pipe then runs level${phraseMeasure(' for a length ', discharge)}`,
    values.valve && `to a valve${phraseMeasure(' with loss coefficient ', values.valve)}`,
    `and ends in a free jet. The surface in the tank is ${phraseMeasure('a height ', height, ' ')}above the centre of the outlet.`,
    describePoint(values.startPoint, 'on the surface in the tank'),
    describePoint(values.endPoint, 'at the centre of the outlet'),
  );
}

export const turbineLine = defineFigure({
  kind: 'turbine-line',
  summary: 'A tank, open or under pressure, that drains downhill through a turbine and a valve to a free jet.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
