import { type Canvas, drawTube } from '../../parts/index.js';

const HALF_LENGTH = 10;
const STUB = 18;

/** Continues a level pipe on the axis y = 0, from `start`, through a named valve. Returns the x at which it ends. */
export function drawOutletValve(canvas: Canvas, name: string, start: number, bore: number): number {
  const x = start + STUB + HALF_LENGTH;
  const half = bore / 2 + 3;
  for (const side of [-1, 1]) {
    const flange = x + side * HALF_LENGTH;
    drawTube(
      canvas,
      [
        [flange, 0],
        [flange + side * STUB, 0],
      ],
      bore,
      'light',
    );
    canvas.drawShape(
      [
        [x, 0],
        [flange, -half],
        [flange, half],
      ],
      'white',
      'wall',
    );
  }
  const wheel = -half - 7;
  canvas.drawSegment([x, 0], [x, wheel], 'wall');
  canvas.drawSegment([x - 6, wheel], [x + 6, wheel], 'wall');
  canvas.label(name, [[x, wheel - 1], 'above']);
  return x + HALF_LENGTH + STUB;
}
