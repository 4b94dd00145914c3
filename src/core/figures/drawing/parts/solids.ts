// Walls, and the bodies that a fluid acts on.
import { drawDot } from '../../parts/annotations.js';
import { directionBetween, distance, movePoint, type Point, pairNeighbours } from '../../parts/geometry.js';
import { makeCircle } from '../../parts/route.js';
import { labelArea, labelPath, labelPoint } from '../labelling.js';
import { choose, definePart, FILL, LENGTH } from '../part.js';
import { findStation, flattenFinely, isSamePoint, makeBand, roundCorners } from '../paths.js';
import type { Sheet } from '../sheet.js';

const HATCHING = 6;
const HATCHING_STEP = 5.6;

const wall = definePart({
  name: 'wall',
  summary: 'A thin wall, drawn as a heavy line.',
  takes: 'path',
  settings: { round: LENGTH },
  draw(sheet, item) {
    const route = item.round ? roundCorners(item.route, item.round) : item.route;
    const isClosed = route.length > 2 && isSamePoint(route[0] as Point, route.at(-1) as Point);
    if (isClosed) sheet.drawClosedLine(route, 'wall');
    else sheet.drawLine(route, 'wall');
    labelPath(sheet, item, flattenFinely(route), 1);
  },
});

/** Returns 1 if the ground lies on the left of the direction of travel, and −1 if on the right. */
function findDrySide(sheet: Sheet, points: readonly Point[]): number {
  const stations = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => findStation(points, share));
  const countWet = (aside: number): number =>
    stations.filter(({ point, direction }) => sheet.isWet(movePoint(point, direction, 0, aside))).length;
  const rightwards = (points.at(-1) as Point)[0] - (points[0] as Point)[0];
  return Math.sign(countWet(-2) - countWet(2)) || (rightwards < -0.01 ? 1 : -1);
}

/** Returns strokes that lean at 45° to each straight run, so that a slope is hatched as clearly as a floor. */
function listHatching(points: readonly Point[], sign: number): Point[][] {
  const strokes: Point[][] = [];
  let ahead = HATCHING_STEP / 2;
  for (const [from, to] of pairNeighbours(points)) {
    const direction = directionBetween(from, to);
    const length = distance(from, to);
    for (; ahead < length; ahead += HATCHING_STEP)
      strokes.push([
        movePoint(from, direction, ahead),
        movePoint(from, direction, ahead + sign * HATCHING, sign * HATCHING),
      ]);
    ahead -= length;
  }
  return strokes;
}

const ground = definePart({
  name: 'ground',
  summary:
    'A bed or a fixed wall. It is hatched on the side away from any liquid listed before it, or else underneath. `hatch` chooses the side instead, as seen along the path.',
  takes: 'path',
  settings: { hatch: choose('left', 'right') },
  draw(sheet, item) {
    const points = flattenFinely(item.route);
    const sign = item.hatch ? { left: 1, right: -1 }[item.hatch] : findDrySide(sheet, points);
    sheet.drawHatching(listHatching(points, sign), makeBand(points, 0, sign * HATCHING));
    sheet.drawLine(item.route, 'line');
    labelPath(sheet, item, points, HATCHING + 1);
  },
});

const plate = definePart({
  name: 'plate',
  summary: 'A gate, a vane or a bar, flat or curved, seen edge on.',
  takes: 'path',
  settings: { thickness: LENGTH, fill: FILL },
  draw(sheet, item) {
    const { thickness = 4.5, fill = 'dark' } = item;
    const points = flattenFinely(item.route);
    const band = makeBand(points, thickness / 2, -thickness / 2);
    sheet.cover(band, fill);
    sheet.drawClosedLine(band);
    labelPath(sheet, item, points, thickness / 2 + 1);
  },
});

const body = definePart({
  name: 'body',
  summary: 'A solid with this outline, such as a barge, a dam or a wheel. It is white unless it has a `fill`.',
  takes: 'path',
  settings: { fill: FILL, round: LENGTH },
  draw(sheet, item) {
    const { route, round } = item;
    const corners = isSamePoint(route[0] as Point, route.at(-1) as Point) ? route.slice(0, -1) : route;
    const points = flattenFinely(route);
    // The outline starts in the middle of a side, so that its first corner can be rounded too.
    const start = findStation([corners.at(-1) ?? route[0], route[0]] as Point[], 0.5).point;
    const outline = round ? roundCorners([start, ...corners, start], round) : route;
    sheet.cover(outline, item.fill ?? 'white');
    sheet.drawClosedLine(outline, 'wall');
    labelArea(sheet, item, points);
  },
});

const hinge = definePart({
  name: 'hinge',
  summary: 'A hinge or a pivot.',
  takes: [1, 1],
  annotates: true,
  settings: {},
  draw(sheet, item) {
    const ring = makeCircle(item.points[0], 4.5);
    sheet.cover(ring, 'white');
    sheet.drawClosedLine(ring, 'wall');
    drawDot(sheet, item.points[0]);
    labelPoint(sheet, item, item.points[0], 4);
  },
});

export const SOLIDS = [wall, ground, plate, body, hinge];
