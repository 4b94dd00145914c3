// Velocities and forces, singly and in their usual groups.

import { drawArrowhead } from '../../parts/annotations.js';
import { isBlank } from '../../parts/dimensions.js';
import {
  directionAt,
  directionBetween,
  distance,
  dotProduct,
  movePoint,
  type Point,
  pointBetween,
} from '../../parts/geometry.js';
import type { Pen } from '../../parts/inks.js';
import { setLettering } from '../../parts/lettering.js';
import { labelArea, labelPath } from '../labelling.js';
import { ANGLE, choosePen, definePart, FLAG, type Item, LENGTH, STYLE } from '../part.js';
import { findStation, flattenFinely, listDistances, slicePath } from '../paths.js';
import type { Sheet } from '../sheet.js';
import { getSideDirection, listSpotsAlong, listSpotsAround, sortSides } from '../spots.js';
import { drawAlignedDimension, drawAngleBetween } from './measures.js';

const ARROW_LENGTH = 38;
const HEADS = { small: [6, 1.9], usual: [9, 3], heavy: [11, 4] } as const;

/** Draws an arrow along a path, which may curve. */
function drawArrow(
  sheet: Sheet,
  points: readonly Point[],
  pen: Pen,
  [length, halfWidth]: readonly [number, number] = HEADS.usual,
): void {
  const total = listDistances(points).at(-1) as number;
  const tip = points.at(-1) as Point;
  if (total > length) sheet.drawLine(slicePath(points, 0, total - length + 2), pen);
  const neck = findStation(points, Math.max(0, 1 - length / total || 0)).point;
  drawArrowhead(sheet, tip, directionBetween(neck, tip), length, halfWidth);
}

const settings = { towards: ANGLE, length: LENGTH, style: STYLE } as const;

/** Returns the arrow's path. One that is given a single point has that point at its tail or at its tip. */
function traceArrow(
  { route, points: [point], towards = 0, length = ARROW_LENGTH }: Item<typeof settings>,
  end: 'tail' | 'tip',
): Point[] {
  if (route.length > 1) return flattenFinely(route);
  const direction = directionAt(towards);
  return end === 'tail' ? [point, movePoint(point, direction, length)] : [movePoint(point, direction, -length), point];
}

function listEndSpots(points: readonly Point[]) {
  const { point: tail, direction: leaving } = findStation(points, 0);
  const { point: tip, direction: arriving } = findStation(points, 1);
  return {
    tail: listSpotsAround(tail, [-leaving[0], -leaving[1]], 0, 3),
    tip: listSpotsAround(tip, arriving, 0, 3),
  };
}

function labelArrow(
  sheet: Sheet,
  item: Item<typeof settings>,
  points: readonly Point[],
  favoured: 'tail' | 'tip',
): void {
  const { label, side } = item;
  if (isBlank(label)) return;
  const { tail, tip } = listEndSpots(points);
  const ends = favoured === 'tail' ? [...tail, ...tip] : [...tip, ...tail];
  const along = listSpotsAlong(points, 2, side && getSideDirection(side));
  const isRoomy = favoured === 'tip' && (listDistances(points).at(-1) as number) > 0.9 * label.width;
  const spots = isRoomy ? [...along, ...ends] : [...ends, ...along];
  const order = side ? sortSides(getSideDirection(side)) : [];
  sheet.request({
    lettering: label,
    spots: spots.toSorted((a, b) => order.indexOf(a[1]) - order.indexOf(b[1])),
    targets: [findStation(points, 0.4).point],
    side,
  });
}

const arrow = definePart({
  name: 'arrow',
  summary:
    'A velocity or a flow, along a path. Given one point, it starts there and points at the angle `towards`. Along an `arc` it shows a rotation.',
  takes: 'path',
  annotates: true,
  settings,
  draw(sheet, item) {
    const points = traceArrow(item, 'tail');
    drawArrow(sheet, points, choosePen(item.style ?? 'solid'), item.style === 'fine' ? HEADS.small : HEADS.usual);
    labelArrow(sheet, item, points, 'tip');
  },
});

const force = definePart({
  name: 'force',
  summary:
    'A heavy arrow for a force or a torque. Given one point, it pushes on that point at the angle `towards`, or pulls from it with `pulls: true`.',
  takes: 'path',
  annotates: true,
  settings: { ...settings, pulls: FLAG },
  draw(sheet, item) {
    const points = traceArrow(item, item.pulls ? 'tail' : 'tip');
    drawArrow(sheet, points, choosePen(item.style ?? 'heavy'), HEADS.heavy);
    labelArrow(sheet, item, points, item.pulls ? 'tip' : 'tail');
  },
});

