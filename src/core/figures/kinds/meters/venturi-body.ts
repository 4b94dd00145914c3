// The venturi figures share the body of the meter, whatever gauges are joined to it.
import type { Measure } from '../../figure.js';
import {
  type Canvas,
  clampProportion,
  compressToPixels,
  drawCentreLine,
  drawDot,
  drawFlowArrow,
  drawPipe,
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
 * Draws the meter from the origin, with an arrow into it. If `tappingWidth` is given, the lower wall has a hole of that
 * width at the inlet section and at the throat section. In the result, `first` and `second` are the distances of those
 * sections along the meter.
 */
export function drawVenturiBody(canvas: Canvas, { inlet, throat }: Bores, direction: Point, tappingWidth?: number) {
  const wide = compressToPixels(inlet.si, [0.075, 0.4], [52, 70]);
  const narrow = wide * clampProportion(throat.si, inlet.si, [0.2, 0.9]);
  const cone = 30 + 0.85 * (wide - narrow);
  const throatStart = APPROACH + cone;
  const diffuserEnd = throatStart + THROAT + 2.7 * cone;
  const end = diffuserEnd + TAIL;
  const first = APPROACH - 22;
  const second = throatStart + 17;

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
    tappings: tappingWidth ? [first, second].map((along) => ({ along, wall: 'lower', width: tappingWidth })) : [],
  });
  drawCentreLine(canvas, meter.axis(0), meter.axis(end));
  drawFlowArrow(canvas, meter.axis(-52), meter.axis(-12));
  for (const along of [first, second]) drawDot(canvas, meter.axis(along));
  return { ...meter, wide, first, second };
}

export function describeVenturiBody({ inlet, throat }: Bores): string {
  return (
    `A short cone narrows from the inlet (section 1${phraseMeasure(', bore ', inlet)}) ` +
    `to the throat (section 2${phraseMeasure(', bore ', throat)}), and a long diffuser widens to the full bore again.`
  );
}
