// Draws a barometer: a tube, closed at the top, that stands in an open dish.
import {
  type Canvas,
  type Caption,
  drawHeightDimension,
  drawLeader,
  drawTank,
  GAUGE_BORE,
  makeRectangle,
} from '../../parts/index.js';

const DISH = { halfWidth: 30, depth: 15, freeboard: 9 };
/** The column has one height in every figure, because barometers differ too little for a drawing to show it. */
const COLUMN = 92;
const VACUUM = 24;

/** Draws a barometer whose tube is at `x` and whose dish stands at y = 0. */
export function drawBarometer(canvas: Canvas, x: number, reading: Caption, name: Caption): void {
  const surface = -DISH.depth;
  const level = surface - COLUMN;
  const crown = level - VACUUM;
  const half = GAUGE_BORE / 2;
  const right = x + DISH.halfWidth;
  drawTank(canvas, {
    left: x - DISH.halfWidth,
    right,
    top: surface - DISH.freeboard,
    bottom: 0,
    surface,
    symbolX: x - 18,
    fill: 'dark',
  });
  canvas.fill(makeRectangle({ left: x - half, right: x + half, top: level, bottom: surface }), 'dark');
  canvas.drawSegment([x - half, level], [x + half, level]);
  canvas.drawLine(
    [
      [x - half, -6],
      [x - half, crown, half],
      [x + half, crown, half],
      [x + half, -6],
    ],
    'wall',
  );
  drawLeader(canvas, 'vacuum', [x, crown + 10], [x + 20, crown]);
  drawHeightDimension(canvas, reading, [x + half, level], [right, surface], { x: right + 14, side: 'right' });
  canvas.label(name, [[x, 3], 'below']);
}