const BLANK = setLettering(undefined);
const takeLabels = (most: number) => ({ type: 'labels', most }) as const;

const triangle = definePart({
  name: 'triangle',
  summary:
    'A velocity triangle from three points: the common tail, the tip of the blade speed, and the tip of the absolute velocity. `sides` labels the blade, absolute and relative velocities. `angles` labels the angles at the first two points, and `components` the whirl and the flow.',
  takes: [3, 3],
  annotates: true,
  settings: { sides: takeLabels(3), angles: takeLabels(2), components: takeLabels(2) },
  draw(sheet, item) {
    const { points, sides = [], angles = [], components = [] } = item;
    const [tail, blade, apex] = points as [Point, Point, Point];
    const along = directionBetween(tail, blade);
    const foot = movePoint(tail, along, dotProduct([apex[0] - tail[0], apex[1] - tail[1]], along));
    const centre = pointBetween(pointBetween(tail, blade), apex, 1 / 3);
    const edges: Point[][] = [
      [tail, blade],
      [tail, apex],
      [blade, apex],
    ];
    for (const [index, edge] of edges.entries()) {
      drawArrow(sheet, edge, 'line');
      const [from, to] = edge as [Point, Point];
      const [side] = sortSides(directionBetween(centre, pointBetween(from, to)));
      const isLeft =
        dotProduct(movePoint([0, 0], directionBetween(from, to), 0, 1), directionBetween(centre, from)) > 0;
      const outwards = movePoint([0, 0], directionBetween(from, to), 0, isLeft ? 1 : -1);
      const lettering = sides[index] ?? BLANK;
      sheet.request({ lettering, spots: listSpotsAlong(edge, 2, outwards), targets: [pointBetween(from, to)], side });
    }
    drawAngleBetween(sheet, angles[0] ?? BLANK, blade, tail, apex);
    drawAngleBetween(sheet, angles[1] ?? BLANK, tail, blade, apex);
    labelArea(sheet, item, points);
    const [whirl = BLANK, flow = BLANK] = components;
    if (components.length === 0) return;
    const nearest = distance(foot, tail) < distance(foot, blade) ? tail : blade;
    const isOutside = Math.max(distance(foot, tail), distance(foot, blade)) > distance(tail, blade);
    sheet.drawLine(isOutside ? [apex, foot, nearest] : [apex, foot], 'dashed');
    labelPath(sheet, { label: flow }, [apex, foot], 0);
    const apexIsLeft =
      dotProduct(movePoint([0, 0], directionBetween(tail, foot), 0, 1), directionBetween(foot, apex)) > 0;
    drawAlignedDimension(sheet, whirl, tail, foot, apexIsLeft ? -28 : 28);
  },
});

const profile = definePart({
  name: 'profile',
  summary:
    'A distribution of velocity or pressure along a path. `value` is the length of the arrow, as a formula of `s`, which runs from 0 to 1 along the path. The arrows leave the path on its right, or arrive from there with `pushes: true`.',
  takes: 'path',
  annotates: true,
  settings: { value: { type: 'profile' }, arrows: { type: 'count' }, pushes: FLAG },
  draw(sheet, item) {
    const { value: values = [ARROW_LENGTH, ARROW_LENGTH], arrows = 6, pushes } = item;
    const base = flattenFinely(item.route);
    const findEnds = (share: number): [Point, Point] => {
      const { point, direction } = findStation(base, share);
      const place = share * (values.length - 1);
      const below = values[Math.floor(place)] as number;
      const value = below + ((values[Math.ceil(place)] as number) - below) * (place % 1);
      return [point, movePoint(point, direction, 0, -value)];
    };
    const curve = values.map((_, index) => findEnds(index / (values.length - 1))[1]);
    sheet.drawLine(base, 'fine');
    sheet.drawLine(curve);
    for (let index = 0; index < arrows; index++) {
      const ends = findEnds(arrows === 1 ? 0.5 : index / (arrows - 1));
      if (distance(...ends) < 8) sheet.drawLine(ends, 'fine');
      else drawArrow(sheet, pushes ? ends.toReversed() : ends, 'fine', HEADS.small);
    }
    const [foot, head] = findEnds(0.5);
    const outwards = directionBetween(foot, head);
    labelPath(sheet, { label: item.label, side: item.side ?? sortSides(outwards)[0] }, curve, 1);
  },
});

export const VECTORS = [arrow, force, triangle, profile];
