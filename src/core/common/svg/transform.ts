import { readLength } from './style.js';
import { getAttribute, type SvgElement } from './tree.js';

/** The six numbers of SVG's `matrix(a b c d e f)`. */
export type Matrix = readonly [number, number, number, number, number, number];
export type Point = readonly [x: number, y: number];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function multiplyMatrices([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

export function transformPoint([a, b, c, d, e, f]: Matrix, [x, y]: Point): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

export const makeTranslation = (x = 0, y = 0): Matrix => [1, 0, 0, 1, x, y];

function readNumbers(text = ''): number[] {
  return (text.match(/[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/gi) ?? []).map(Number);
}

function makeMatrix(name: string, numbers: readonly number[]): Matrix {
  const [first = 0, second, third = 0] = numbers;
  const angle = (first * Math.PI) / 180;
  if (name === 'matrix' && numbers.length === 6) return numbers as Matrix;
  if (name === 'translate') return makeTranslation(first, second);
  if (name === 'scale') return [first, 0, 0, second ?? first, 0, 0];
  if (name === 'skewX') return [1, 0, Math.tan(angle), 1, 0, 0];
  if (name === 'skewY') return [1, Math.tan(angle), 0, 1, 0, 0];
  if (name !== 'rotate') return IDENTITY;
  const turn: Matrix = [Math.cos(angle), Math.sin(angle), -Math.sin(angle), Math.cos(angle), second ?? 0, third];
  return multiplyMatrices(turn, makeTranslation(-(second ?? 0), -third));
}

export function readTransform(text = ''): Matrix {
  const matrices = text.split(')').map((call) => {
    const [name = '', numbers] = call.split('(');
    return makeMatrix(name.replace(/[\s,]/g, ''), readNumbers(numbers));
  });
  return matrices.reduce(multiplyMatrices, IDENTITY);
}

export interface Viewport {
  readonly width: number;
  readonly height: number;
  /** Takes the units of what is drawn in the viewport to those of its width and height. */
  readonly matrix: Matrix;
  /** The width and height of which a percentage inside it is a share. */
  readonly inner: Point;
}

/** Reads the viewport of an `<svg>` element. It has no bound in a direction for which the element states none. */
export function readViewport(svg: SvgElement): Viewport {
  const readSide = (name: string) => readLength(getAttribute(svg, name), undefined, Number.NaN);
  const [left = 0, top = 0, across, down] = readNumbers(getAttribute(svg, 'viewBox'));
  if (!across || !down) {
    const inner: Point = [readSide('width') ?? Infinity, readSide('height') ?? Infinity];
    return { width: inner[0], height: inner[1], matrix: IDENTITY, inner };
  }
  const width = readSide('width') ?? ((readSide('height') ?? down) * across) / down;
  const height = readSide('height') ?? (width * down) / across;
  const fit = getAttribute(svg, 'preserveAspectRatio') ?? '';
  const scale = (fit.includes('slice') ? Math.max : Math.min)(width / across, height / down);
  const [scaleX, scaleY] = fit.includes('none') ? [width / across, height / down] : [scale, scale];
  const readShare = (axis: string): number => (fit.includes(`${axis}Min`) ? 0 : fit.includes(`${axis}Max`) ? 1 : 0.5);
  const x = readShare('x') * (width - scaleX * across) - scaleX * left;
  const y = readShare('Y') * (height - scaleY * down) - scaleY * top;
  return { width, height, matrix: [scaleX, 0, 0, scaleY, x, y], inner: [across, down] };
}
