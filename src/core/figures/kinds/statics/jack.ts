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
  makeRectangle,
  type Point,
  phraseMeasure,
  type Route,
  setLettering,
} from '../../parts/index.js';

const inputs = {
  plunger: measure('m'),
  ram: measure('m'),
  force: measure('N'),
  /** The load on the ram: either a force, drawn as an arrow, or a mass, drawn as a block. */
  load: optional(measure('N')),
  mass: optional(measure('kg')),
  /** The height of the ram's face above the plunger's, negative if it is below. */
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

/** Draws a piston with its rod and platen. Returns the middle of the platen's top. */
function drawPiston(canvas: Canvas, { left, right, face }: Cylinder): Point {
  const x = (left + right) / 2;
  const makeCentredRectangle = (halfWidth: number, top: number, bottom: number) =>
    makeRectangle({ left: x - halfWidth, right: x + halfWidth, top, bottom });
  const bore = right - left;
  const platen = face - ROD_ABOVE_FACE - 4;
  canvas.drawShape(makeCentredRectangle(bore / 2, face - PISTON, face), 'section');
  canvas.drawShape(makeCentredRectangle(Math.max(2, bore * 0.11), platen + 4, face - PISTON), 'white');
  canvas.drawShape(makeCentredRectangle(Math.max(9, bore * 0.36), platen, platen + 4), 'white');
  return [x, platen];
}

function drawDownwardForce(canvas: Canvas, [x, y]: Point, force: Caption): void {
  drawForceArrow(canvas, [x, y - 28], [x, y - 1]);
  canvas.label(force, [[x, y - 28], 'above']);
}

function drawBlock(canvas: Canvas, [x, y]: Point, caption: Caption): void {
  const { width, height } = setLettering(caption);
  const halfWidth = Math.max(30, width / 2 + 7);
  const blockHeight = height + 22;
  canvas.drawShape(
    makeRectangle({ left: x - halfWidth, right: x + halfWidth, top: y - blockHeight, bottom: y }),
    'white',
    'wall',
  );
  canvas.label(caption, [[x, y - blockHeight / 2], 'centre']);
}

function drawSvg({ plunger, ram, force, load, mass, rise, liquid }: Jack): string {
  const canvas = new Canvas();
  const height = rise?.si ? describeRise(rise).caption : undefined;
  const step = rise?.si ? Math.sign(rise.si) * compressToPixels(rise.si, [0, 8], [10, 62]) : 0;
  const widest = compressToPixels(Math.max(ram.si, plunger.si), [0.03, 0.7], [104, 140]);
  const scaleBore = (bore: number) => widest * clampProportion(bore, Math.max(ram.si, plunger.si), [0.09, 1]);
  const gap = Math.max(130, setLettering(height).width + 56);
  const small: Cylinder = { left: -scaleBore(plunger.si), right: 0, face: 0 };
  const large: Cylinder = { left: gap, right: gap + scaleBore(ram.si), face: -step };
  const floor = Math.max(small.face, large.face) + 44;

  const traceOuterWall = (above: number): Route => [
    [small.left, small.face - above],
    [small.left, floor, 8],
    [large.right, floor, 8],
    [large.right, large.face - above],
  ];
  const traceInnerWall = (above: number): Route => [
    [large.left, large.face - above],
    [large.left, floor - PASSAGE, 3],
    [small.right, floor - PASSAGE, 3],
    [small.right, small.face - above],
  ];
  canvas.fill([...traceOuterWall(0), ...traceInnerWall(0)], 'light');
  canvas.drawLine(traceOuterWall(CYLINDER_ABOVE_FACE), 'wall');
  canvas.drawLine(traceInnerWall(CYLINDER_ABOVE_FACE), 'wall');
  drawDownwardForce(canvas, drawPiston(canvas, small), force);
  const drawLoad = mass ? drawBlock : drawDownwardForce;
  drawLoad(canvas, drawPiston(canvas, large), [mass, load]);

  drawLeader(canvas, 'plunger', [small.left + 4, small.face - 7], [small.left - 20, small.face - 16]);
  drawLeader(canvas, 'ram', [large.right - 6, large.face - 7], [large.right + 20, large.face - 16]);
  drawLeader(canvas, liquid, [large.right - 10, floor - 9], [large.right + 20, floor - 15]);

  const plungerDimensionY = small.face + 20;
  const ramDimensionY = large.face + 13;
  drawBoreDimension(canvas, plunger, [small.right, plungerDimensionY], [small.left, plungerDimensionY], {
    stem: 17,
    side: 'left',
  });
  drawDimension(
    canvas,
    ram,
    [large.left, ramDimensionY],
    [large.right, ramDimensionY],
    [[(large.left + large.right) / 2, ramDimensionY], 'below'],
    [[(large.left + large.right) / 2, floor], 'below'],
  );
  if (step === 0) canvas.drawSegment([small.right + 3, 0], [large.left - 3, 0], 'dashed');
  drawHeightDimension(canvas, height, [small.right, small.face], [large.left, large.face], { x: 32, side: 'right' });
  return canvas.toSvg();
}

function describeFigure({ plunger, ram, force, load, mass, rise, liquid }: Jack): string {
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
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
