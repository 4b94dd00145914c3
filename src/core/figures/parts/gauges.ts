import { drawDot } from './annotations.js';
import type { Canvas } from './canvas.js';
import { directionAt, movePoint, type Point } from './geometry.js';
import type { Fill } from './inks.js';
import { drawLiquidColumn, drawTube } from './pipes.js';
import { type Corner, makeCircle, type Route } from './route.js';

/** The bore at which gauge tubes are drawn. */
export const GAUGE_BORE = 9;

interface Limb {
  /** The centre line from where the tube starts to the top of the upright limb, or that top alone. */
  readonly from: readonly [...Corner[], Corner];
  /** The y of the gauge liquid's surface. */
  readonly surface: number;
  /** The fluid between the start of the tube and that surface. Air is `white`. */
  readonly fill: Fill;
}

/**
 * Draws a U-tube whose bend has its centre line at y = `bend`. If the bend is above the surfaces, the tube is inverted.
 * Leave 24 pixels between the bend and the nearer surface. Returns the two surfaces, on the tube's centre line.
 */
export function drawUTube(
  canvas: Canvas,
  { left, right, bend, fill = 'dark' }: { left: Limb; right: Limb; bend: number; fill?: Fill },
): { left: Point; right: Point } {
  const locateSurface = ({ from, surface }: Limb): Point => [(from.at(-1) as Corner)[0], surface];
  const leftSurface = locateSurface(left);
  const rightSurface = locateSurface(right);
  const radius = Math.min(16, Math.abs(rightSurface[0] - leftSurface[0]) / 2);
  const bottom: Route = [
    [leftSurface[0], bend, radius],
    [rightSurface[0], bend, radius],
  ];
  drawLiquidColumn(canvas, [...left.from, leftSurface], GAUGE_BORE, left.fill);
  drawLiquidColumn(canvas, [...right.from, rightSurface], GAUGE_BORE, right.fill);
  drawLiquidColumn(canvas, [leftSurface, ...bottom, rightSurface], GAUGE_BORE, fill);
  drawTube(canvas, [...left.from, ...bottom, ...right.from.toReversed()], GAUGE_BORE);
  for (const [x, y] of [leftSurface, rightSurface])
    canvas.drawSegment([x - GAUGE_BORE / 2, y], [x + GAUGE_BORE / 2, y]);
  return { left: leftSurface, right: rightSurface };
}

/**
 * Draws a pressure gauge on a stem from a wall. The needle is fixed and shows no reading. Returns the far side of the
 * dial, for a label.
 */
export function drawDialGauge(canvas: Canvas, wall: Point, direction: Point, stem = 12): Point {
  const radius = 11;
  const centre = movePoint(wall, direction, stem + radius);
  canvas.drawLine([wall, movePoint(wall, direction, stem)], 'wall');
  canvas.drawShape(makeCircle(centre, radius), 'white', 'wall');
  for (let tick = -1; tick <= 5; tick++) {
    const outwards = directionAt((tick * Math.PI) / 4);
    canvas.drawLine([movePoint(centre, outwards, radius - 3.5), movePoint(centre, outwards, radius)], 'fine');
  }
  const needle = directionAt(1.15);
  canvas.drawLine([movePoint(centre, needle, -3.5), movePoint(centre, needle, radius - 3)]);
  drawDot(canvas, centre);
  return movePoint(centre, direction, radius + 1);
}
