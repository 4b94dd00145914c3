// The figures of jacks and vessels share their cylinders, pistons and loads.
import {
  type Canvas,
  type Caption,
  drawForceArrow,
  makeRectangle,
  type Point,
  type Route,
  setLettering,
} from '../../parts/index.js';

const PISTON = 13;
export const CYLINDER_ABOVE_FACE = 23;
const ROD_ABOVE_FACE = 31;
const PASSAGE = 13;

export interface Cylinder {
  readonly left: number;
  readonly right: number;
  readonly face: number;
}

/** Draws a piston with its rod and platen. Returns the middle of the platen's top. */
export function drawPiston(canvas: Canvas, { left, right, face }: Cylinder): Point {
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

export function drawDownwardForce(canvas: Canvas, [x, y]: Point, force: Caption): void {
  drawForceArrow(canvas, [x, y - 28], [x, y - 1]);
  canvas.label(force, [[x, y - 28], 'above']);
}

export function drawBlock(canvas: Canvas, [x, y]: Point, caption: Caption): void {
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

/** Draws two cylinders that a passage joins along the floor, full of liquid up to the faces of their pistons. */
export function drawJoinedCylinders(canvas: Canvas, small: Cylinder, large: Cylinder, floor: number): void {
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
}
