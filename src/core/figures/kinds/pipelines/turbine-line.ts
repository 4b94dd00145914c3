import { defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  Canvas,
  compressed,
  dialGauge,
  flowArrow,
  heightDimension,
  lettered,
  moved,
  type Point,
  phrase,
  type Route,
  sentences,
  tank,
  towards,
  tube,
  UP,
} from '../../parts/index.js';
import { freeJet, MACHINE_RADIUS, machine, VALVE_HALF_LENGTH, valve } from './equipment.js';

const inputs = {
  /** The surface in the tank above the centre of the outlet. */
  height: measure('m'),
  /** Of the air in the tank. Without it the tank is open. */
  pressure: optional(measure('Pa')),
  /** The lengths of pipe before and after the turbine. */
  supply: measure('m'),
  discharge: measure('m'),
  bore: measure('m'),
  friction: optional(measure('')),
  turbineHead: optional(measure('m')),
  /** The loss coefficient of a valve at the outlet. Without it there is no valve. */
  valve: optional(measure('')),
};
type TurbineLine = Values<typeof inputs>;

const TANK = 84;
const FOOT = 170;
const TURBINE = 236;
const OUTLET = 384;

function drawing(values: TurbineLine): string {
  const { height, pressure, supply, discharge, bore, friction, turbineHead } = values;
  const canvas = new Canvas();
  const width = compressed(bore.si, [0.05, 0.4], [8, 13]);
  const entry = -compressed(height.si, [4, 60], [50, 100]);
  const surface = entry - 30;
  const top = surface - (pressure ? 22 : 11);
  tank(canvas, {
    left: -TANK,
    right: 0,
    top,
    bottom: entry + 16,
    surface,
    closed: Boolean(pressure),
    openings: { right: { y: entry, bore: width } },
  });
  if (pressure) {
    const [x, y] = dialGauge(canvas, [-TANK / 2, top], UP, 7);
    canvas.label(pressure, [[x + 12, y + 12], 'right']);
    canvas.label('air', [[-TANK / 2, (top + surface) / 2], 'centre']);
  }

  const [brow, foot]: [Point, Point] = [
    [34, entry],
    [FOOT, 0],
  ];
  const penstock: Route = [
    [0, entry],
    [...brow, 24],
    [...foot, 24],
    [TURBINE - MACHINE_RADIUS + 1, 0],
  ];
  tube(canvas, penstock, width, 'light');
  machine(canvas, [TURBINE, 0], 'T');
  canvas.label(['turbine', turbineHead], [[TURBINE, MACHINE_RADIUS + 1], 'below']);

  const level = (from: number, to: number): Route => [
    [from, 0],
    [to, 0],
  ];
  const seat = OUTLET - VALVE_HALF_LENGTH - 8;
  const behind = TURBINE + MACHINE_RADIUS - 1;
  tube(canvas, level(behind, values.valve ? seat - VALVE_HALF_LENGTH : OUTLET), width, 'light');
  if (values.valve) {
    canvas.label(['valve', values.valve], [valve(canvas, [seat, 0]), 'above']);
    tube(canvas, level(seat + VALVE_HALF_LENGTH, OUTLET), width, 'light');
  }
  freeJet(canvas, [OUTLET, 0], width);
  canvas.label('free jet', [[OUTLET + 32, width / 2 + 13], 'below']);

  const downhill = towards(brow, foot);
  const beside = (along: number, aside: number) => moved(brow, downhill, along, aside);
  flowArrow(canvas, beside(50, 15), beside(92, 15));
  canvas.label([supply, bore, friction], [beside(84, -width / 2 - 2), 'below-left']);
  canvas.label(discharge, [[behind + 10 + lettered(discharge).width / 2, -width / 2 - 1], 'above']);
  heightDimension(canvas, height, [0, surface], [OUTLET, 0], { x: OUTLET + 66, side: 'right' });
  return canvas.svg();
}

function description(values: TurbineLine): string {
  const { height, pressure, supply, discharge, bore, friction, turbineHead } = values;
  return sentences(
    pressure
      ? `A closed tank holds liquid under air${phrase(' at a pressure ', pressure)}.`
      : 'An open tank holds liquid.',
    `A pipe${phrase(' of bore ', bore)}${phrase(', with friction factor ', friction, ',')} leaves its side`,
    `and runs downhill${phrase(' for a length ', supply)} to a turbine${phrase(', which takes a head ', turbineHead)}.`,
    `The same pipe then runs level${phrase(' for a length ', discharge)}`,
    values.valve && `to a valve${phrase(' with loss coefficient ', values.valve)}`,
    `and ends in a free jet. The surface in the tank is ${phrase('a height ', height, ' ')}above the centre of the outlet.`,
  );
}

export const turbineLine = defineFigure({
  kind: 'turbine-line',
  summary: 'A tank, open or under pressure, that drains downhill through a turbine and a valve to a free jet.',
  inputs,
  draw: (values) => ({ svg: drawing(values), description: description(values) }),
});
