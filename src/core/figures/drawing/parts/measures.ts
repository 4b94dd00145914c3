// Dimensions. One whose label is empty is left out, so a shared figure can offer more than a problem uses.
import { drawArrowhead, drawDot } from '../../parts/annotations.js';
import { drawArrowedLine, drawExtensionLine, isBlank, ROOM_FOR_ARROWS, TAIL } from '../../parts/dimensions.js';
import {
  directionAt,
  directionBetween,
  distance,
  dotProduct,
  movePoint,
  type Point,
  pointBetween,
} from '../../parts/geometry.js';
import type { Lettering } from '../../parts/lettering.js';
import type { Side, Spot } from '../../parts/placement.js';
import { makeArc } from '../../parts/route.js';
import { findOutwardDirection, labelPath } from '../labelling.js';
import { ANGLE, definePart, LENGTH } from '../part.js';
import type { Sheet } from '../sheet.js';
import { getSideDirection, listSpotsAround, sortSides } from '../spots.js';

/** How far a dimension stands outside the subject, and from the label of the one before it. */
const STAND_OFF = 16;

/** Draws the arrowed line, and asks for its label beside it, first towards `outwards`, or else past an end. */
function drawSpan(sheet: Sheet, label: Lettering, from: Point, to: Point, outwards: Point, side?: Side): void {
  drawArrowedLine(sheet, from, to);
  const direction = directionBetween(from, to);
  const length = distance(from, to);
  const isUpright = Math.abs(direction[0]) < 0.26;
  // The text runs along a line that slopes, and always from left to right.
  const slope = isUpright ? 0 : Math.atan(-direction[1] / direction[0]);
  const up = movePoint([0, 0], directionAt(slope), 0, 1);
  const preferred = side ? getSideDirection(side) : outwards;
  const sides: Side[] = isUpright ? ['left', 'right'] : ['above', 'below'];
  const normal: Point = isUpright ? [-1, 0] : up;
  const senses = dotProduct(normal, preferred) >= 0 ? [0, 1] : [1, 0];
  const [first, second] = senses.map((sense) =>
    [0.5, 0.35, 0.65].flatMap((share) =>
      [0, 4].map(
        (gap): Spot => [
          movePoint(pointBetween(from, to, share), normal, sense ? -gap : gap),
          sides[sense] as Side,
          slope,
        ],
      ),
    ),
  ) as [Spot[], Spot[]];
  const overrun = length < ROOM_FOR_ARROWS ? TAIL : 2;
  const pastEnds = [
    ...listSpotsAround(movePoint(to, direction, overrun), movePoint(direction, preferred, 0.6), 0, 3),
    ...listSpotsAround(
      movePoint(from, direction, -overrun),
      movePoint([-direction[0], -direction[1]], preferred, 0.6),
      0,
      3,
    ),
  ];
  sheet.request({
    lettering: label,
    spots: [...first, ...second, ...pastEnds],
    targets: [pointBetween(from, to)],
    side,
  });
}

/** Dimensions the length from `a` to `b`, `aside` pixels to the left of the direction of travel. */
export function drawAlignedDimension(
  sheet: Sheet,
  label: Lettering,
  a: Point,
  b: Point,
  aside: number,
  side?: Side,
): void {
  if (isBlank(label)) return;
  const direction = directionBetween(a, b);
  const from = movePoint(a, direction, 0, aside);
  const to = movePoint(b, direction, 0, aside);
  drawExtensionLine(sheet, a, from);
  drawExtensionLine(sheet, b, to);
  drawSpan(sheet, label, from, to, aside ? directionBetween(a, from) : [0.1, -1], side);
}

const dimension = definePart({
  name: 'dimension',
  summary:
    'The distance between two points, at any slope. `offset` moves it to the left as seen from the first point, or to the right if negative.',
  takes: [2, 2],
  annotates: true,
  settings: { offset: LENGTH },
  draw: (sheet, { points: [a, b = a], label, offset = 0, side }) =>
    drawAlignedDimension(sheet, label, a, b, offset, side),
});

/** Returns the coordinate of a dimension that stands outside the subject, and beyond any that is there already. */
function claimMargin(
  sheet: Sheet,
  side: 'left' | 'right' | 'above' | 'below',
  ends: readonly number[],
  depth: number,
): number {
  const { left, right, top, bottom } = sheet.subject;
  const sign = side === 'left' || side === 'above' ? -1 : 1;
  const from = Math.min(...ends);
  const to = Math.max(...ends);
  const neighbours = sheet.margins.filter((other) => other.side === side && other.from < to - 1 && other.to > from + 1);
  const edge = sign * { left, right, above: top, below: bottom }[side];
  const place = Math.max(edge + STAND_OFF, ...neighbours.map(({ reach }) => reach));
  sheet.margins.push({ side, from, to, reach: place + depth + STAND_OFF - 2 });
  return sign * place;
}

const height = definePart({
  name: 'height',
  summary:
    'The difference in height between two points. It stands at the first, or at `x`, which may be `left` or `right` for outside the drawing.',
  takes: [2, 2],
  annotates: true,
  settings: { x: { type: 'x', of: ['left', 'right'] } },
  draw(sheet, { points: [a, b = a], label, x: wanted = a[0], side }) {
    if (isBlank(label)) return;
    const x = typeof wanted === 'number' ? wanted : claimMargin(sheet, wanted, [a[1], b[1]], label.width);
    for (const point of [a, b]) drawExtensionLine(sheet, point, [x, point[1]]);
    drawSpan(
      sheet,
      label,
      [x, Math.min(a[1], b[1])],
      [x, Math.max(a[1], b[1])],
      findOutwardDirection(sheet, [x, a[1]]),
      side,
    );
  },
});

