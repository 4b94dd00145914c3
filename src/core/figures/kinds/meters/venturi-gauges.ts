import { choice, defineFigure, measure, optional, type Values, words } from '../../figure.js';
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
  movePoint,
  type Point,
  phraseMeasure,
  TAG_RADIUS,
} from '../../parts/index.js';
import { drawTaggedPoint } from '../flow/tagged-point.js';
import { describeVenturiBody, drawVenturiBody } from './venturi-body.js';

const inputs = {
  inlet: measure('m'),
  throat: measure('m'),
  inletPressure: measure('Pa'),
  throatPressure: optional(measure('Pa')),
  /** A vacuum at the throat, as a height of mercury. */
  throatVacuum: optional(measure('m')),
  /** The height of the throat above the inlet, negative if it is below. */
  rise: optional(measure('m')),
  liquid: optional(words()),
  flow: optional(measure('m^3/s')),
  /** With this option, the inlet is marked as section 1 and the throat as section 2. */
  sections: optional(choice('numbered')),
};
type Venturi = Values<typeof inputs>;

/**
 * Returns the slope to draw, in radians. The true slope could be too steep for the page, so this one only grows with
 * the rise.
 */
function chooseSlope({ rise, inlet }: Venturi): number {
  if (!rise?.si) return 0;
  const riseInBores = clampProportion(Math.abs(rise.si), inlet.si, [0, 2]);
  return Math.sign(rise.si) * compressToPixels(riseInBores, [0.5, 2], [0.3, 0.42]);
}

/** Returns where a section's tag goes: outside the lower wall, and clear of the extension line at the level `y`. */
function placeTag(wall: Point, slope: number, y: number): Point {
  const outwards = directionAt(slope - Math.PI / 2);
  const nearest = movePoint(wall, outwards, TAG_RADIUS + 7);
  const clearance = TAG_RADIUS + 3;
  if (Math.abs(nearest[1] - y) >= clearance) return nearest;
  return movePoint(nearest, outwards, (y + clearance - nearest[1]) / Math.cos(slope));
}

function drawSvg(values: Venturi): string {
  const { inlet, throat, inletPressure, throatPressure, throatVacuum, rise, liquid, flow, sections } = values;
  const canvas = new Canvas();
  const slope = chooseSlope(values);
  const { axis, upper, lower, wide, first, second } = drawVenturiBody(canvas, values, directionAt(slope));
  canvas.label([flow, liquid], [axis(-52), slope < 0 ? 'above-left' : 'left']);

  const drawGauge = (along: number, caption: Caption, stem: number) => {
    canvas.drawSegment(upper(along), axis(along), 'dashed');
    const [x, y] = drawDialGauge(canvas, upper(along), directionAt(slope + Math.PI / 2), stem);
    const away = along === first ? -1 : 1;
    const side = away < 0 ? 'above-left' : 'above-right';
    canvas.label(caption, [[x, y - 2], 'above'], [[x - away * 22, y - 2], side], [[x, y - 2], side]);
  };
  drawGauge(first, inletPressure, slope < 0 ? 24 : 16);
  drawGauge(second, [throatPressure, throatVacuum?.symbol && ['vacuum', throatVacuum, 'of mercury']], wide / 2);

  const lowerCentre = Math.max(axis(first)[1], axis(second)[1]);
  const throatTag = placeTag(lower(second), slope, lowerCentre);
  if (sections) {
    drawTaggedPoint(canvas, '1', axis(first), placeTag(lower(first), slope, lowerCentre));
    drawTaggedPoint(canvas, '2', axis(second), throatTag);
  }

  const inletPosition = first - 30;
  const throatPosition = second + 23;
  drawBoreDimension(canvas, inlet, lower(inletPosition), upper(inletPosition), {
    stem: slope < 0 ? 26 : 14,
    side: 'left',
  });
  // The throat's label goes below the wall and below the level of the inlet, where a rise has an extension line.
  // It also goes below the throat's tag, if there is one.
  const clearLevel = Math.max(axis(first)[1] + 8, sections ? throatTag[1] + TAG_RADIUS + 1 : -Infinity);
  const drop = Math.max(18, clearLevel - lower(throatPosition)[1]);
  drawBoreDimension(canvas, throat, upper(throatPosition), lower(throatPosition), {
    stem: drop / Math.cos(slope),
    side: slope < 0 ? 'below-left' : 'below',
  });
  if (rise?.si) {
    const place =
      slope > 0 ? ({ x: axis(second + 160)[0], side: 'right' } as const) : ({ x: -34, side: 'left' } as const);
    drawHeightDimension(canvas, describeRise(rise).caption, axis(first), axis(second), place);
  }
  return canvas.toSvg();
}

function describeFigure(values: Venturi): string {
  const { inletPressure, throatPressure, throatVacuum, rise, liquid, flow } = values;
  const orientation = rise?.si ? 'sloping' : 'horizontal';
  let direction = 'from left to right';
  if (rise?.si) direction = rise.si > 0 ? 'uphill' : 'downhill';
  return joinSentences(
    `A ${orientation} venturi meter carries ${liquid || 'a liquid'} ${direction}${phraseMeasure(' at a rate ', flow)}.`,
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
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
