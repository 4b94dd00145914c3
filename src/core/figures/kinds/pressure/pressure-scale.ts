import { defineFigure, list, measure, type Values, words } from '../../figure.js';
import { Canvas, clamp, drawDot, drawFlowArrow, joinSentences } from '../../parts/index.js';

const inputs = {
  /** Each `level` is an absolute pressure as a multiple of the atmosphere's. It places the point and has no label. */
  points: list({ name: words(), level: measure('') }),
};
type PressureScale = Values<typeof inputs>;

const WIDTH = 230;
const ATMOSPHERE = 72;
const HIGHEST_LEVEL = 1.7;

function drawSvg({ points }: PressureScale): string {
  const canvas = new Canvas();
  const top = -ATMOSPHERE * HIGHEST_LEVEL - 10;
  drawFlowArrow(canvas, [0, 0], [0, top]);
  canvas.label('pressure', [[-2, top + 8], 'left']);
  canvas.drawSegment([0, 0], [WIDTH, 0], 'wall');
  canvas.label('perfect vacuum', [[WIDTH, 0], 'right']);
  canvas.drawSegment([0, -ATMOSPHERE], [WIDTH, -ATMOSPHERE], 'dashed');
  canvas.label('local atmosphere', [[WIDTH, -ATMOSPHERE], 'right']);
  for (const [index, { name, level }] of points.entries()) {
    const x = (WIDTH * (index + 1)) / (points.length + 1);
    const y = -ATMOSPHERE * clamp(level.si, 0, HIGHEST_LEVEL);
    drawDot(canvas, [x, y]);
    canvas.label(name, [[x + 1, y], 'right'], [[x, y], 'above-right'], [[x, y], 'below-right']);
  }
  return canvas.toSvg();
}

function describeLevel(level: number): string {
  if (level <= 0) return 'on the lower line';
  if (level === 1) return 'on the upper line';
  return level < 1 ? 'between the two lines' : 'above both lines';
}

function describeFigure({ points }: PressureScale): string {
  return joinSentences(
    'A vertical scale of pressure has a level line for a perfect vacuum, and a higher one for the local atmosphere.',
    ...points.map(({ name, level }) => `Point ${name} is ${describeLevel(level.si)}.`),
  );
}

export const pressureScale = defineFigure({
  kind: 'pressure-scale',
  summary: 'Named points on a scale of pressure, with lines for a perfect vacuum and for the local atmosphere.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
