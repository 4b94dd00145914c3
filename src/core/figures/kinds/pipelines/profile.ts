// This module works out where a line's stations and pipes fall on the page. Heads are always to scale.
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
  /** Returns the y of a head. The greatest head is at y = 0. */
  readonly y: (head: number) => number;
}

interface Room {
  /** The height of the scale of heads. */
  readonly height: number;
  /** The shortest length at which a pipe may be drawn and still have two columns of ordinates under it. */
  readonly shortest: number;
}

export const listStations = ({ start, reaches, finish }: GradeLines): Station[] => [
  start,
  ...reaches.flatMap(({ inlet, outlet }) => [inlet, outlet]),
  finish,
];

/** Shares the width among the pipes in proportion to their lengths, but gives no pipe less than `shortest`. */
function shareWidth(lengths: readonly number[], shortest: number): number[] {
  const short = new Set<number>();
  for (;;) {
    const rest = lengths.reduce((sum, length, index) => sum + (short.has(index) ? 0 : length), 0);
    const room = WIDTH - shortest * short.size;
    const widths = lengths.map((length, index) => (short.has(index) ? shortest : room * clampProportion(length, rest)));
    const tooShortIndex = widths.findIndex((width) => width < shortest);
    if (tooShortIndex < 0) return widths;
    short.add(tooShortIndex);
  }
}

/**
 * Places the pipes and the scale of heads on the page.
 *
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
  const low = Math.min(...levels);
  const high = Math.max(...levels);
  const y = (head: number): number => height * clampProportion(high - head, high - low);

  const lengths = reaches.map(({ inlet, outlet }) => outlet.distance - inlet.distance);
  const widths = shareWidth(lengths, shortest);
  const width = widths.reduce((sum, each) => sum + each, 0);
  const [inlet, outlet] = [start, finish].map((end) => {
    if (end.section) return y(end.z);
    return joints ? y(end.z) + COVER : undefined;
  });
  const first = inlet ?? outlet ?? height + COVER;
  const last = outlet ?? inlet ?? height + COVER;
  const locateAxis = (joint: number, x: number): number => {
    const level = joints?.[joint - 1];
    return level === undefined ? first + ((last - first) * x) / width : y(level);
  };

  const largest = Math.max(...reaches.map(({ section }) => hydraulicDiameter(section)));
  const widest = reaches.every(({ section }) => hydraulicDiameter(section) === largest) ? 8 : 13;
  let right = 0;
  const runs = reaches.map((reach, index): Run => {
    const left = right;
    right += widths[index] as number;
    const bore = widest * clampProportion(hydraulicDiameter(reach.section), largest, [0.35, 1]);
    return { ...reach, left, right, bore, axis: [locateAxis(index, left), locateAxis(index + 1, right)] };
  });
  const lengthsToScale = lengths.every(
    (length, index) => Math.abs((widths[index] as number) - width * clampProportion(length, finish.distance)) < 1,
  );
  return { runs, width, lengthsToScale, range: [low, high], y };
}
