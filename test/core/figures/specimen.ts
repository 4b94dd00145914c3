import {
  Canvas,
  directionAt,
  drawAngleDimension,
  drawCentreLine,
  drawDialGauge,
  drawGround,
  drawLeader,
  drawLengthDimension,
  drawPipe,
  drawTank,
  drawTube,
  drawUTube,
  makeRectangle,
  movePoint,
  type Point,
} from '../../../src/core/figures/parts/index.js';
import { given } from './measures.js';

/** A pipe at `degrees` to the horizontal, with a dial gauge, its length and its slope. */
export function slopingPipe(degrees: number): string {
  const canvas = new Canvas();
  const angle = (degrees * Math.PI) / 180;
  const direction = directionAt(angle);
  const stations = [
    [0, 16],
    [110, 16],
    [150, 28],
    [220, 28],
  ] as const;
  const { axis, upper } = drawPipe(canvas, { start: [0, 0], direction, stations });
  drawCentreLine(canvas, axis(0), axis(220));
  const dial = drawDialGauge(canvas, upper(60), directionAt(angle + Math.PI / 2));
  canvas.label(given('dp_1', 120), [dial, 'above'], [dial, 'above-left'], [dial, 'above-right']);
  drawLengthDimension(canvas, given('L', 40, 'm'), axis(0), axis(220), -30);
  const foot: Point = [0, 70 + Math.max(0, axis(220)[1])];
  canvas.drawLine([movePoint(foot, direction, 110), foot, [foot[0] + 110, foot[1]]], 'fine');
  drawAngleDimension(canvas, { si: angle, symbol: 'theta', text: `${Math.abs(degrees)}°` }, foot, {
    from: 0,
    to: angle,
    radius: 50,
  });
  return canvas.toSvg();
}

/** A closed tank on the ground, a bent pipe, an inverted U-tube and each liquid's fill. */
export function assortedParts(): string {
  const canvas = new Canvas();
  drawTank(canvas, {
    left: 0,
    top: 0,
    right: 80,
    bottom: 90,
    surface: 30,
    closed: true,
    openings: { right: { y: 70, bore: 12 } },
  });
  canvas.label('air', [[40, 15], 'centre']);
  drawGround(canvas, [-15, 91], [95, 91]);
  drawTube(
    canvas,
    [
      [80, 70],
      [130, 70, 14],
      [130, 20, 14],
      [180, 0],
    ],
    12,
    'light',
  );
  const { right } = drawUTube(canvas, {
    left: { from: [[220, 90]], surface: 30, fill: 'stipple' },
    right: { from: [[270, 90]], surface: 55, fill: 'light' },
    bend: 0,
    fill: 'hatch',
  });
  drawLeader(canvas, ['oil', given('rho_oil', 850)], [right[0], 25], [295, 15]);
  (['light', 'stipple', 'hatch', 'dark', 'section'] as const).forEach((fill, index) => {
    const left = 300 + 50 * index;
    canvas.drawShape(makeRectangle({ left, top: 45, right: left + 40, bottom: 75 }), fill);
    canvas.label(fill, [[left + 20, 75], 'below']);
  });
  return canvas.toSvg();
}
