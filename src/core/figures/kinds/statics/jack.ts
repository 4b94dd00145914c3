import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  type Caption,
  clampProportion,
  compressToPixels,
  describeRise,
  drawBoreDimension,
  drawDimension,
  drawForceArrow,
  drawHeightDimension,
  drawLeader,
  joinSentences,
  type Point,
  phraseMeasure,
  type Route,
  rectangle,
  setLettering,
} from '../../parts/index.js';

const inputs = {
  plunger: measure('m'),
  ram: measure('m'),
  force: measure('N'),
  /** What the ram carries: a force, drawn as an arrow, or a mass, drawn as a block. */
  load: optional(measure('N')),
  mass: optional(measure('kg')),
  /** The ram's face above the plunger's; negative if below. */
  rise: optional(measure('m')),
  liquid: optional(words()),
};
type Jack = Values<typeof inputs>;

const PISTON = 13;
const CYLINDER_ABOVE_FACE = 23;
const ROD_ABOVE_FACE = 31;
const PASSAGE = 13;

interface Cylinder {
  readonly left: number;
  readonly right: number;
  readonly face: number;
}

/** A piston with its rod and platen. Returns the middle of the platen's top. */
function piston(canvas: Canvas, { left, right, face }: Cylinder): Point {
  const x = (left + right) / 2;
  const centred = (half: number, top: number, bottom: number) =>
    rectangle({ left: x - half, right: x + half, top, bottom });
  const bore = right - left;
  const platen = face - ROD_ABOVE_FACE - 4;
  canvas.shape(centred(bore / 2, face - PISTON, face), 'section');
  canvas.shape(centred(Math.max(2, bore * 0.11), platen + 4, face - PISTON), 'white');
  canvas.shape(centred(Math.max(9, bore * 0.36), platen, platen + 4), 'white');
  return [x, platen];
}

function push(canvas: Canvas, [x, y]: Point, force: Caption): void {
  drawForceArrow(canvas, [x, y - 28], [x, y - 1]);
  canvas.label(force, [[x, y - 28], 'above']);
}

function block(canvas: Canvas, [x, y]: Point, caption: Caption): void {
  const { width, height } = setLettering(caption);
  const [half, tall] = [Math.max(30, width / 2 + 7), height + 22];
  canvas.shape(rectangle({ left: x - half, right: x + half, top: y - tall, bottom: y }), 'white', 'wall');
  canvas.label(caption, [[x, y - tall / 2], 'centre']);
}

function drawing({ plunger, ram, force, load, mass, rise, liquid }: Jack): string {
  const canvas = new Canvas();
  const height = rise?.si ? describeRise(rise).caption : undefined;
  const step = rise?.si ? Math.sign(rise.si) * compressToPixels(rise.si, [0, 8], [10, 62]) : 0;
  const widest = compressToPixels(Math.max(ram.si, plunger.si), [0.03, 0.7], [104, 140]);
  const width = (bore: number) => widest * clampProportion(bore, Math.max(ram.si, plunger.si), [0.09, 1]);
  const gap = Math.max(130, setLettering(height).width + 56);
  const small: Cylinder = { left: -width(plunger.si), right: 0, face: 0 };
  const large: Cylinder = { left: gap, right: gap + width(ram.si), face: -step };
  const floor = Math.max(small.face, large.face) + 44;

  const outer = (above: number): Route => [
    [small.left, small.face - above],
    [small.left, floor, 8],
    [large.right, floor, 8],
    [large.right, large.face - above],
  ];
  const inner = (above: number): Route => [
    [large.left, large.face - above],
    [large.left, floor - PASSAGE, 3],
    [small.right, floor - PASSAGE, 3],
    [small.right, small.face - above],
  ];
  canvas.fill([...outer(0), ...inner(0)], 'light');
  canvas.line(outer(CYLINDER_ABOVE_FACE), 'wall');
  canvas.line(inner(CYLINDER_ABOVE_FACE), 'wall');
  push(canvas, piston(canvas, small), force);
  (mass ? block : push)(canvas, piston(canvas, large), [mass, load]);

  drawLeader(canvas, 'plunger', [small.left + 4, small.face - 7], [small.left - 20, small.face - 16]);
  drawLeader(canvas, 'ram', [large.right - 6, large.face - 7], [large.right + 20, large.face - 16]);
  drawLeader(canvas, liquid, [large.right - 10, floor - 9], [large.right + 20, floor - 15]);

  const [smallBore, largeBore] = [small.face + 20, large.face + 13];
  drawBoreDimension(canvas, plunger, [small.right, smallBore], [small.left, smallBore], { stem: 17, side: 'left' });
  drawDimension(
    canvas,
    ram,
    [large.left, largeBore],
    [large.right, largeBore],
    [[(large.left + large.right) / 2, largeBore], 'below'],
    [[(large.left + large.right) / 2, floor], 'below'],
  );
  if (step === 0) canvas.rule([small.right + 3, 0], [large.left - 3, 0], 'dashed');
  drawHeightDimension(canvas, height, [small.right, small.face], [large.left, large.face], { x: 32, side: 'right' });
  return canvas.svg();
}

function description({ plunger, ram, force, load, mass, rise, liquid }: Jack): string {
  return joinSentences(
    `A hydraulic jack: two upright cylinders, joined at the bottom and full of ${liquid || 'liquid'}.`,
    `On the left, a force${phraseMeasure(' ', force)} pushes down on the plunger${phraseMeasure(', of bore ', plunger)}.`,
    `On the right, a load${phraseMeasure(' ', load)}${phraseMeasure(' of mass ', mass)} bears down on the ram${phraseMeasure(', of bore ', ram)}.`,
    rise?.si
      ? `The face of the ram is ${describeRise(rise).words} the face of the plunger.`
      : 'The faces of the plunger and the ram are at the same level.',
  );
}

export const jack = defineFigure({
  kind: 'jack',
  summary: 'A hydraulic jack: a force on a plunger holds a load on a ram that is level with it, higher or lower.',
  inputs,
  draw: (values) => ({ svg: drawing(values), description: description(values) }),
});
