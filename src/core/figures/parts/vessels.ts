import type { Canvas } from './canvas.js';
import { type Box, directionAt, directionBetween, movePoint, type Point } from './geometry.js';
import type { Fill } from './inks.js';
import { arc, rectangle } from './route.js';

/** The inverted triangle, with ripples under it, that marks a surface open to the air. */
export function drawFreeSurfaceMark(canvas: Canvas, [x, y]: Point): void {
  const level = (depth: number, half: number): Point[] => [
    [x - half, y + depth],
    [x + half, y + depth],
  ];
  canvas.shape([[x, y - 0.5], ...level(-8, 4.5)], 'white', 'fine');
  canvas.line(level(3, 6), 'fine');
  canvas.line(level(6, 3), 'fine');
}

interface Tank extends Box {
  /** The y of the liquid's surface. */
  readonly surface: number;
  /** Where pipes join: at most one in each side. */
  readonly openings?: Partial<Record<'left' | 'right', { readonly y: number; readonly bore: number }>>;
  /** The x of the free-surface mark; the middle by default. */
  readonly markAt?: number;
  /** With a lid. The surface is then not at atmospheric pressure, and has no mark. */
  readonly closed?: boolean;
  readonly fill?: Fill;
}

export function drawTank(canvas: Canvas, options: Tank): void {
  const { left, top, right, bottom, surface, openings = {}, markAt, closed, fill = 'light' } = options;
  canvas.fill(rectangle({ left, top: surface, right, bottom }), fill);
  canvas.rule([left, surface], [right, surface]);
  if (!closed) drawFreeSurfaceMark(canvas, [markAt ?? (left + right) / 2, surface]);

  const middle = (left + right) / 2;
  for (const side of ['left', 'right'] as const) {
    const [x, opening] = [options[side], openings[side]];
    const upper: Point[] = closed
      ? [
          [middle, top],
          [x, top],
        ]
      : [[x, top]];
    const lower: Point[] = [
      [x, bottom],
      [middle, bottom],
    ];
    if (!opening) canvas.line([...upper, ...lower], 'wall');
    else {
      // Each wall turns a little way into the pipe, which makes the corner there sharp.
      const lip = (y: number): Point[] => [
        [x, y],
        [x + (side === 'left' ? -1 : 1), y],
      ];
      canvas.line([...upper, ...lip(opening.y - opening.bore / 2)], 'wall');
      canvas.line([...lip(opening.y + opening.bore / 2).reverse(), ...lower], 'wall');
    }
  }
}

/** A pipe seen end on, with a hole for a tube that leaves at `angle`. Returns the point where that tube starts. */
export function drawPipeEnd(
  canvas: Canvas,
  centre: Point,
  { radius, angle, bore, fill }: { radius: number; angle: number; bore: number; fill: Fill },
): Point {
  const half = Math.asin(bore / 2 / radius);
  const wall = arc(centre, radius, angle + half, angle + 2 * Math.PI - half);
  canvas.fill(wall, fill);
  canvas.line(wall, 'wall');
  return movePoint(centre, directionAt(angle), radius * Math.cos(half) - 0.4);
}

/** A fixed surface, hatched on the traveller's right: underneath, going from left to right. */
export function drawGround(canvas: Canvas, from: Point, to: Point, depth = 6): void {
  const direction = directionBetween(from, to);
  canvas.fill([from, to, movePoint(to, direction, 0, -depth), movePoint(from, direction, 0, -depth)], 'section');
  canvas.line([from, to]);
}
