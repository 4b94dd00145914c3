// The usual ways in which a part asks for its label.
import { isBlank } from '../parts/dimensions.js';
import { directionBetween, movePoint, type Point } from '../parts/geometry.js';
import type { Lettering } from '../parts/lettering.js';
import { isPointInside, type Side, type Spot } from '../parts/placement.js';
import { findStation } from './paths.js';
import type { Sheet } from './sheet.js';
import { getSideDirection, listInnerPoints, listSpotsAlong, listSpotsAround, makeOutline } from './spots.js';

interface Labelled {
  readonly label: Lettering;
  readonly side?: Side;
}

/** Returns the direction from the middle of the drawing to a point, in which there is most likely to be room. */
export function findOutwardDirection({ subject }: Sheet, point: Point): Point {
  return directionBetween([(subject.left + subject.right) / 2, (subject.top + subject.bottom) / 2], point);
}

export function labelPoint(
  sheet: Sheet,
  { label, side }: Labelled,
  point: Point,
  gap: number,
  preferred: Point = [1, -0.3],
): void {
  if (isBlank(label)) return;
  const direction = side ? getSideDirection(side) : preferred;
  const spots = [gap, gap + 4].flatMap((each) => listSpotsAround(point, direction, each));
  sheet.request({ lettering: label, spots, targets: [point], side });
}

/** @param first Spots to try before those beside the path, unless the author has chosen a side. */
export function labelPath(
  sheet: Sheet,
  { label, side }: Labelled,
  points: readonly Point[],
  gap: number,
  first: readonly Spot[] = [],
): void {
  if (isBlank(label)) return;
  const along = listSpotsAlong(points, gap, side && getSideDirection(side));
  const targets = [0.5, 0.3, 0.7].map((share) => findStation(points, share).point);
  sheet.request({ lettering: label, spots: side ? [...along, ...first] : [...first, ...along], targets, side });
}

/** Labels an area from inside, or on a leader if it is too small or too dark, or if the author has chosen a side. */
export function labelArea(sheet: Sheet, { label, side }: Labelled, points: readonly Point[]): void {
  if (isBlank(label)) return;
  const within = makeOutline(points);
  const inner = listInnerPoints(within);
  const nearEdge = Array.from({ length: 10 }, (_, index) =>
    findStation([...points, points[0] as Point], (index + 0.5) / 10),
  ).flatMap(({ point, direction }) =>
    [5, -5].map((aside) => movePoint(point, direction, 0, aside)).filter((each) => isPointInside(within, each)),
  );
  const targets = [...inner.slice(0, 1), ...nearEdge];
  const spots = side && side !== 'centre' ? [] : inner.map((point): Spot => [point, 'centre']);
  sheet.request({ lettering: label, spots, targets: targets.length ? targets : points.slice(0, 1), side, within });
}
