import type { Canvas } from './canvas.js';
import { movePoint, type Point } from './geometry.js';
import type { Fill } from './inks.js';
import { offsetRoute, type Route } from './route.js';

/** The bore at a distance along a pipe. Two stations at one distance make an abrupt change; apart, a cone. */
export type Station = readonly [along: number, bore: number];

/** A hole in a wall, where a gauge tube or a branch joins. `upper` is the traveller's left. */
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

function boreAt(stations: readonly Station[], along: number): number {
  const next = stations.findIndex(([distance]) => distance > along);
  const [before, after] = [stations[next - 1], stations[next]];
  if (!before || !after) return (after ?? stations.at(-1))?.[1] ?? 0;
  return before[1] + ((after[1] - before[1]) * (along - before[0])) / (after[0] - before[0]);
}

/** A straight pipe, open at both ends. Returns where its axis and walls are at any distance along it. */
export function drawPipe(canvas: Canvas, { start, direction, stations, tappings = [], fill = 'light' }: Pipe) {
  const onWall = (wall: Tapping['wall'], [along, bore]: Station) =>
    movePoint(start, direction, along, wall === 'upper' ? bore / 2 : -bore / 2);
  const wallAt = (wall: Tapping['wall']) => (along: number) => onWall(wall, [along, boreAt(stations, along)]);
  const side = (wall: Tapping['wall']) => stations.map((station) => onWall(wall, station));
  canvas.fill([...side('upper'), ...side('lower').reverse()], fill);

  for (const wall of ['upper', 'lower'] as const) {
    let rest = stations;
    const holes = tappings.filter((tapping) => tapping.wall === wall).sort((a, b) => a.along - b.along);
    const draw = (run: readonly Station[]) => run.map((station) => onWall(wall, station));
    for (const { along, width } of holes) {
      const [near, far] = [along - width / 2, along + width / 2];
      canvas.line([...draw(rest.filter(([distance]) => distance < near)), wallAt(wall)(near)], 'wall');
      rest = [[far, boreAt(stations, far)], ...rest.filter(([distance]) => distance > far)];
    }
    canvas.line(draw(rest), 'wall');
  }
  return {
    axis: (along: number) => movePoint(start, direction, along),
    upper: wallAt('upper'),
    lower: wallAt('lower'),
  };
}

/** The liquid in part of a tube, given by the centre line of that part. */
export function drawLiquidColumn(canvas: Canvas, route: Route, bore: number, fill: Fill): void {
  canvas.fill([...offsetRoute(route, bore / 2), ...offsetRoute(route, -bore / 2).toReversed()], fill);
}

/** A pipe or glass tube of one bore along a centre line that may bend. Without a fill it is left for `column`. */
export function drawTube(canvas: Canvas, route: Route, bore: number, fill?: Fill): void {
  if (fill) drawLiquidColumn(canvas, route, bore, fill);
  for (const aside of [bore / 2, -bore / 2]) canvas.line(offsetRoute(route, aside), 'wall');
}

/** Liquid in the open air: fine edges and broken streaks tell it from a pipe. */
export function drawJet(canvas: Canvas, route: Route, bore: number): void {
  drawLiquidColumn(canvas, route, bore, 'light');
  for (const sign of [1, -1]) {
    canvas.line(offsetRoute(route, (sign * bore) / 2), 'fine');
    if (bore >= 14) canvas.line(offsetRoute(route, (sign * bore) / 5), 'streak');
  }
}
