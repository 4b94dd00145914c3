// The functions that a drawing's formulas may use. In a drawing y grows upwards, and angles are in degrees.
import type { Point } from '../../figures/parts/geometry.js';
import { type Corner, makeArc, type Route } from '../../figures/parts/route.js';
import { clamp, compressToPixels } from '../../figures/parts/scale.js';

export interface Types {
  number: number;
  point: Point;
  path: Route;
  condition: boolean;
}
export type Type = keyof Types;
export type Value = Types[Type];

export interface DrawingFunction {
  readonly usage: string;
  readonly summary: string;
  /** A `shape` is a point or a path, and `any` is a number too. */
  readonly takes: readonly (Type | 'shape' | 'any')[];
  /** How many arguments may be left out at the end, or `more` if the last may be repeated. */
  readonly spare?: number | 'more';
  /** With `same`, the result has the type of the first argument that is a `shape` or `any`. */
  readonly gives: Type | 'same';
  readonly run: (...values: never[]) => Value;
}

const RADIANS = Math.PI / 180;
const CURVE_STEPS = 48;

export const isPath = (shape: Point | Route): shape is Route => typeof shape[0] !== 'number';

/** Moves a point, or every corner of a path. */
export function moveShape(shape: Point | Route, move: (point: Point) => Point, scale = 1): Point | Route {
  if (!isPath(shape)) return move(shape);
  return shape.map(([x, y, radius]): Corner => (radius ? [...move([x, y]), radius * Math.abs(scale)] : move([x, y])));
}

/** Returns the points of a curve at equal steps of its parameter, from 0 to 1. */
export function sampleCurve(findPoint: (share: number) => Point): Point[] {
  return Array.from({ length: CURVE_STEPS + 1 }, (_, index) => findPoint(index / CURVE_STEPS));
}

const polar = (length: number, angle: number): Point => [
  length * Math.cos(angle * RADIANS),
  length * Math.sin(angle * RADIANS),
];
const between = (a: Point, b: Point, share = 0.5): Point => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];
const measure = (a: Point, b: Point): number => Math.hypot(b[0] - a[0], b[1] - a[1]);

function along(a: Point, b: Point, ahead: number, aside = 0): Point {
  const length = measure(a, b) || 1;
  const x = (b[0] - a[0]) / length;
  const y = (b[1] - a[1]) / length;
  return [a[0] + x * ahead - y * aside, a[1] + y * ahead + x * aside];
}

function arc([x, y]: Point, radius: number, from: number, to: number): Route {
  const end = from + clamp(to - from, -360, 360);
  return moveShape(makeArc([x, -y], Math.abs(radius), from * RADIANS, end * RADIANS), ([across, down]) => [
    across,
    -down,
  ]) as Route;
}

function turn(shape: Point | Route, angle: number, [x0, y0]: Point = [0, 0]): Point | Route {
  const [cos, sin] = polar(1, angle);
  return moveShape(shape, ([x, y]) => [x0 + (x - x0) * cos - (y - y0) * sin, y0 + (x - x0) * sin + (y - y0) * cos]);
}

/** Returns the Catmull-Rom spline through the points. */
function smooth(...points: Point[]): Point[] {
  const getPoint = (index: number): Point => points[clamp(index, 0, points.length - 1)] as Point;
  const steps = 10 * (points.length - 1);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const index = Math.floor(step / 10);
    const t = (step % 10) / 10;
    const weights = [-t * (1 - t) ** 2, 2 - 5 * t ** 2 + 3 * t ** 3, t * (1 + 4 * t - 3 * t ** 2), -(t ** 2) * (1 - t)];
    const blend = (axis: 0 | 1): number =>
      weights.reduce((sum, weight, at) => sum + weight * getPoint(index + at - 1)[axis], 0) / 2;
    return [blend(0), blend(1)];
  });
}

/** Returns a section with the thickness of the NACA four-digit series, on a parabolic camber line. */
function aerofoil(nose: Point, tail: Point, thickness = 0.12, camber = 0.03): Point[] {
  const chord = measure(nose, tail);
  return sampleCurve((share) => {
    const x = (1 + Math.cos(2 * Math.PI * share)) / 2;
    const half =
      5 * thickness * (0.2969 * Math.sqrt(x) - 0.126 * x - 0.3516 * x ** 2 + 0.2843 * x ** 3 - 0.1036 * x ** 4);
    return along(nose, tail, x * chord, chord * (4 * camber * x * (1 - x) + (share < 0.5 ? half : -half)));
  });
}

type Signature = Pick<DrawingFunction, 'takes' | 'gives' | 'spare'>;
const define = (
  usage: string,
  summary: string,
  signature: Signature,
  run: DrawingFunction['run'],
): [string, DrawingFunction] => [usage.slice(0, usage.indexOf('(')), { usage, summary, ...signature, run }];
const defineArithmetic = (name: string, run: (x: number) => number) =>
  define(`${name}(x)`, '', { takes: ['number'], gives: 'number' }, run);

