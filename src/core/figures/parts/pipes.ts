import type { Canvas } from './canvas.js';
import { movePoint, type Point } from './geometry.js';
import type { Fill } from './inks.js';
import { offsetRoute, type Route } from './route.js';

/**
 * The bore at a distance along a pipe. Two stations at the same distance make an abrupt change, and two at different
 * distances make a cone.
 */
export type Station = readonly [along: number, bore: number];

/** A hole in a wall, where a gauge tube or a branch joins. The `upper` wall is on the left, looking along the pipe. */
export interface Tapping {
  readonly along: number;
  readonly wall: 'upper' | 'lower';
  readonly width: number;
}

interface Pipe {
  readonly start: Point;
  readonly direction: Point;
  readonly stations: readonly Station[];
  readonly tappings?: readonly Tapping[];
  readonly fill?: Fill;
}

function interpolateBore(stations: readonly Station[], along: number): number {
  const next = stations.findIndex(([distance]) => distance > along);
  const before = stations[next - 1];
  const after = stations[next];
  if (!before || !after) return (after ?? stations.at(-1))?.[1] ?? 0;
  return before[1] + ((after[1] - before[1]) * (along - before[0])) / (after[0] - before[0]);
}

/**
 * Draws a straight pipe that is open at both ends. Returns functions that give the point on its axis or on either wall
 * at any distance along it.
 */
export function drawPipe(canvas: Canvas, { start, direction, stations, tappings = [], fill = 'light' }: Pipe) {
  const onWall = (wall: Tapping['wall'], [along, bore]: Station) =>
    movePoint(start, direction, along, wall === 'upper' ? bore / 2 : -bore / 2);
  const wallAt = (wall: Tapping['wall']) => (along: number) => onWall(wall, [along, interpolateBore(stations, along)]);
  const traceWall = (wall: Tapping['wall']) => stations.map((station) => onWall(wall, station));
  canvas.fill([...traceWall('upper'), ...traceWall('lower').reverse()], fill);

  for (const wall of ['upper', 'lower'] as const) {
    let rest = stations;
    const holes = tappings.filter((tapping) => tapping.wall === wall).sort((a, b) => a.along - b.along);
    const traceRun = (run: readonly Station[]) => run.map((station) => onWall(wall, station));
    for (const { along, width } of holes) {
      const near = along - width / 2;
      const far = along + width / 2;
      canvas.drawLine([...traceRun(rest.filter(([distance]) => distance < near)), wallAt(wall)(near)], 'wall');
      rest = [[far, interpolateBore(stations, far)], ...rest.filter(([distance]) => distance > far)];
    }
    canvas.drawLine(traceRun(rest), 'wall');
  }
  return {
    axis: (along: number) => movePoint(start, direction, along),
    upper: wallAt('upper'),
    lower: wallAt('lower'),
  };
}

/** Draws the liquid in part of a tube. The route is the centre line of that part. */
export function drawLiquidColumn(canvas: Canvas, route: Route, bore: number, fill: Fill): void {
  canvas.fill([...offsetRoute(route, bore / 2), ...offsetRoute(route, -bore / 2).toReversed()], fill);
}

/**
 * Draws a pipe or glass tube of one bore along a centre line that may bend. Without a fill, the tube is left empty for
 * `drawLiquidColumn`.
 */
export function drawTube(canvas: Canvas, route: Route, bore: number, fill?: Fill): void {
  if (fill) drawLiquidColumn(canvas, route, bore, fill);
  for (const aside of [bore / 2, -bore / 2]) canvas.drawLine(offsetRoute(route, aside), 'wall');
}

/** Draws liquid in the open air. Fine edges and broken streaks distinguish it from a pipe. */
export function drawJet(canvas: Canvas, route: Route, bore: number): void {
  drawLiquidColumn(canvas, route, bore, 'light');
  for (const sign of [1, -1]) {
    canvas.drawLine(offsetRoute(route, (sign * bore) / 2), 'fine');
    if (bore >= 14) canvas.drawLine(offsetRoute(route, (sign * bore) / 5), 'streak');
  }
}
