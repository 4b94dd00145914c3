// Lays out a drawing that has axes. Its two coordinates have scales of their own.
import { InputError } from '../../common/errors.js';
import type { Axes, Axis } from '../../figures/drawing/axes.js';
import { type Point, pairNeighbours, pointBetween } from '../../figures/parts/geometry.js';
import type { Lettering } from '../../figures/parts/lettering.js';
import { chooseTickStep } from '../../figures/parts/scale.js';
import type { CompiledAxis, Drawing } from '../../problem/drawing/compile.js';
import { type Frame, findDrawingScale } from '../../problem/drawing/formula.js';
import type { Caption } from '../../problem/drawing/labels.js';
import type { Scope } from '../../problem/formulas/compile.js';
import { dropBinaryNoise, findLastPlace, printNumber, printToPower } from '../../quantities/numbers.js';
import { fromSI, toSI } from '../../quantities/quantity.js';
import { PIXELS_PER_EM, PIXELS_PER_MM, type Projection } from './fit.js';
import { listShapes, type Shape, startFrame } from './shapes.js';

const MOST_TICKS = 20;

/** Returns the numbers along an axis, in its unit. They start at or before `from`, and end at or after `to`. */
function listTicks(
  from: number,
  to: number,
  { step: wanted, log }: CompiledAxis,
  length: number,
): { value: number; text: string }[] {
  const listWhole = (first: number, last: number): number[] => {
    const start = Math.floor(dropBinaryNoise(first));
    return Array.from(
      { length: Math.min(2 * MOST_TICKS, Math.ceil(dropBinaryNoise(last)) - start) + 1 },
      (_, index) => start + index,
    );
  };
  if (log)
    return listWhole(Math.log10(from), Math.log10(to)).map((power) => ({
      value: 10 ** power,
      text: printNumber(10 ** power, 1).replace(/^1 × /, ''),
    }));
  const step =
    wanted && (to - from) / wanted <= MOST_TICKS
      ? wanted
      : dropBinaryNoise(chooseTickStep((to - from) / Math.max(3, length / 34)));
  return listWhole(from / step, to / step).map((count) => {
    const value = dropBinaryNoise(count * step);
    return { value, text: value === 0 ? '0' : printToPower(value, Math.min(0, findLastPlace(step))) };
  });
}

function layOutAxis(
  axis: CompiledAxis,
  frame: Frame,
  length: number,
  label: Lettering,
): { axis: Axis; project: (value: number) => number } {
  const { unit, log } = axis;
  let ends = [axis.from.run(frame), axis.to.run(frame)] as [number, number];
  const warp = (value: number): number => (log ? Math.log10(value) : value);
  if (!Number.isFinite(warp(ends[0]) + warp(ends[1])) || !(ends[1] > ends[0]))
    throw new InputError(
      'With these numbers, an axis of the figure has no length.',
      'Make "to" larger than "from", which must be above 0 on a log scale.',
    );
  const scale = unit ? findDrawingScale(unit) : 1;
  const ticks = unit
    ? listTicks(fromSI(ends[0] / scale, unit), fromSI(ends[1] / scale, unit), axis, length).map(({ value, text }) => ({
        text,
        value: toSI({ value, unit }) * scale,
      }))
    : [];
  ends = [ticks[0]?.value ?? ends[0], ticks.at(-1)?.value ?? ends[1]];
  const start = warp(ends[0]);
  const span = warp(ends[1]) - start;
  const project = (value: number): number => (length * (warp(value) - start)) / span;
  return { project, axis: { length, label, ticks: ticks.map(({ value, text }) => ({ text, place: project(value) })) } };
}

export function layOutGraph(
  drawing: Drawing,
  { x, y, grid }: NonNullable<Drawing['axes']>,
  values: Scope,
  setCaption: (caption: Caption) => Lettering,
): { shapes: Shape[]; projection: Projection; axes: Axes } {
  const first = startFrame(drawing, values, 0);
  const across = layOutAxis(x, first, drawing.width * PIXELS_PER_MM, setCaption(x.caption));
  const up = layOutAxis(y, first, drawing.height * PIXELS_PER_MM, setCaption(y.caption));
  const scale = across.axis.length / (x.to.run(first) - x.from.run(first));
  return {
    shapes: listShapes(drawing, startFrame(drawing, values, PIXELS_PER_EM / scale)),
    projection: { x: across.project, y: (value) => -up.project(value), scale },
    axes: { x: across.axis, y: up.axis, grid },
  };
}

/** Returns the runs of a plot that have a value, and lie between the foot and the top of the graph if there is one. */
export function clipPlot(points: readonly Point[], axes?: Axes): Point[][] {
  const top = axes ? -axes.y.length : Number.NEGATIVE_INFINITY;
  const foot = axes ? 0 : Number.POSITIVE_INFINITY;
  const runs: Point[][] = [];
  for (const [a, b] of pairNeighbours(points)) {
    if (!Number.isFinite(a[0] + a[1] + b[0] + b[1]) || Math.max(a[1], b[1]) < top || Math.min(a[1], b[1]) > foot)
      continue;
    const cut = (end: Point): Point => {
      const level = Math.min(foot, Math.max(top, end[1]));
      return level === end[1] ? end : pointBetween(a, b, (level - a[1]) / (b[1] - a[1]));
    };
    if (runs.at(-1)?.at(-1) === a) runs.at(-1)?.push(cut(b));
    else runs.push([cut(a), cut(b)]);
  }
  return runs;
}
