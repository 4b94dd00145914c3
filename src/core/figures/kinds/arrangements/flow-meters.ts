import { choice, defineFigure, list, type Values } from '../../figure.js';
import {
  Canvas,
  drawCentreLine,
  drawFlowArrow,
  drawPipe,
  joinSentences,
  makeRectangle,
  RIGHT,
  type Route,
  type Station,
} from '../../parts/index.js';

const inputs = {
  meters: list({ element: choice('orifice', 'nozzle', 'venturi') }),
};
type FlowMeters = Values<typeof inputs>;

const BORE = 44;
const THROAT = 20;
const LENGTH = 300;
/** The distance along the pipe at which each meter begins. */
const FACE = 70;
const METAL = 3;
const PITCH = BORE + 16;

const METERS = {
  orifice: { name: 'orifice plate', shape: 'is a thin plate with a central hole' },
  nozzle: { name: 'flow nozzle', shape: 'has a rounded inlet and a short throat that ends inside the pipe' },
  venturi: { name: 'venturi meter', shape: 'has a converging cone, a throat and a diverging cone' },
} as const;

const PLAIN_PIPE: readonly Station[] = [
  [0, BORE],
  [LENGTH, BORE],
];
const VENTURI: readonly Station[] = [
  [0, BORE],
  [FACE, BORE],
  [FACE + 46, THROAT],
  [FACE + 70, THROAT],
  [LENGTH - 30, BORE],
  [LENGTH, BORE],
];

/** The cut metal on one side of the axis. Each y is a distance from the axis. */
const INSERTS: Readonly<Record<'orifice' | 'nozzle', Route>> = {
  orifice: makeRectangle({ left: FACE, top: THROAT / 2, right: FACE + METAL, bottom: BORE / 2 + 4 }),
  nozzle: [
    [FACE, BORE / 2 + 4],
    [FACE, THROAT / 2, 12],
    [FACE + 32, THROAT / 2],
    [FACE + 32, THROAT / 2 + METAL],
    [FACE + METAL, THROAT / 2 + METAL, 12 - METAL],
    [FACE + METAL, BORE / 2 + 4],
  ],
};

/** Draws the meters one under another. No jet is drawn, because its shape is what a question may ask about. */
function drawSvg({ meters }: FlowMeters): string {
  const canvas = new Canvas();
  for (const [index, { element }] of meters.entries()) {
    const level = index * PITCH;
    const stations = element === 'venturi' ? VENTURI : PLAIN_PIPE;
    const { axis } = drawPipe(canvas, { start: [0, level], direction: RIGHT, stations });
    drawCentreLine(canvas, axis(0), axis(LENGTH));
    drawFlowArrow(canvas, axis(-52), axis(-12));
    canvas.label(METERS[element].name, [axis(LENGTH + 10), 'right']);
    if (element === 'venturi') continue;
    for (const side of [-1, 1]) {
      const outline: Route = INSERTS[element].map(([x, y, radius]) => [x, level + side * y, radius]);
      canvas.fill(outline, 'black');
    }
  }
  return canvas.toSvg();
}

function describeFigure({ meters }: FlowMeters): string {
  return joinSentences(
    'Each meter is shown cut along its axis, in a level pipe, with the flow from left to right.',
    ...meters.map(({ element }) => `The ${METERS[element].name} ${METERS[element].shape}.`),
    meters.length > 1 && 'The pipes have equal bores, and the openings have equal diameters.',
  );
}

export const flowMeters = defineFigure({
  kind: 'flow-meters',
  summary: 'An orifice plate, a flow nozzle or a venturi meter, or several for comparison, with no jet or reading.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
