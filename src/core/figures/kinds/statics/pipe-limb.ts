// Every manometer has a pipe seen end on, and a limb that leads from it.
import type { Measure } from '../../figure.js';
import {
  type Canvas,
  compressToPixels,
  drawDot,
  drawLeader,
  drawPipeEnd,
  type Fill,
  GAUGE_BORE,
  makeCircle,
  type Point,
  phraseMeasure,
} from '../../parts/index.js';

const RADIUS = 16;
/** The distance from a limb out to the centre of its pipe. */
const REACH = 42;
/** The shortest leg that is drawn. It lets an extension line pass the pipe. */
export const LEAST_LEG = RADIUS + 8;
/** The distance from a limb out to a dimension line that clears its pipe. */
export const OUTSIDE = REACH + RADIUS + 14;
export const WALL = GAUGE_BORE / 2;
/** The distance from the nearer gauge surface to the bend. */
export const BEND = 30;

export type Liquid = [name: string, sg: Measure | undefined];

interface PipeLimb {
  readonly name: string;
  /** The point where the tube turns from the pipe into the upright limb. */
  readonly elbow: Point;
  /** This is −1 for a pipe to the left of its limb, and 1 for a pipe to the right. */
  readonly out: -1 | 1;
  /** This is −1 for a limb that rises from its pipe. The labels then go underneath. */
  readonly down: -1 | 1;
  readonly fill: Fill;
  readonly liquid: Liquid;
}

/** Draws and names the pipe. Returns its centre, and the start of the limb as `drawUTube` takes it. */
export function drawPipeLimb(canvas: Canvas, { name, elbow: [x, y], out, down, fill, liquid }: PipeLimb) {
  const centre: Point = [x + out * REACH, y];
  const mouth = drawPipeEnd(canvas, centre, { radius: RADIUS, angle: out < 0 ? 0 : Math.PI, bore: GAUGE_BORE, fill });
  drawDot(canvas, centre);
  canvas.label(name, [[centre[0], y - down * RADIUS], down > 0 ? 'above' : 'below']);
  drawLeader(canvas, liquid, [centre[0] + out * 8, y - down * 6], [centre[0] + out * 28, y - down * 22]);
  return { centre, from: [mouth, [x, y, 11]] as const, fill };
}

/** Puts a letter beside a gauge surface, outside the U-tube if there is room. `out` is −1 for the left limb. */
export function letterSurface(canvas: Canvas, letter: string, [x, y]: Point, out: -1 | 1): void {
  const listSpots = (way: number) => {
    const side = way < 0 ? 'left' : 'right';
    const wall: Point = [x + way * WALL, y];
    return [
      [wall, `below-${side}`],
      [wall, `above-${side}`],
    ] as const;
  };
  canvas.label(letter, ...listSpots(out), ...listSpots(-out));
}

/**
 * Draws a dashed level from the gauge surface that is nearer the bend to the other limb, and marks the point Z there.
 * The pressures at its two ends are equal, which is where a solution starts. A white dot shows on mercury.
 */
export function drawBalanceLevel(canvas: Canvas, [from, y]: Point, to: number, dot: Fill = 'white'): void {
  const way = Math.sign(to - from);
  canvas.drawSegment([from + way * WALL, y], [to - way * WALL, y], 'dashed');
  canvas.fill(makeCircle([to, y], 2.2), dot);
  canvas.label('Z', [[to + way * WALL, y], way < 0 ? 'left' : 'right']);
}

/** Returns the height in pixels of a manometer's tallest column. */
export const scaleColumnHeight = (tallest: number): number => compressToPixels(tallest, [0.1, 2], [100, 130]);

export const describeLiquid = ([name, sg]: Liquid): string => name + phraseMeasure(' (specific gravity ', sg, ')');

/** Returns words such as `a height h = 40 mm above`, or just `above` if the height has no label. */
export const describeOffset = (height: Measure, way: 'above' | 'below'): string =>
  phraseMeasure('a height ', height, ' ') + way;