const width = definePart({
  name: 'width',
  summary:
    'The level distance between two points. It stands at the first, or at `y`, which may be `above` or `below` for outside the drawing.',
  takes: [2, 2],
  annotates: true,
  settings: { y: { type: 'y', of: ['above', 'below'] } },
  draw(sheet, { points: [a, b = a], label, y: wanted = a[1], side }) {
    if (isBlank(label)) return;
    const y = typeof wanted === 'number' ? wanted : claimMargin(sheet, wanted, [a[0], b[0]], label.height - 4);
    for (const point of [a, b]) drawExtensionLine(sheet, point, [point[0], y]);
    const outwards: Point = [0, y > Math.max(a[1], b[1]) + 1 ? 1 : -1];
    drawSpan(sheet, label, [Math.min(a[0], b[0]), y], [Math.max(a[0], b[0]), y], outwards, side);
  },
});

const diameter = definePart({
  name: 'diameter',
  summary: 'A bore or a gap, from wall to wall. The line runs on past the second point to its label.',
  takes: [2, 2],
  annotates: true,
  settings: { length: LENGTH },
  draw(sheet, { points: [a, b = a], label, length = TAIL + 2, side }) {
    if (isBlank(label)) return;
    const direction = directionBetween(a, b);
    const end = movePoint(b, direction, length);
    drawArrowedLine(sheet, a, b);
    sheet.drawLine([b, end], 'fine');
    sheet.request({
      lettering: label,
      spots: listSpotsAround(end, side ? getSideDirection(side) : direction, 0, 5),
      targets: [end],
      side,
    });
  },
});

const radius = definePart({
  name: 'radius',
  summary: 'A radius, from a centre to a point of its arc.',
  takes: [2, 2],
  annotates: true,
  settings: {},
  draw(sheet, item) {
    const [centre, rim = centre] = item.points;
    if (isBlank(item.label)) return;
    const direction = directionBetween(centre, rim);
    sheet.drawLine([centre, movePoint(rim, direction, -3)], 'fine');
    drawArrowhead(sheet, rim, direction);
    drawDot(sheet, centre);
    const slope = Math.atan(-direction[1] / direction[0]);
    const isRoomy = distance(centre, rim) > item.label.width + 12 && Math.abs(slope) < 1.2;
    const alongIt = (['above', 'below'] as const).map((side): Spot => [pointBetween(centre, rim, 0.48), side, slope]);
    labelPath(sheet, item, [centre, rim], 0, isRoomy ? alongIt : []);
  },
});

interface Sweep {
  readonly from: number;
  readonly to: number;
  readonly size?: number;
  readonly side?: Side;
}

/** Draws an angle's arc and label, and returns the arc's radius. A narrow angle gets a larger one, so that it shows. */
function drawSweep(sheet: Sheet, label: Lettering, vertex: Point, { from, to, size, side }: Sweep): number {
  const arc = size ?? Math.min(56, Math.max(22, 15 / Math.abs(to - from)));
  sheet.drawLine(makeArc(vertex, arc, from, to), 'fine');
  const bisector = directionAt((from + to) / 2);
  const outer = sortSides(bisector).slice(0, 3);
  const inside = [-2, 4, 12, 22, 34].flatMap((further) =>
    outer.map((each): Spot => [movePoint(vertex, bisector, arc + further), each]),
  );
  const middle = movePoint(vertex, bisector, arc);
  const chosen = side ? listSpotsAround(middle, getSideDirection(side), 0, 1) : [];
  // Beyond an arm, the label could be taken for that of the next angle, so there it needs a leader.
  const inSightOf = movePoint(vertex, bisector, arc + 1);
  sheet.request({ lettering: label, spots: [...chosen, ...inside], targets: [middle], side, inSightOf });
  return arc;
}

function findSweep(a: Point, vertex: Point, b: Point): Sweep {
  const findHeading = ([x, y]: Point): number => Math.atan2(vertex[1] - y, x - vertex[0]);
  const from = findHeading(a);
  const turn = findHeading(b) - from;
  return { from, to: from + Math.atan2(Math.sin(turn), Math.cos(turn)) };
}

export function drawAngleBetween(sheet: Sheet, label: Lettering, a: Point, vertex: Point, b: Point): void {
  const sweep = findSweep(a, vertex, b);
  const room = 0.45 * Math.min(distance(a, vertex), distance(b, vertex));
  if (!isBlank(label))
    drawSweep(sheet, label, vertex, {
      ...sweep,
      size: Math.min(room, Math.max(20, 12 / Math.abs(sweep.to - sweep.from))),
    });
}

const angle = definePart({
  name: 'angle',
  summary:
    'The angle at one point between the headings `from` and `to`, with short arms. Given three points, it is the angle at the middle one. `size` is the radius of its arc.',
  takes: [1, 3],
  annotates: true,
  settings: { from: ANGLE, to: ANGLE, size: LENGTH },
  draw(sheet, { points: [first, second, third], label, from = 0, to = 0, size, side }) {
    if (isBlank(label)) return;
    const vertex = second ?? first;
    const sweep = second ? findSweep(first, second, third ?? [second[0] + 1, second[1]]) : { from, to };
    const arc = drawSweep(sheet, label, vertex, { ...sweep, size, side });
    for (const heading of [sweep.from, sweep.to])
      sheet.drawLine([vertex, movePoint(vertex, directionAt(heading), arc + 9)], 'fine');
  },
});

export const MEASURES = [dimension, height, width, diameter, radius, angle];
