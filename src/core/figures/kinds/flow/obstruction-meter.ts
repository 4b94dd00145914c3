import { choice, defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  clampProportion,
  DOWN,
  drawBoreDimension,
  drawCentreLine,
  drawDialGauge,
  drawFlowArrow,
  drawPipe,
  joinSentences,
  movePoint,
  phraseMeasure,
  RIGHT,
  type Route,
} from '../../parts/index.js';
import { drawTaggedPoint } from './tagged-point.js';

const inputs = {
  element: choice('orifice', 'nozzle'),
  pipe: measure('m'),
  opening: measure('m'),
  /** The fall in pressure between the tappings. */
  drop: optional(measure('Pa')),
  flow: optional(measure('m^3/s')),
  liquid: optional(words()),
  /** With this option, section 1 is marked at the upstream tapping and section 2 in the opening. */
  sections: optional(choice('numbered')),
};
type Meter = Values<typeof inputs>;

// The origin is on the axis, in the upstream face of the plate.
const WALL = 42;
const START = -140;
const END = 200;
const FLANGE = WALL + 8;
const THICKNESS = 5;
const NOZZLE = 44;

/**
 * Each element gives, for an opening of radius `r`, the outline of its metal and the edge of its jet below the axis,
 * and the x at which its bore is dimensioned.
 */
const ELEMENTS: Record<Meter['element'], (r: number) => { metal: Route; jet: Route; dimensionX: number }> = {
  // The sharp edge is upstream, and the jet goes on narrowing past it to the vena contracta.
  orifice: (r) => ({
    metal: [
      [0, FLANGE],
      [0, r],
      [THICKNESS, r + THICKNESS],
      [THICKNESS, FLANGE],
    ],
    jet: [
      [0, r],
      [16, 0.78 * r, 30],
      [62, 0.78 * r, 90],
      [END - 24, WALL],
    ],
    dimensionX: -18,
  }),
  nozzle: (r) => {
    const bell = Math.min(20, WALL - r);
    return {
      metal: [
        [0, FLANGE],
        [0, r, bell],
        [NOZZLE, r],
        [NOZZLE, r + THICKNESS - 1],
        [THICKNESS, r + THICKNESS - 1, bell - THICKNESS + 1],
        [THICKNESS, FLANGE],
      ],
      jet: [
        [NOZZLE, r],
        [NOZZLE + 34, r, 90],
        [END - 24, WALL],
      ],
      dimensionX: NOZZLE - 12,
    };
  },
};

const mirrorRoute = (route: Route): Route => route.map(([x, y, radius]) => [x, -y, radius]);

function drawSvg({ element, pipe: bore, opening, drop, flow, liquid, sections }: Meter): string {
  const canvas = new Canvas();
  const r = WALL * clampProportion(opening.si, bore.si, [0.2, 0.8]);
  drawPipe(canvas, {
    start: [0, 0],
    direction: RIGHT,
    stations: [START, END].map((along) => [along, 2 * WALL]),
    tappings: (['upper', 'lower'] as const).map((wall) => ({ along: THICKNESS / 2, wall, width: THICKNESS })),
  });
  const { metal, jet, dimensionX } = ELEMENTS[element](r);
  for (const half of [metal, mirrorRoute(metal)]) canvas.drawShape(half, 'section');
  for (const edge of [jet, mirrorRoute(jet)]) canvas.drawLine(edge, 'dashed');
  drawCentreLine(canvas, [START, 0], [END, 0]);
  drawFlowArrow(canvas, [START - 52, 0], [START - 12, 0]);
  canvas.label(flow, [[START - 7, -4], 'above-left']);
  canvas.label(liquid, [[START - 7, 4], 'below-left']);

  const labelLine = FLANGE + (sections ? 28 : 8);
  drawBoreDimension(canvas, bore, [START + 24, WALL], [START + 24, -WALL], { stem: labelLine - WALL, side: 'above' });
  drawBoreDimension(canvas, opening, [dimensionX, r], [dimensionX, -r], { stem: labelLine - r, side: 'above' });
  if (dimensionX < 0 && opening.symbol) {
    for (const y of [r, -r]) canvas.drawSegment([-3, y], [dimensionX - 4, y], 'fine');
  }

  // The tappings are one bore upstream and half a bore downstream.
  const upstream = -2 * WALL;
  const downstream = WALL;
  const level = WALL + 34;
  const dial = drawDialGauge(canvas, [upstream, level], RIGHT, (downstream - upstream) / 2 - 11);
  canvas.drawSegment([upstream, WALL], [upstream, level + 0.7], 'wall');
  canvas.drawLine([movePoint(dial, RIGHT, -1), [downstream, level], [downstream, WALL]], 'wall');
  canvas.label(drop, [movePoint([(upstream + downstream) / 2, level], DOWN, 13), 'below']);
  if (sections) {
    const tagLine = -FLANGE - 14;
    const openingX = element === 'orifice' ? 0 : NOZZLE;
    drawTaggedPoint(canvas, '1', [upstream, 0], [upstream, tagLine]);
    drawTaggedPoint(canvas, '2', [openingX, 0], [openingX + 28, tagLine]);
  }
  return canvas.toSvg();
}

function describeFigure({ element, pipe: bore, opening, drop, flow, liquid, sections }: Meter): string {
  return joinSentences(
    `A horizontal pipe${phraseMeasure(' of bore ', bore)} carries ${liquid || 'a liquid'} from left to right${phraseMeasure(' at a rate ', flow)}.`,
    element === 'orifice'
      ? `A thin plate across it has a sharp-edged central hole${phraseMeasure(' of diameter ', opening)}, past which the jet narrows further before it spreads.`
      : `A nozzle across it curves smoothly in to a short throat${phraseMeasure(' of diameter ', opening)}, past which the jet spreads.`,
    `A differential gauge joins tappings upstream and just downstream${phraseMeasure(', and reads ', drop)}.`,
    sections &&
      `Section 1 is at the upstream tapping, and section 2 is in the ${element === 'orifice' ? 'hole' : 'throat'}.`,
  );
}

export const obstructionMeter = defineFigure({
  kind: 'obstruction-meter',
  summary: 'An orifice plate or a flow nozzle in a horizontal pipe, with a differential gauge across it.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
