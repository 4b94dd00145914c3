// An outline is a path of lines and arcs in a vertical plane, with x to the right and y upwards. With a width, or when
// it is revolved about the y axis, it stands for a surface: a gate, a hull, a tank or a channel.
import { GAUSS_RULE } from './numerics/quadrature.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A place on a piece, with the rates at which x and y change along the piece, and the surface's width there. */
export interface Station extends Point {
  readonly dx: number;
  readonly dy: number;
  readonly width: number;
}

/** A smooth part of an outline, as t goes from 0 to 1. It turns through 45° at most. */
export type Piece = (t: number) => Station;

export interface Outline {
  readonly pieces: readonly Piece[];
  /** The width at right angles to the plane. It is undefined if it varies, or if the outline is revolved. */
  readonly width?: number;
  readonly isRevolved: boolean;
}

/** Angles are anticlockwise, and those of directions start from +x. A move's width is that at its far end. */
export type Move =
  | { readonly kind: 'point'; readonly x: number; readonly y: number; readonly width?: number }
  | { readonly kind: 'straight'; readonly length: number; readonly angle: number; readonly width?: number }
  /** Swings about the centre (x, y). */
  | { readonly kind: 'arc'; readonly x: number; readonly y: number; readonly angle: number }
  /** Crosses a flat, round plate along its diameter. */
  | { readonly kind: 'disc'; readonly length: number; readonly angle: number };

const LARGEST_TURN = Math.PI / 4;

/** Returns the outline that the moves trace, or undefined if they trace none. It starts at the origin or at a first point. */
export function traceOutline(moves: readonly Move[], width: number): Outline | undefined {
  const pieces: Piece[] = [];
  let pen = { x: 0, y: 0, width };
  for (const [index, move] of moves.entries()) {
    if (move.kind === 'arc') {
      if (!(Math.abs(move.angle) <= 2 * Math.PI + 1e-9)) return undefined;
      pieces.push(...traceArc(pen, move, move.angle, pen.width));
      pen = pieces.at(-1)?.(1) ?? pen;
      continue;
    }
    const { x, y } = move.kind === 'point' ? move : advance(pen, move.length, move.angle);
    const next = { x, y, width: (move.kind === 'disc' ? undefined : move.width) ?? width };
    if (!Number.isFinite(x + y + next.width)) return undefined;
    if (move.kind === 'disc') pieces.push(...traceDisc(pen, next));
    else if (index > 0 || move.kind === 'straight') pieces.push(traceLine(pen, next));
    pen = next;
  }
  const varies = moves.some((move) => move.kind === 'disc' || ('width' in move && (move.width ?? width) !== width));
  return pieces.length === 0 ? undefined : { pieces, width: varies ? undefined : width, isRevolved: false };
}

/** Returns the surface that an outline sweeps out about the y axis, or undefined if the outline crosses that axis. */
export function revolveOutline({ pieces }: Outline): Outline | undefined {
  const radii = pieces.flatMap((piece) => [piece(0).x, piece(1).x]);
  if (Math.min(...radii) < -1e-9 * Math.max(...radii)) return undefined;
  return { pieces: pieces.map(revolvePiece), isRevolved: true };
}

export function findEnds({ pieces }: Outline): [Station, Station] {
  return [(pieces[0] as Piece)(0), (pieces.at(-1) as Piece)(1)];
}

/** Joins an outline's end to its start: by a straight line, or by flat ends if it is revolved. */
export function closeOutline(outline: Outline): Outline {
  const [start, end] = findEnds(outline);
  const closures = outline.isRevolved
    ? [traceLine(end, { ...end, x: 0 }), traceLine({ ...start, x: 0 }, start)].map(revolvePiece)
    : [traceLine(end, start)];
  return { ...outline, pieces: [...outline.pieces, ...closures] };
}

/**
 * Returns the closed outline of a solid, turned to run anticlockwise so that the solid is on its left. Where the width
 * varies there is no such solid, since the outline does not tell the shape of its sides.
 */
export function encloseSolid(outline: Outline): Outline | undefined {
  if (!outline.isRevolved && !((outline.width ?? 0) > 0)) return undefined;
  const closed = closeOutline(outline);
  let area = 0;
  for (const piece of closed.pieces) {
    for (const { share, weight } of GAUSS_RULE) {
      const { x, dy } = piece(share);
      area += weight * x * dy;
    }
  }
  return area >= 0 ? closed : { ...closed, pieces: closed.pieces.map(reversePiece).reverse() };
}

function advance({ x, y }: Point, length: number, angle: number): Point {
  return { x: x + length * Math.cos(angle), y: y + length * Math.sin(angle) };
}

function traceLine(from: Point & { width: number }, to: Point & { width: number }): Piece {
  const { x, y, width } = from;
  const dx = to.x - x;
  const dy = to.y - y;
  const widening = to.width - width;
  return (t) => ({ x: x + t * dx, y: y + t * dy, dx, dy, width: width + t * widening });
}

function traceArc(from: Point, centre: Point, angle: number, width: number): Piece[] {
  const radius = Math.hypot(from.x - centre.x, from.y - centre.y);
  const start = Math.atan2(from.y - centre.y, from.x - centre.x);
  const count = Math.ceil(Math.abs(angle) / LARGEST_TURN);
  const turn = angle / count;
  return Array.from({ length: count }, (_, index) => (t) => {
    const across = radius * Math.cos(start + (index + t) * turn);
    const up = radius * Math.sin(start + (index + t) * turn);
    return { x: centre.x + across, y: centre.y + up, dx: -up * turn, dy: across * turn, width };
  });
}

/** The disc is crossed in equal steps of the angle round its rim, in which its width is smooth. */
function traceDisc(from: Point, to: Point): Piece[] {
  const across = to.x - from.x;
  const up = to.y - from.y;
  const diameter = Math.hypot(across, up);
  return [0, 1, 2, 3].map((index) => (t) => {
    const sine = Math.sin((index + t) * LARGEST_TURN);
    const share = (1 - Math.cos((index + t) * LARGEST_TURN)) / 2;
    const rate = (sine * LARGEST_TURN) / 2;
    return {
      x: from.x + share * across,
      y: from.y + share * up,
      dx: rate * across,
      dy: rate * up,
      width: diameter * sine,
    };
  });
}

function revolvePiece(piece: Piece): Piece {
  return (t) => {
    const { x, y, dx, dy } = piece(t);
    return { x, y, dx, dy, width: 2 * Math.PI * x };
  };
}

function reversePiece(piece: Piece): Piece {
  return (t) => {
    const { x, y, dx, dy, width } = piece(1 - t);
    return { x, y, dx: -dx, dy: -dy, width };
  };
}
