// Liquids at rest, and what holds them.
import { findBoundingBox, type Point } from '../../parts/geometry.js';
import { flattenRoute, listEdges, makeRectangle, toPoint } from '../../parts/route.js';
import { labelArea, labelPath } from '../labelling.js';
import { choose, definePart, FILL, FLAG } from '../part.js';

/** A level edge that is shorter than this, in pixels, is a piece of a curve. */
const SHORTEST_SURFACE = 6;

const liquid = definePart({
  name: 'liquid',
  summary:
    'An area of liquid. A level edge at its top is its surface, which is marked as open to the air unless `top` is `closed` or `none`.',
  takes: 'path',
  settings: { fill: FILL, top: choose('open', 'closed', 'none') },
  draw(sheet, item) {
    const { route, fill = 'light', top = 'open' } = item;
    const points = flattenRoute(route);
    const level = findBoundingBox(points).top;
    sheet.fillLiquid(route, fill);
    const isSurface = (edge: [Point, Point]): boolean =>
      edge.every(([, y]) => y - level < 0.01) && Math.abs(edge[0][0] - edge[1][0]) >= SHORTEST_SURFACE;
    if (top !== 'none') for (const edge of listEdges(points).filter(isSurface)) sheet.drawSurface(edge, top === 'open');
    labelArea(sheet, item, points);
  },
});

const surface = definePart({
  name: 'surface',
  summary: 'A free surface that slopes or curves, with its mark. Give the liquid under it `top: none`.',
  takes: 'path',
  settings: { closed: FLAG },
  draw(sheet, item) {
    sheet.drawSurface(item.route, !item.closed);
    labelPath(sheet, item, flattenRoute(item.route), 1);
  },
});

const tank = definePart({
  name: 'tank',
  summary: 'A tank between two opposite corners, filled to the height `level`. With `closed: true` it has a lid.',
  takes: [2, 2],
  settings: { level: { type: 'y', of: [] }, fill: FILL, closed: FLAG },
  draw(sheet, item) {
    const { route, level, fill = 'light', closed } = item;
    const box = findBoundingBox(route.map(toPoint));
    const { left, top, right, bottom } = box;
    const wet = makeRectangle({ ...box, top: level ?? top });
    if (level !== undefined) {
      sheet.fillLiquid(wet, fill);
      sheet.drawSurface(wet.slice(0, 2), !closed);
    }
    if (closed) sheet.drawClosedLine(makeRectangle(box), 'wall');
    else
      sheet.drawLine(
        [
          [left, top],
          [left, bottom],
          [right, bottom],
          [right, top],
        ],
        'wall',
      );
    labelArea(sheet, item, wet);
  },
});

export const LIQUIDS = [liquid, surface, tank];
