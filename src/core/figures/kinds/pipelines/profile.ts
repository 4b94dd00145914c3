// Where a line's stations and pipes fall on the page. Heads are always to scale.
import type { GradeLines, Reach, Station } from '../../../physics/grade-lines.js';
import { hydraulicDiameter } from '../../../physics/sections.js';
import { clampProportion } from '../../parts/index.js';

/** The width of each end: a tank, or the room for a jet. */
export const END = 54;
const WIDTH = 420;
/** How far under a surface, or under the lowest line, a pipe lies when its true level is not known. */
const COVER = 20;

export interface Run extends Reach {
  readonly left: number;
  readonly right: number;
  /** The y of its axis at each end. */
  readonly axis: readonly [number, number];
  readonly bore: number;
}

export interface Profile {
  readonly runs: readonly Run[];
  readonly width: number;
  readonly lengthsToScale: boolean;
  /** The least and the greatest head drawn. */
  readonly range: readonly [number, number];
  /** The y of a head; the greatest is at 0. */
  readonly y: (head: number) => number;
}

interface Room {
  /** Of the scale of heads. */
  readonly height: number;
  /** The least that a pipe may measure, so as to have two columns of ordinates under it. */
  readonly shortest: number;
}

export const listStations = ({ start, reaches, finish }: GradeLines): Station[] => [
  start,
  ...reaches.flatMap(({ inlet, outlet }) => [inlet, outlet]),
  finish,
];

/** In proportion to the lengths, but for pipes that would come out too short. */
function shared(lengths: readonly number[], shortest: number): number[] {
  const short = new Set<number>();
  for (;;) {
    const rest = lengths.reduce((sum, length, at) => sum + (short.has(at) ? 0 : length), 0);
    const room = WIDTH - shortest * short.size;
    const widths = lengths.map((length, at) => (short.has(at) ? shortest : room * clampProportion(length, rest)));
    const squeezed = widths.findIndex((width) => width < shortest);
    if (squeezed < 0) return widths;
    short.add(squeezed);
  }
}

/**
 * @param joints The levels at which the pipes meet. With them, a pipe leaves a tank just under its surface.
 * Without them the pipes run straight between the ends whose levels are known, or level below everything.
 */
export function layOutProfile(
  lines: GradeLines,
  joints: readonly number[] | undefined,
  { height, shortest }: Room,
): Profile {
  const { start, reaches, finish } = lines;
  const heads = listStations(lines).flatMap(({ energy, hydraulic }) => [energy, hydraulic]);
  const levels = [...heads, start.z, finish.z, ...(joints ?? [])];
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const y = (head: number): number => height * clampProportion(high - head, high - low);

  const lengths = reaches.map(({ inlet, outlet }) => outlet.distance - inlet.distance);
  const widths = shared(lengths, shortest);
  const width = widths.reduce((sum, each) => sum + each, 0);
  const [inlet, outlet] = [start, finish].map((end) =>
    end.section ? y(end.z) : joints ? y(end.z) + COVER : undefined,
  );
  const [first, last] = [inlet ?? outlet ?? height + COVER, outlet ?? inlet ?? height + COVER];
  const axisAt = (joint: number, x: number): number => {
    const level = joints?.[joint - 1];
    return level === undefined ? first + ((last - first) * x) / width : y(level);
  };

  const largest = Math.max(...reaches.map(({ section }) => hydraulicDiameter(section)));
  const widest = reaches.every(({ section }) => hydraulicDiameter(section) === largest) ? 8 : 13;
  let right = 0;
  const runs = reaches.map((reach, at): Run => {
    const left = right;
    right += widths[at] as number;
    const bore = widest * clampProportion(hydraulicDiameter(reach.section), largest, [0.35, 1]);
    return { ...reach, left, right, bore, axis: [axisAt(at, left), axisAt(at + 1, right)] };
  });
  const lengthsToScale = lengths.every(
    (length, at) => Math.abs((widths[at] as number) - width * clampProportion(length, finish.distance)) < 1,
  );
  return { runs, width, lengthsToScale, range: [low, high], y };
}
