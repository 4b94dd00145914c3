import { defineFigure, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  type Caption,
  clampProportion,
  compressToPixels,
  describeRise,
  directionAt,
  drawBoreDimension,
  drawDialGauge,
  drawHeightDimension,
  joinSentences,
  phraseMeasure,
} from '../../parts/index.js';
import { describeVenturiBody, drawVenturiBody } from './venturi-body.js';

const inputs = {
  inlet: measure('m'),
  throat: measure('m'),
  inletPressure: measure('Pa'),
  throatPressure: optional(measure('Pa')),
  /** A vacuum at the throat, as a height of mercury. */
  throatVacuum: optional(measure('m')),
  /** The throat above the inlet; negative if below. */
  rise: optional(measure('m')),
  liquid: optional(words()),
  flow: optional(measure('m^3/s')),
};
type Venturi = Values<typeof inputs>;

/** In radians. A true slope could be too steep for the page, so this only grows with the rise. */
function slopeOf({ rise, inlet }: Venturi): number {
  if (!rise?.si) return 0;
  return (
    Math.sign(rise.si) * compressToPixels(clampProportion(Math.abs(rise.si), inlet.si, [0, 2]), [0.5, 2], [0.3, 0.42])
  );
}

function drawing(values: Venturi): string {
  const { inlet, throat, inletPressure, throatPressure, throatVacuum, rise, liquid, flow } = values;
  const canvas = new Canvas();
  const slope = slopeOf(values);
  const { axis, upper, lower, wide, first, second } = drawVenturiBody(canvas, values, directionAt(slope));
  canvas.label([flow, liquid], [axis(-52), slope < 0 ? 'above-left' : 'left']);

  const gauge = (along: number, caption: Caption, stem: number) => {
    canvas.rule(upper(along), axis(along), 'dashed');
    const [x, y] = drawDialGauge(canvas, upper(along), directionAt(slope + Math.PI / 2), stem);
    const away = along === first ? -1 : 1;
    canvas.label(
      caption,
      [[x, y - 2], 'above'],
      [[x - away * 22, y - 2], away < 0 ? 'above-left' : 'above-right'],
      [[x, y - 2], away < 0 ? 'above-left' : 'above-right'],
    );
  };
  gauge(first, inletPressure, slope < 0 ? 24 : 16);
  gauge(second, [throatPressure, throatVacuum?.symbol && ['vacuum', throatVacuum, 'of mercury']], wide / 2);

  const [atInlet, atThroat] = [first - 30, second + 23];
  drawBoreDimension(canvas, inlet, lower(atInlet), upper(atInlet), { stem: slope < 0 ? 26 : 14, side: 'left' });
  // The throat's label goes below the wall and below the level of the inlet, where a rise has an extension line.
  const drop = Math.max(18, axis(first)[1] - lower(atThroat)[1] + 8);
  drawBoreDimension(canvas, throat, upper(atThroat), lower(atThroat), {
    stem: drop / Math.cos(slope),
    side: slope < 0 ? 'below-left' : 'below',
  });
  if (rise?.si) {
    const place =
      slope > 0 ? ({ x: axis(second + 160)[0], side: 'right' } as const) : ({ x: -34, side: 'left' } as const);
    drawHeightDimension(canvas, describeRise(rise).caption, axis(first), axis(second), place);
  }
  return canvas.svg();
}

function description(values: Venturi): string {
  const { inletPressure, throatPressure, throatVacuum, rise, liquid, flow } = values;
  const [lie, way] = rise?.si ? ['sloping', rise.si > 0 ? 'uphill' : 'downhill'] : ['horizontal', 'from left to right'];
  return joinSentences(
    `A ${lie} venturi meter carries ${liquid || 'a liquid'} ${way}${phraseMeasure(' at a rate ', flow)}.`,
    describeVenturiBody(values),
    rise?.si ? `The centre of the throat is ${describeRise(rise).words} the centre of the inlet.` : undefined,
    'Each of the two sections has a dial gauge.',
    phraseMeasure('The pressure at the inlet is ', inletPressure, '.'),
    phraseMeasure('The pressure at the throat is ', throatPressure, '.'),
    phraseMeasure('The gauge at the throat shows a vacuum ', throatVacuum, ' of mercury.'),
  );
}

export const venturiGauges = defineFigure({
  kind: 'venturi-gauges',
  summary: 'A venturi meter, level or sloping up or down, with dial gauges at its inlet and its throat.',
  inputs,
  draw: (values) => ({ svg: drawing(values), description: description(values) }),
});
