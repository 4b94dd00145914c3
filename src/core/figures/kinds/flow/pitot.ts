import { choice, defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  compressToPixels,
  drawFlowArrow,
  drawHeightDimension,
  drawLeader,
  drawPipe,
  drawUTube,
  GAUGE_BORE,
  joinSentences,
  phraseMeasure,
  RIGHT,
} from '../../parts/index.js';
import { drawTaggedPoint } from './tagged-point.js';

const inputs = {
  /** The height of the gauge liquid's surface on the static side above that on the Pitot tube's side. */
  reading: measure('m'),
  velocity: optional(measure('m/s')),
  /** The static pressure. */
  pressure: optional(measure('Pa')),
  liquid: optional(words()),
  gaugeLiquid: optional(words()),
  /** With this option, point 1 is marked on the axis upstream, and the stagnation point, 0, at the tube's mouth. */
  points: optional(choice('numbered')),
};
type Pitot = Values<typeof inputs>;

const BORE = 76;
const LENGTH = 320;
const MOUTH = 160;
const STEM = 226;

function drawSvg({ reading, velocity, pressure, liquid, gaugeLiquid, points }: Pitot): string {
  const canvas = new Canvas();
  const wall = BORE / 2;
  drawPipe(canvas, {
    start: [0, 0],
    direction: RIGHT,
    stations: [
      [0, BORE],
      [LENGTH, BORE],
    ],
    tappings: [MOUTH, STEM].map((along) => ({ along, wall: 'lower', width: GAUGE_BORE })),
  });
  drawFlowArrow(canvas, [48, 0], [108, 0]);
  canvas.label(velocity, [[78, -2], 'above']);
  canvas.label(pressure, [[78, 3], 'below']);
  canvas.label(liquid, [[-2, 0], 'left']);

  const high = wall + 36;
  const low = high + compressToPixels(reading.si, [0.01, 0.4], [12, 66]);
  drawUTube(canvas, {
    left: { from: [[MOUTH, wall - 0.6]], surface: high, fill: 'light' },
    right: {
      from: [
        [MOUTH, 0],
        [STEM, 0, 16],
      ],
      surface: low,
      fill: 'light',
    },
    bend: low + 26,
  });
  const glass = GAUGE_BORE / 2;
  drawHeightDimension(canvas, reading, [MOUTH + glass, high], [STEM + glass, low], { x: STEM + 30, side: 'right' });
  drawLeader(canvas, 'Pitot tube', [MOUTH + 34, -glass], [MOUTH + 54, -20]);
  drawLeader(canvas, 'static tapping', [MOUTH - glass - 1, wall + 2], [MOUTH - 28, wall + 17]);
  drawLeader(canvas, gaugeLiquid, [MOUTH, low + 9], [MOUTH - 26, low + 16]);
  if (points) {
    drawTaggedPoint(canvas, '1', [MOUTH - 34, 0], [MOUTH - 34, -22]);
    drawTaggedPoint(canvas, '0', [MOUTH - 1, 0], [MOUTH - 7, -22]);
  }
  return canvas.toSvg();
}

function describeFigure({ reading, velocity, pressure, liquid, gaugeLiquid, points }: Pitot): string {
  return joinSentences(
    `A horizontal pipe carries ${liquid || 'a liquid'} from left to right${phraseMeasure(', with a velocity on its axis of ', velocity)}.`,
    phraseMeasure('The static pressure on the axis is ', pressure, '.'),
    'A Pitot tube on the axis faces upstream, and there is a static tapping in the wall below its mouth.',
    `A U-tube under the pipe joins the two and holds ${gaugeLiquid || 'a heavier gauge liquid'},`,
    `which stands higher on the static side${phraseMeasure(' by ', reading)}.`,
    'Above it, both limbs are full of the fluid in the pipe.',
    points && 'Point 1 is on the axis a little upstream of the tube, and point 0 is at its mouth.',
  );
}

export const pitot = defineFigure({
  kind: 'pitot',
  summary: 'A Pitot tube on the axis of a pipe and a static tapping in the wall, joined by a U-tube.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
