import { defineFigure, measure, type Values } from '../../figure.js';
import {
  angleDimension,
  arc,
  boreDimension,
  Canvas,
  clamp,
  compressed,
  flowArrow,
  heading,
  jet,
  leader,
  moved,
  type Point,
  phrase,
  pipe,
  RIGHT,
  sentences,
  UP,
} from '../../parts/index.js';

const inputs = {
  jet: measure('m'),
  velocity: measure('m/s'),
  /** The angle through which the jet is turned. */
  turn: measure('deg'),
};
type Vane = Values<typeof inputs>;

const RADIUS = 54;
const CENTRE: Point = [0, -RADIUS];
const NOZZLE = -150;
const METAL = 8;

function axes(canvas: Canvas, origin: Point): void {
  for (const [symbol, direction, side] of [
    ['x', RIGHT, 'right'],
    ['y', UP, 'above'],
  ] as const) {
    const tip = moved(origin, direction, 30);
    flowArrow(canvas, origin, tip);
    canvas.label({ si: 0, symbol }, [tip, side]);
  }
}

function drawing({ jet: diameter, velocity, turn }: Vane): string {
  const canvas = new Canvas();
  const bore = compressed(diameter.si, [0.01, 0.1], [8, 13]);
  const angle = clamp(turn.si, Math.PI / 12, Math.PI);
  const [entry, exit] = [-Math.PI / 2, angle - Math.PI / 2];
  const onwards = heading(angle);
  const tip = moved(moved(CENTRE, heading(exit), RADIUS), onwards, 24);

  pipe(canvas, {
    start: [NOZZLE - 64, 0],
    direction: RIGHT,
    stations: [
      [0, 32],
      [26, 32],
      [58, bore],
      [64, bore],
    ],
  });
  jet(canvas, [[NOZZLE, 0], ...arc(CENTRE, RADIUS, entry, exit), tip], bore);
  const face = RADIUS + bore / 2;
  canvas.shape([...arc(CENTRE, face, entry, exit), ...arc(CENTRE, face + METAL, exit, entry)], 'section');
  const back = moved(CENTRE, heading(entry + Math.min(angle, Math.PI / 2) / 2), face + METAL);
  leader(canvas, 'fixed vane', back, [back[0] + 22, back[1] + 20]);

  boreDimension(canvas, diameter, [NOZZLE + 30, -bore / 2], [NOZZLE + 30, bore / 2], { stem: 18, side: 'below' });
  flowArrow(canvas, [-88, -bore / 2 - 9], [-44, -bore / 2 - 9]);
  canvas.label(velocity, [[-66, -bore / 2 - 12], 'above']);

  const vertex = moved(tip, onwards, 36);
  flowArrow(canvas, moved(tip, onwards, 4), moved(vertex, onwards, 38));
  canvas.rule(vertex, moved(vertex, RIGHT, 32), 'dashed');
  angleDimension(canvas, turn, vertex, { from: 0, to: angle, radius: 22 });
  axes(canvas, [NOZZLE - 128, 0]);
  return canvas.svg();
}

function description({ jet: diameter, velocity, turn }: Vane): string {
  return sentences(
    `Seen from above, a free jet${phrase(' of diameter ', diameter)} leaves a nozzle in the x direction${phrase(' at ', velocity)}.`,
    `It runs smoothly on to a fixed curved vane, which turns it towards the y direction${phrase(', through an angle ', turn, ' from its first heading')}.`,
  );
}

export const vane = defineFigure({
  kind: 'vane',
  summary: 'A free jet turned by a fixed curved vane, seen from above, with x and y axes.',
  inputs,
  draw: (values) => ({ svg: drawing(values), description: description(values) }),
});
