import { choice, defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  drawDot,
  drawLeader,
  joinSentences,
  type Point,
  phraseMeasure,
  type Route,
} from '../../parts/index.js';
import { CYLINDER_ABOVE_FACE, type Cylinder, drawDownwardForce, drawPiston } from './cylinders.js';

const inputs = {
  force: optional(measure('N')),
  liquid: optional(words()),
  /** Whether to mark P under the piston, Q at the bottom, and R in the narrow arm at the level of P. */
  points: optional(choice('lettered')),
};
type Vessel = Values<typeof inputs>;

const CYLINDER: Cylinder = { left: -12, right: 12, face: 0 };
const LID = 6;

/** The wall from the left of the cylinder, round the chamber and its arm, to the right of the cylinder. */
const WALL: Route = [
  [CYLINDER.left, LID],
  [-62, LID, 6],
  [-84, 62, 22],
  [-48, 116, 14],
  [52, 116, 14],
  [84, 88, 10],
  [204, 88, 16],
  [204, LID, 3],
  [188, LID, 3],
  [188, 72, 6],
  [84, 72, 12],
  [58, LID, 6],
  [CYLINDER.right, LID],
];

const POINTS: Readonly<Record<string, Point>> = { P: [0, 18], Q: [0, 104], R: [196, 18] };

function drawSvg({ force, liquid, points }: Vessel): string {
  const canvas = new Canvas();
  const { left, right, face } = CYLINDER;
  const traceWall = (top: number): Route => [[left, top], ...WALL, [right, top]];
  canvas.fill(traceWall(face), 'light');
  canvas.drawLine(traceWall(face - CYLINDER_ABOVE_FACE), 'wall');
  drawDownwardForce(canvas, drawPiston(canvas, CYLINDER), force);
  drawLeader(canvas, 'piston', [right - 4, face - 7], [right + 20, face - 18]);
  drawLeader(canvas, liquid, [-62, 62], [-98, 54]);
  for (const [letter, [x, y]] of points ? Object.entries(POINTS) : []) {
    drawDot(canvas, [x, y]);
    canvas.label(letter, [[x, y], 'right'], [[x + 8, y], 'right']);
  }
  return canvas.toSvg();
}

function describeFigure({ force, liquid, points }: Vessel): string {
  return joinSentences(
    `A closed vessel is full of ${liquid || 'liquid'}.`,
    'It has a wide chamber, and a narrow closed arm that leaves its side and turns upwards.',
    `A force${phraseMeasure(' ', force)} pushes down on a small piston in the lid of the chamber.`,
    points && 'The point P is just under the piston, Q is at the bottom, and R is in the arm at the level of P.',
  );
}

export const pistonVessel = defineFigure({
  kind: 'piston-vessel',
  summary: 'A closed vessel of irregular shape, full of liquid, with a force on a small piston in its lid.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
