// Pipes, tubes and jets, and the fittings on them.

import { drawDialGauge, GAUGE_BORE } from '../../parts/gauges.js';
import { directionAt, movePoint, type Point } from '../../parts/geometry.js';
import type { Fill, Pen } from '../../parts/inks.js';
import { toPoint } from '../../parts/route.js';
import { labelPath, labelPoint } from '../labelling.js';
import { ANGLE, definePart, FILL, type Item, LENGTH, type PartKind } from '../part.js';
import {
  dropRepeats,
  findStation,
  flattenFinely,
  listDistances,
  makeBand,
  offsetPath,
  projectOnPath,
  roundCorners,
  slicePath,
} from '../paths.js';
import type { Sheet } from '../sheet.js';

const settings = { bore: { type: 'lengths' }, fill: FILL, round: LENGTH } as const;

interface Look {
  readonly bore: number;
  readonly fill: Fill;
  readonly pen: Pen;
  readonly round?: number;
}

/** Returns the value at `position` on a smooth curve through `values`, each of which stands at its `places`. */
function interpolate(places: readonly number[], values: readonly number[], position: number): number {
  const next = places.findIndex((place) => place >= position);
  if (next <= 0) return values.at(next) as number;
  const from = places[next - 1] as number;
  const share = (1 - Math.cos((Math.PI * (position - from)) / ((places[next] as number) - from))) / 2;
  return (values[next - 1] as number) * (1 - share) + (values[next] as number) * share;
}

/** Returns the centre line, and the bore at each point of it. */
function traceConduit(
  { pieces, route, bore: given, round }: Item<typeof settings>,
  look: Look,
): { points: Point[]; bores: number[] } {
  const values = given ?? [look.bore];
  const radius = round ?? look.round;
  const isPointForPoint = !radius && values.length === pieces.length && pieces.every((piece) => piece.length === 1);
  // Repeated points are kept here, because two bores at one point make a sudden change.
  if (isPointForPoint) return { points: pieces.flat().map(toPoint), bores: [...values] };
  const points = dropRepeats(flattenFinely(radius ? roundCorners(route, radius) : route)).map(toPoint);
  const distances = listDistances(points);
  const length = distances.at(-1) as number;
  const stations = pieces.filter((piece) => piece.length === 1).flat();
  const places =
    stations.length === values.length
      ? stations.map((station) => projectOnPath(points, toPoint(station)))
      : values.map((_, index) => (length * index) / (values.length - 1 || 1));
  return { points, bores: distances.map((along) => interpolate(places, values, along)) };
}

/** Returns the outline of the inside, `inset` from each wall and `overrun` past each end. */
function outlineInside(points: readonly Point[], bores: readonly number[], inset: number, overrun: number): Point[] {
  const longer = points
    .with(0, movePoint(points[0] as Point, findStation(points, 0).direction, -overrun))
    .with(-1, movePoint(points.at(-1) as Point, findStation(points, 1).direction, overrun));
  const side = (sign: number): Point[] =>
    offsetPath(
      longer,
      bores.map((bore) => sign * Math.max(0, bore / 2 - inset)),
    );
  return [...side(1), ...side(-1).reverse()];
}

function defineConduit(name: string, summary: string, look: Look): PartKind {
  const halfPen = look.pen === 'wall' ? 0.75 : 0.3;
  return definePart({
    name,
    summary,
    takes: 'path',
    settings,
    draw(sheet, item) {
      const { points, bores } = traceConduit(item, look);
      const widest = Math.max(...bores);
      // The inside runs a little past each end, and so opens a hole in any wall that it starts from.
      sheet.cover(outlineInside(points, bores, 0, 0.9), item.fill ?? look.fill);
      for (const sign of [1, -1])
        sheet.drawLine(
          offsetPath(
            points,
            bores.map((bore) => (sign * bore) / 2),
          ),
          look.pen,
        );
      sheet.lastTube = { points, bore: widest };
      labelPath(sheet, item, points, widest / 2 + 1);
    },
    join(sheet, items) {
      for (const item of items.toReversed()) {
        const { points, bores } = traceConduit(item, look);
        sheet.cover(outlineInside(points, bores, halfPen, 0), item.fill ?? look.fill);
      }
    },
  });
}

const pipe = defineConduit(
  'pipe',
  'A pipe along a centre line. `bore` is one length, or one for each single point, between which it changes. Pipes that are listed together join where they meet, and a pipe opens a wall that it leaves at right angles.',
  { bore: 14, fill: 'light', pen: 'wall' },
);
const tube = defineConduit('tube', 'A narrow, empty pipe with round bends, as for a manometer.', {
  bore: GAUGE_BORE,
  fill: 'white',
  pen: 'wall',
  round: 14,
});
const jet = defineConduit('jet', 'A stream of liquid in the air, which is written as a pipe is.', {
  bore: 10,
  fill: 'light',
  pen: 'fine',
});

function drawColumn(sheet: Sheet, item: Item<{ fill: typeof FILL }>): void {
  const { points, bore } = sheet.lastTube ?? { points: item.points, bore: GAUGE_BORE };
  const [from = 0, to = 0] = item.points.map((point) => projectOnPath(points, point)).sort((a, b) => a - b);
  const filled = slicePath(points, from, to);
  // Even a column of no length is labelled, because the label may be the only place where a given is printed.
  const targets = [0.5, 0.35, 0.65, 0.2, 0.8].map((share) => findStation(filled, share).point);
  sheet.request({ lettering: item.label, spots: [], targets, side: item.side });
  if (filled.length < 2) return;
  const band = makeBand(filled, bore / 2 - 0.7, 0.7 - bore / 2);
  sheet.cover(band, item.fill ?? 'dark');
  if (from > 0.5) sheet.drawLine([band[0] as Point, band.at(-1) as Point]);
  if (to < (listDistances(points).at(-1) as number) - 0.5)
    sheet.drawLine(band.slice(filled.length - 1, filled.length + 1));
}

const column = definePart({
  name: 'column',
  summary:
    'Liquid in the tube or pipe that was listed last, between two points of it. It is dark, as for mercury, unless it has a `fill`.',
  takes: [2, 2],
  settings: { fill: FILL },
  draw: drawColumn,
});

const gauge = definePart({
  name: 'gauge',
  summary: 'A pressure gauge on a stem from a point of a wall. It stands upright unless `towards` gives an angle.',
  takes: [1, 1],
  settings: { towards: ANGLE },
  draw(sheet, item) {
    const direction = directionAt(item.towards ?? Math.PI / 2);
    const farSide = drawDialGauge(sheet, item.points[0], direction);
    labelPoint(sheet, item, movePoint(farSide, direction, -12), 11, direction);
  },
});

const valve = definePart({
  name: 'valve',
  summary: 'A valve at a point of a pipe that runs level, or at the angle `towards`.',
  takes: [1, 1],
  settings: { towards: ANGLE },
  draw(sheet, item) {
    const [centre] = item.points;
    const along = directionAt(item.towards ?? 0);
    for (const ahead of [10, -10]) {
      const half = [centre, movePoint(centre, along, ahead, 10), movePoint(centre, along, ahead, -10)];
      sheet.cover(half, 'white');
      sheet.drawClosedLine(half, 'wall');
    }
    const stem = movePoint(centre, along, 0, 17);
    sheet.drawLine([centre, stem], 'wall');
    sheet.drawLine([movePoint(stem, along, -6), movePoint(stem, along, 6)], 'wall');
    labelPoint(sheet, item, stem, 2, movePoint([0, 0], along, 0, 1));
  },
});

export const CONDUITS = [pipe, tube, column, jet, gauge, valve];
