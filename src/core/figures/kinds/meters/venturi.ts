import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  compressToPixels,
  drawBoreDimension,
  drawHeightDimension,
  drawLeader,
  drawSectionTag,
  drawUTube,
  GAUGE_BORE,
  joinSentences,
  phraseMeasure,
  RIGHT,
  TAG_RADIUS,
} from '../../parts/index.js';
import { describeVenturiBody, drawVenturiBody } from './venturi-body.js';

const inputs = {
  inlet: measure('m'),
  throat: measure('m'),
  /** The height of the gauge liquid's surface on the throat side above that on the inlet side. */
  reading: measure('m'),
  liquid: optional(words()),
  gaugeLiquid: optional(words()),
  flow: optional(measure('m^3/s')),
};
type Venturi = Values<typeof inputs>;

function drawSvg({ inlet, throat, reading, liquid, gaugeLiquid, flow }: Venturi): string {
  const canvas = new Canvas();
  const meter = drawVenturiBody(canvas, { inlet, throat }, RIGHT, GAUGE_BORE);
  const { wide, first, second } = meter;
  canvas.label(flow, [[-7, -4], 'above-left']);
  canvas.label(liquid, [[-7, 4], 'below-left']);

  const labelLine = -wide / 2 - 19;
  [first, second].forEach((x, index) => {
    drawSectionTag(canvas, String(index + 1), [x, labelLine]);
    canvas.drawSegment([x, labelLine + TAG_RADIUS], meter.axis(x), 'dashed');
  });
  const bores = [
    { bore: inlet, x: first - 30, side: 'left' },
    { bore: throat, x: second + 23, side: 'right' },
  ] as const;
  for (const { bore, x, side } of bores) {
    drawBoreDimension(canvas, bore, meter.lower(x), meter.upper(x), { stem: meter.upper(x)[1] - labelLine, side });
  }

  const high = wide / 2 + 24;
  const low = high + compressToPixels(reading.si, [0.02, 0.6], [10, 66]);
  const makeLimb = (x: number, surface: number) =>
    ({ from: [[x, meter.lower(x)[1] - 0.6]], surface, fill: 'light' }) as const;
  drawUTube(canvas, { left: makeLimb(first, low), right: makeLimb(second, high), bend: low + 26 });
  const wall = GAUGE_BORE / 2;
  drawHeightDimension(canvas, reading, [first + wall, low], [second + wall, high], { x: second + 30, side: 'right' });
  drawLeader(canvas, gaugeLiquid, [first, low + 9], [first - 26, low + 16]);
  return canvas.toSvg();
}

function describeFigure({ inlet, throat, reading, liquid, gaugeLiquid, flow }: Venturi): string {
  return joinSentences(
    `A horizontal venturi meter carries ${liquid || 'a liquid'} from left to right${phraseMeasure(' at a rate ', flow)}.`,
    describeVenturiBody({ inlet, throat }),
    `A U-tube below the meter joins sections 1 and 2 and holds ${gaugeLiquid || 'a heavier gauge liquid'},`,
    `which stands higher on the throat side${phraseMeasure(' by ', reading)}.`,
    'The flowing liquid fills both limbs above it.',
  );
}

export const venturi = defineFigure({
  kind: 'venturi',
  summary: 'A horizontal venturi meter with a U-tube between its inlet (section 1) and its throat (section 2).',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
