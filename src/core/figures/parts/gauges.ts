import type { Canvas } from './canvas.js';
import { directionAt, movePoint, type Point } from './geometry.js';
import type { Fill } from './inks.js';
import { drawPointMark } from './marks.js';
import { drawLiquidColumn, drawTube } from './pipes.js';
import { type Corner, circle, type Route } from './route.js';

/** The bore at which gauge tubes are drawn. */
export const GAUGE_BORE = 9;

interface Limb {
  /** The centre line from where the tube starts to the top of the upright limb, or that top alone. */
  readonly from: readonly [...Corner[], Corner];
  /** The y of the gauge liquid's surface. */
  readonly surface: number;
  /** The fluid between the start of the tube and that surface; `white` for air. */
  readonly fill: Fill;
}

/**
 * A U-tube whose bend has its centre line at y = `bend`; with the bend above the surfaces, an inverted one.
 * Leave 24 pixels between the bend and the nearer surface. Returns the two surfaces, on the tube's centre line.
 */
export function drawUTube(
  canvas: Canvas,
  { left, right, bend, fill = 'dark' }: { left: Limb; right: Limb; bend: number; fill?: Fill },
): { left: Point; right: Point } {
  const surfaceOf = ({ from, surface }: Limb): Point => [(from.at(-1) as Corner)[0], surface];
  const [a, b] = [surfaceOf(left), surfaceOf(right)];
  const radius = Math.min(16, Math.abs(b[0] - a[0]) / 2);
  const bottom: Route = [
    [a[0], bend, radius],
    [b[0], bend, radius],
  ];
  drawLiquidColumn(canvas, [...left.from, a], GAUGE_BORE, left.fill);
  drawLiquidColumn(canvas, [...right.from, b], GAUGE_BORE, right.fill);
  drawLiquidColumn(canvas, [a, ...bottom, b], GAUGE_BORE, fill);
  drawTube(canvas, [...left.from, ...bottom, ...right.from.toReversed()], GAUGE_BORE);
  for (const [x, y] of [a, b]) canvas.rule([x - GAUGE_BORE / 2, y], [x + GAUGE_BORE / 2, y]);
  return { left: a, right: b };
}

/** A pressure gauge on a stem from a wall. Its needle means nothing. Returns the far side of the dial, for a label. */
export function drawDialGauge(canvas: Canvas, wall: Point, direction: Point, stem = 12): Point {
  const radius = 11;
  const centre = movePoint(wall, direction, stem + radius);
  canvas.line([wall, movePoint(wall, direction, stem)], 'wall');
  canvas.shape(circle(centre, radius), 'white', 'wall');
  for (let tick = -1; tick <= 5; tick++) {
    const outwards = directionAt((tick * Math.PI) / 4);
    canvas.line([movePoint(centre, outwards, radius - 3.5), movePoint(centre, outwards, radius)], 'fine');
  }
  const needle = directionAt(1.15);
  canvas.line([movePoint(centre, needle, -3.5), movePoint(centre, needle, radius - 3)]);
  drawPointMark(canvas, centre);
  return movePoint(centre, direction, radius + 1);
}
