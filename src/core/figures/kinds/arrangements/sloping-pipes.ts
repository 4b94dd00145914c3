import { choice, defineFigure, list, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  directionAt,
  drawFlowArrow,
  drawPipe,
  joinSentences,
  movePoint,
  type Point,
} from '../../parts/index.js';

const inputs = {
  pipes: list({ slope: choice('level', 'uphill', 'downhill'), name: optional(words()) }),
};
type SlopingPipes = Values<typeof inputs>;

const ANGLES = { level: 0, uphill: 0.36, downhill: -0.36 } as const;
const LENGTH = 144;
const BORE = 18;
const PITCH = 186;
const NAME_LEVEL = 42;

function drawSvg({ pipes }: SlopingPipes): string {
  const canvas = new Canvas();
  for (const [index, { slope, name }] of pipes.entries()) {
    const centre: Point = [index * PITCH, 0];
    const angle = ANGLES[slope];
    const direction = directionAt(angle);
    const start = movePoint(centre, direction, -LENGTH / 2);
    const { axis, upper } = drawPipe(canvas, {
      start,
      direction,
      stations: [
        [0, BORE],
        [LENGTH, BORE],
      ],
    });
    drawFlowArrow(canvas, axis(LENGTH / 2 - 20), axis(LENGTH / 2 + 20));
    canvas.label('inlet', [upper(14), 'above', angle]);
    canvas.label('outlet', [upper(LENGTH - 17), 'above', angle]);
    canvas.label(name, [[centre[0], NAME_LEVEL], 'below']);
  }
  return canvas.toSvg();
}

function describeFigure({ pipes }: SlopingPipes): string {
  const sentences = pipes.map(({ slope, name }, index) => {
    const subject = name ? `The ${name}` : `Pipe ${index + 1}`;
    const height = { level: 'level with', uphill: 'above', downhill: 'below' }[slope];
    return `${subject} has its outlet ${height} its inlet.`;
  });
  return joinSentences('Straight pipes of equal length and bore each carry a flow from left to right.', ...sentences);
}

export const slopingPipes = defineFigure({
  kind: 'sloping-pipes',
  summary: 'Equal straight pipes for comparison, each of which is level or runs uphill or downhill.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
