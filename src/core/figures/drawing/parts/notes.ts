// Plain lines, and the names of points and things.

import { TAG_RADIUS } from '../../parts/annotations.js';
import { isBlank } from '../../parts/dimensions.js';
import { directionBetween, movePoint } from '../../parts/geometry.js';
import { makeCircle } from '../../parts/route.js';
import { labelPath, labelPoint } from '../labelling.js';
import { choosePen, definePart, STYLE } from '../part.js';
import { flattenFinely } from '../paths.js';
import { getSideDirection, listSpotsAround } from '../spots.js';

const line = definePart({
  name: 'line',
  summary: 'A line or a curve, such as a cable, a streamline, a datum or an axis.',
  takes: 'path',
  annotates: true,
  settings: { style: STYLE },
  draw(sheet, item) {
    sheet.drawLine(item.route, choosePen(item.style ?? 'solid'));
    labelPath(sheet, item, flattenFinely(item.route), 0);
  },
});

const point = definePart({
  name: 'point',
  summary: 'A dot.',
  takes: [1, 1],
  annotates: true,
  settings: {},
  draw(sheet, item) {
    sheet.fill(makeCircle(item.points[0], 2.3), 'black');
    labelPoint(sheet, item, item.points[0], 1);
  },
});

const section = definePart({
  name: 'section',
  summary:
    'A dashed line across a flow, with its number in a ring past the second point. Given one point, it is the ring alone.',
  takes: [1, 2],
  annotates: true,
  settings: {},
  draw(sheet, { points: [from, to], label }) {
    const direction = directionBetween(from, to ?? from);
    const centre = to ? movePoint(to, direction, TAG_RADIUS + 8) : from;
    if (to) sheet.drawLine([movePoint(from, direction, -5), movePoint(to, direction, 8)], 'dashed');
    if (isBlank(label)) return;
    const ring = makeCircle(centre, TAG_RADIUS + Math.max(0, label.width / 2 - 5));
    sheet.cover(ring, 'white');
    sheet.drawClosedLine(ring, 'fine');
    sheet.request({ lettering: label, spots: [[[centre[0], centre[1] + 0.9], 'centre']], targets: [], isFixed: true });
  },
});

const leader = definePart({
  name: 'leader',
  summary: 'A label on a fine line from a point. The line finds its own way, unless a second point gives its end.',
  takes: [1, 2],
  annotates: true,
  settings: {},
  draw(sheet, { points: [target, end], label, side }) {
    if (isBlank(label)) return;
    if (end) sheet.drawLine([target, end], 'fine');
    const spots = end
      ? listSpotsAround(
          end,
          side ? getSideDirection(side) : [Math.sign(end[0] - target[0]), Math.sign(end[1] - target[1]) / 4],
          0,
          5,
        )
      : [];
    sheet.request({ lettering: label, spots, targets: [end ?? target], side });
  },
});

const text = definePart({
  name: 'text',
  summary: 'A label alone, centred on a point or to one `side` of it. It moves a little if something is in its way.',
  takes: [1, 1],
  annotates: true,
  settings: {},
  draw(sheet, { points: [place], label, side = 'centre' }) {
    const nearby = [0, 6, 14].flatMap((gap) =>
      listSpotsAround(place, side === 'centre' ? [0.1, -1] : getSideDirection(side), gap),
    );
    sheet.request({ lettering: label, spots: [[place, side], ...nearby], targets: [] });
  },
});

export const NOTES = [line, point, section, leader, text];