/** The functions with no summary are those that steps have too. */
export const DRAWING_FUNCTIONS: ReadonlyMap<string, DrawingFunction> = new Map([
  define(
    'clamp(x, least, most)',
    'The number x, kept between two limits.',
    { takes: ['number', 'number', 'number'], gives: 'number' },
    clamp,
  ),
  define(
    'squeeze(x, low, high, short, long)',
    'A length that grows from `short` to `long` as x goes from `low` to `high`, for a size that cannot be drawn to scale.',
    { takes: ['number', 'number', 'number', 'number', 'number'], gives: 'number' },
    (x: number, low: number, high: number, short: number, long: number) =>
      compressToPixels(x, [low, high], [short, long]),
  ),
  define(
    'if(condition, a, b)',
    'The value a if the condition holds, and b if not.',
    { takes: ['condition', 'any', 'any'], gives: 'same' },
    (holds: boolean, a: Value, b: Value) => (holds ? a : b),
  ),
  define(
    'polar(length, angle)',
    'The step of this length at this angle, to add to a point.',
    { takes: ['number', 'number'], gives: 'point' },
    polar,
  ),
  define(
    'mid(A, B, share?)',
    'The point half way from A to B, or this share of the way.',
    { takes: ['point', 'point', 'number'], spare: 1, gives: 'point' },
    between,
  ),
  define(
    'along(A, B, length, aside?)',
    'The point at this distance from A towards B, and `aside` to the left.',
    { takes: ['point', 'point', 'number', 'number'], spare: 1, gives: 'point' },
    along,
  ),
  define(
    'atHeight(A, B, y)',
    'The point at the height y on the line through A and B.',
    { takes: ['point', 'point', 'number'], gives: 'point' },
    (a: Point, b: Point, y: number) => between(a, b, (y - a[1]) / (b[1] - a[1])),
  ),
  define('distance(A, B)', 'The distance between two points.', { takes: ['point', 'point'], gives: 'number' }, measure),
  define(
    'heading(A, B)',
    'The angle of the line from A to B.',
    { takes: ['point', 'point'], gives: 'number' },
    (a: Point, b: Point) => Math.atan2(b[1] - a[1], b[0] - a[0]) / RADIANS,
  ),
  define(
    'box(A, B)',
    'The rectangle with these opposite corners.',
    { takes: ['point', 'point'], gives: 'path' },
    (a: Point, b: Point): Route => [a, [b[0], a[1]], b, [a[0], b[1]], a],
  ),
  define(
    'circle(C, radius)',
    'The circle with centre C.',
    { takes: ['point', 'number'], gives: 'path' },
    (centre: Point, radius: number) => arc(centre, radius, 0, 360),
  ),
  define(
    'arc(C, radius, from, to)',
    'The part of that circle between two angles. It runs clockwise if `to` is the smaller.',
    { takes: ['point', 'number', 'number', 'number'], gives: 'path' },
    arc,
  ),
  define(
    'ellipse(C, a, b, from?, to?)',
    'The ellipse with half-width a and half-height b, or a part of it.',
    { takes: ['point', 'number', 'number', 'number', 'number'], spare: 2, gives: 'path' },
    ([x, y]: Point, a: number, b: number, from = 0, to = 360) =>
      sampleCurve((share) => {
        const [cos, sin] = polar(1, from + (to - from) * share);
        return [x + a * cos, y + b * sin];
      }),
  ),
  define(
    'curve(t, from, to, point)',
    'The path of a point that is a formula of t, as in `curve(x, 0, 3, (x, -x^2))`.',
    { takes: ['number', 'number', 'number', 'point'], gives: 'path' },
    sampleCurve,
  ),
  define(
    'smooth(A, B, C, ...)',
    'A smooth curve through the points.',
    { takes: ['point', 'point', 'point'], spare: 'more', gives: 'path' },
    smooth,
  ),
  define(
    'aerofoil(nose, tail, thickness?, camber?)',
    'The section of a wing. The last two are shares of the chord.',
    { takes: ['point', 'point', 'number', 'number'], spare: 2, gives: 'path' },
    aerofoil,
  ),
  define(
    'path(A, B, ...)',
    'Points and paths joined into one, to name under `let`.',
    { takes: ['shape'], spare: 'more', gives: 'path' },
    (...shapes: (Point | Route)[]) => shapes.flatMap((shape): Route => (isPath(shape) ? shape : [shape])),
  ),
  define('reverse(path)', 'The path from its other end.', { takes: ['path'], gives: 'path' }, (route: Route) =>
    route.toReversed(),
  ),
  define(
    'turn(shape, angle, about?)',
    'A point or a path, turned anticlockwise about a point or the origin.',
    { takes: ['shape', 'number', 'point'], spare: 1, gives: 'same' },
    turn,
  ),
  define(
    'mirror(shape, x?)',
    'Its image in the vertical at x, or at 0.',
    { takes: ['shape', 'number'], spare: 1, gives: 'same' },
    (shape: Point | Route, axis = 0) => moveShape(shape, ([x, y]) => [2 * axis - x, y]),
  ),
  define(
    'flip(shape, y?)',
    'Its image in the level line at y, or at 0.',
    { takes: ['shape', 'number'], spare: 1, gives: 'same' },
    (shape: Point | Route, axis = 0) => moveShape(shape, ([x, y]) => [x, 2 * axis - y]),
  ),
  define('point(x, y)', '', { takes: ['number', 'number'], gives: 'point' }, (x: number, y: number): Point => [x, y]),
  define('min(a, b, ...)', '', { takes: ['number', 'number'], spare: 'more', gives: 'number' }, Math.min),
  define('max(a, b, ...)', '', { takes: ['number', 'number'], spare: 'more', gives: 'number' }, Math.max),
  // A root that should be of zero may be of a hair less, at the end of a curve.
  defineArithmetic('sqrt', (x) => Math.sqrt(x > -1e-9 ? Math.max(0, x) : x)),
  ...Object.entries({ abs: Math.abs, sign: Math.sign, exp: Math.exp, ln: Math.log, log10: Math.log10 }).map(
    ([name, run]) => defineArithmetic(name, run),
  ),
  ...(['sin', 'cos', 'tan'] as const).map((name) => defineArithmetic(name, (angle) => Math[name](angle * RADIANS))),
  ...(['asin', 'acos', 'atan'] as const).map((name) => defineArithmetic(name, (x) => Math[name](x) / RADIANS)),
]);
