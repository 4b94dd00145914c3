import type { Canvas } from './canvas.js';
import { type Box, directionAt, directionBetween, movePoint, type Point } from './geometry.js';
import type { Fill } from './inks.js';
import { makeArc, makeRectangle } from './route.js';

/** Draws the inverted triangle, with ripples under it, that shows a surface to be open to the air. */
export function drawFreeSurfaceSymbol(canvas: Canvas, [x, y]: Point): void {
  const level = (depth: number, half: number): Point[] => [
    [x - half, y + depth],
    [x + half, y + depth],
  ];
  canvas.drawShape([[x, y - 0.5], ...level(-8, 4.5)], 'white', 'fine');
  canvas.drawLine(level(3, 6), 'fine');
  canvas.drawLine(level(6, 3), 'fine');
}

interface Tank extends Box {
  /** The y of the liquid's surface. */
  readonly surface: number;
  /** The openings where pipes join, at most one in each side. */
  readonly openings?: Partial<Record<'left' | 'right', { readonly y: number; readonly bore: number }>>;
  /** The x of the free-surface symbol. The default is the middle of the tank. */
  readonly symbolX?: number;
  /** Whether the tank has a lid. The surface is then not at atmospheric pressure, and has no free-surface symbol. */
  readonly closed?: boolean;
  readonly fill?: Fill;
}

export function drawTank(canvas: Canvas, options: Tank): void {
  const { left, top, right, bottom, surface, openings = {}, symbolX, closed, fill = 'light' } = options;
  canvas.fill(makeRectangle({ left, top: surface, right, bottom }), fill);
  canvas.drawSegment([left, surface], [right, surface]);
  if (!closed) drawFreeSurfaceSymbol(canvas, [symbolX ?? (left + right) / 2, surface]);

  const middle = (left + right) / 2;
  for (const side of ['left', 'right'] as const) {
    const x = options[side];
    const opening = openings[side];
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
    if (!opening) canvas.drawLine([...upper, ...lower], 'wall');
    else {
      // Each wall turns a little way into the pipe, which makes the corner there sharp.
      const lip = (y: number): Point[] => [
        [x, y],
        [x + (side === 'left' ? -1 : 1), y],
      ];
      canvas.drawLine([...upper, ...lip(opening.y - opening.bore / 2)], 'wall');
      canvas.drawLine([...lip(opening.y + opening.bore / 2).reverse(), ...lower], 'wall');
    }
  }
}

/**
 * Draws a pipe seen end on, with a hole for a tube that leaves at `angle`. Returns the point where that tube starts.
 */
export function drawPipeEnd(
  canvas: Canvas,
  centre: Point,
  { radius, angle, bore, fill }: { radius: number; angle: number; bore: number; fill: Fill },
): Point {
  const half = Math.asin(bore / 2 / radius);
  const wall = makeArc(centre, radius, angle + half, angle + 2 * Math.PI - half);
  canvas.fill(wall, fill);
  canvas.drawLine(wall, 'wall');
  return movePoint(centre, directionAt(angle), radius * Math.cos(half) - 0.4);
}

/**
 * Draws a fixed surface, hatched on the right of the direction of travel (underneath, if it runs from left to right).
 */
export function drawGround(canvas: Canvas, from: Point, to: Point, depth = 6): void {
  const direction = directionBetween(from, to);
  canvas.fill([from, to, movePoint(to, direction, 0, -depth), movePoint(from, direction, 0, -depth)], 'section');
  canvas.drawLine([from, to]);
}
