import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  boreDimension,
  Canvas,
  centreLine,
  compressed,
  flowArrow,
  GAUGE_BORE,
  heightDimension,
  leader,
  phrase,
  pipe,
  pointMark,
  proportion,
  RIGHT,
  sectionTag,
  sentences,
  TAG_RADIUS,
  uTube,
} from '../../parts/index.js';

const inputs = {
  inlet: measure('m'),
  throat: measure('m'),
  /** The gauge liquid's surface on the throat side above that on the inlet side. */
  reading: measure('m'),
  liquid: optional(words()),
  gaugeLiquid: optional(words()),
  flow: optional(measure('m^3/s')),
};
type Venturi = Values<typeof inputs>;

const APPROACH = 84;
const THROAT = 50;
const TAIL = 26;

function drawing({ inlet, throat, reading, liquid, gaugeLiquid, flow }: Venturi): string {
  const canvas = new Canvas();
  const wide = compressed(inlet.si, [0.075, 0.4], [52, 70]);
  const narrow = wide * proportion(throat.si, inlet.si, [0.2, 0.9]);
  const cone = 30 + 0.85 * (wide - narrow);
  const throatStart = APPROACH + cone;
  const diffuserEnd = throatStart + THROAT + 2.7 * cone;
  const end = diffuserEnd + TAIL;
  const [first, second] = [APPROACH - 22, throatStart + 17];

  const meter = pipe(canvas, {
    start: [0, 0],
    direction: RIGHT,
    stations: [
      [0, wide],
      [APPROACH, wide],
      [throatStart, narrow],
      [throatStart + THROAT, narrow],
      [diffuserEnd, wide],
      [end, wide],
    ],
    tappings: [first, second].map((along) => ({ along, wall: 'lower', width: GAUGE_BORE })),
  });
  centreLine(canvas, meter.axis(0), meter.axis(end));
  flowArrow(canvas, [-52, 0], [-12, 0]);
  canvas.label(flow, [[-7, -4], 'above-left']);
  canvas.label(liquid, [[-7, 4], 'below-left']);

  const labelLine = -wide / 2 - 19;
  [first, second].forEach((x, index) => {
    sectionTag(canvas, String(index + 1), [x, labelLine]);
    canvas.rule([x, labelLine + TAG_RADIUS], meter.axis(x), 'dashed');
    pointMark(canvas, meter.axis(x));
  });
  const bores = [
    { bore: inlet, x: first - 30, side: 'left' },
    { bore: throat, x: second + 23, side: 'right' },
  ] as const;
  for (const { bore, x, side } of bores) {
    boreDimension(canvas, bore, meter.lower(x), meter.upper(x), { stem: meter.upper(x)[1] - labelLine, side });
  }

  const high = wide / 2 + 24;
  const low = high + compressed(reading.si, [0.02, 0.6], [10, 66]);
  const limb = (x: number, surface: number) =>
    ({ from: [[x, meter.lower(x)[1] - 0.6]], surface, fill: 'light' }) as const;
  uTube(canvas, { left: limb(first, low), right: limb(second, high), bend: low + 26 });
  const wall = GAUGE_BORE / 2;
  heightDimension(canvas, reading, [first + wall, low], [second + wall, high], { x: second + 30, side: 'right' });
  leader(canvas, gaugeLiquid, [first, low + 9], [first - 26, low + 16]);
  return canvas.svg();
}

function description({ inlet, throat, reading, liquid, gaugeLiquid, flow }: Venturi): string {
  return sentences(
    `A horizontal venturi meter carries ${liquid || 'a liquid'} from left to right${phrase(' at a rate ', flow)}.`,
    `A short cone narrows from the inlet (section 1${phrase(', bore ', inlet)})`,
    `to the throat (section 2${phrase(', bore ', throat)}), and a long diffuser widens to the full bore again.`,
    `A U-tube below the meter joins sections 1 and 2 and holds ${gaugeLiquid || 'a heavier gauge liquid'},`,
    `which stands higher on the throat side${phrase(' by ', reading)}.`,
    'The flowing liquid fills both limbs above it.',
  );
}

export const venturi = defineFigure({
  kind: 'venturi',
  summary: 'A horizontal venturi meter with a U-tube between its inlet (section 1) and its throat (section 2).',
  inputs,
  draw: (values) => ({ svg: drawing(values), description: description(values) }),
});
