import { memoize } from '../../../common/memoize.js';
import { formatList } from '../../../common/words.js';
import { frictionFactor } from '../../../physics/friction.js';
import { printNumber } from '../../../quantities/numbers.js';
import { type Conventions, defineFigure, measure, optional, type Picture, type Values } from '../../figure.js';
import { joinSentences } from '../../parts/index.js';
import { drawMoodySvg, type Layout, type OperatingPoint, SCALES } from './moody-drawing.js';
import { FACTORS, REYNOLDS, ROUGHEST } from './moody-plot.js';

const inputs = {
  /** The Reynolds number. Giving it puts an operating point on the chart. */
  reynolds: optional(measure('')),
  /** The relative roughness ε/D. Without it the point has no curve of its own. */
  roughness: optional(measure('')),
  /** A given or a step that has `friction: true`. Without it, the factor is worked out from the other two inputs. */
  friction: optional(measure('')),
};
type Friction = Conventions['friction'];

/** The chart that shows where an answer lies. Every student's solution has its own copy, so it has few lines. */
const SKETCH: Layout = {
  width: 560,
  height: 280,
  ruled: [0.5, 1, 5],
  numbered: [0.5, 1, 5],
  upright: [1, 3, 5],
  multiples: [],
  roughnesses: [0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 0.0003, 0.0001, 0.00001],
  pieces: 5,
};

/** The chart for a question. It can be read to about 3%. */
const PLAIN: Layout = {
  width: 620,
  height: 330,
  ruled: [0.1, 0.2, 0.5],
  numbered: [0.5, 1, 1],
  upright: [1, 1, 1],
  multiples: [2, 4, 6],
  roughnesses: [0.05, 0.03, 0.02, 0.015, 0.01, 0.006, 0.004, 0.002, 0.001, 0.0005, 0.0002, 0.0001, 0.00005, 0.00001],
  pieces: 6,
};

/**
 * The full-page chart. It is upright, since the longer side of the page is better spent on f, which has to be read
 * closely, than on Re.
 */
const PAGE: Layout = {
  width: 620,
  height: 860,
  ruled: [0.05, 0.1, 0.2],
  numbered: [0.2, 0.5, 1],
  upright: [0.5, 1, 1],
  multiples: [2, 4, 6],
  roughnesses: [
    0.05, 0.04, 0.03, 0.02, 0.015, 0.01, 0.008, 0.006, 0.004, 0.003, 0.002, 0.0015, 0.001, 0.0008, 0.0006, 0.0004,
    0.0003, 0.0002, 0.00015, 0.0001, 0.00005, 0.00002, 0.00001,
  ],
  pieces: 12,
};

function findOperatingPoint({ reynolds, roughness, friction }: Values<typeof inputs>, convention: Friction) {
  if (!reynolds) return undefined;
  const { share } = SCALES[convention];
  // Only a named factor is in the course's convention. A formula always gives Darcy's factor.
  const givenShare = friction?.symbol ? share : 1;
  const f = friction ? friction.si / givenShare : frictionFactor(reynolds.si, roughness?.si ?? 0);
  const readings: [string, string][] = [['Re', reynolds.text ?? printNumber(reynolds.si, 3)]];
  if (roughness) readings.push(['ε/D', roughness.text ?? printNumber(roughness.si, 3)]);
  readings.push(['f', friction?.text ?? printNumber(f * share, 3)]);
  const hasCurve = roughness && reynolds.si > REYNOLDS.laminar && roughness.si >= 0 && roughness.si <= ROUGHEST;
  return { Re: reynolds.si, f, roughness: hasCurve ? roughness.si : undefined, readings };
}

const isOnChart = ({ Re, f }: OperatingPoint): boolean =>
  Re >= REYNOLDS.least && Re <= REYNOLDS.greatest && f >= FACTORS.least && f <= FACTORS.greatest;

function drawChart(layout: Layout, friction: Friction, point?: OperatingPoint): Picture {
  const { name, laminar } = SCALES[friction];
  const visiblePoint = point && isOnChart(point) ? point : undefined;
  const values = point && formatList(point.readings.map((reading) => reading.join(' = ')));
  return {
    svg: drawMoodySvg(layout, friction, visiblePoint),
    description: joinSentences(
      `A Moody chart: the ${name} friction factor f against the Reynolds number Re, both on logarithmic scales.`,
      `Laminar flow follows the line f = ${laminar}. Turbulent flow follows Colebrook's equation,`,
      `with one curve for a smooth pipe and others for relative roughnesses ε/D up to ${ROUGHEST}.`,
      point && `The operating point, at ${values}, ${visiblePoint ? 'is marked' : 'lies off the chart'}.`,
    ),
  };
}

export const moody = defineFigure({
  kind: 'moody',
  summary: 'The Moody chart: plain for a question, or with an operating point marked for a solution.',
  inputs,
  draw(values, { friction } = { friction: 'darcy' }) {
    const point = findOperatingPoint(values, friction);
    return drawChart(point ? SKETCH : PLAIN, friction, point);
  },
});

const drawPageChart = memoize((friction) => drawChart(PAGE, friction as Friction));

/** Draws the chart for a page of its own, ruled finely enough to read f to 2%. It is drawn once for each convention. */
export function drawFullMoodyChart(friction: Friction): Picture {
  return drawPageChart(friction);
}
