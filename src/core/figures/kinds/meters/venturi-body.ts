// The meter itself, whatever gauges are joined to it.
import type { Measure } from '../../figure.js';
import {
  type Canvas,
  clampProportion,
  compressToPixels,
  drawCentreLine,
  drawFlowArrow,
  drawPipe,
  drawPointMark,
  type Point,
  phraseMeasure,
} from '../../parts/index.js';

const APPROACH = 84;
const THROAT = 50;
const TAIL = 26;

interface Bores {
  readonly inlet: Measure;
  readonly throat: Measure;
}

/**
 * Draws the meter from the origin, with an arrow into it. `first` and `second` are the distances along it of the
 * inlet and throat sections; with `holes`, the lower wall is pierced to that width at both.
 */
export function drawVenturiBody(canvas: Canvas, { inlet, throat }: Bores, direction: Point, holes?: number) {
  const wide = compressToPixels(inlet.si, [0.075, 0.4], [52, 70]);
  const narrow = wide * clampProportion(throat.si, inlet.si, [0.2, 0.9]);
  const cone = 30 + 0.85 * (wide - narrow);
  const throatStart = APPROACH + cone;
  const diffuserEnd = throatStart + THROAT + 2.7 * cone;
  const end = diffuserEnd + TAIL;
  const [first, second] = [APPROACH - 22, throatStart + 17];

  const meter = drawPipe(canvas, {
    start: [0, 0],
    direction,
    stations: [
      [0, wide],
      [APPROACH, wide],
      [throatStart, narrow],
      [throatStart + THROAT, narrow],
      [diffuserEnd, wide],
      [end, wide],
    ],
    tappings: holes ? [first, second].map((along) => ({ along, wall: 'lower', width: holes })) : [],
  });
  drawCentreLine(canvas, meter.axis(0), meter.axis(end));
  drawFlowArrow(canvas, meter.axis(-52), meter.axis(-12));
  for (const along of [first, second]) drawPointMark(canvas, meter.axis(along));
  return { ...meter, wide, first, second };
}

export function describeVenturiBody({ inlet, throat }: Bores): string {
  return (
    `A short cone narrows from the inlet (section 1${phraseMeasure(', bore ', inlet)}) ` +
    `to the throat (section 2${phraseMeasure(', bore ', throat)}), and a long diffuser widens to the full bore again.`
  );
}
