import { listed } from '../../../common/words.js';
import { defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  between,
  boreDimension,
  Canvas,
  compressed,
  flowArrow,
  heightDimension,
  jet,
  leader,
  moved,
  type Point,
  phrase,
  pipe,
  proportion,
  RIGHT,
  sentences,
  tank,
  towards,
  tube,
} from '../../parts/index.js';

const inputs = {
  /** The reservoir's surface above the centre of the nozzle. */
  head: measure('m'),
  length: measure('m'),
  bore: measure('m'),
  friction: optional(measure('')),
  /** The bore of the nozzle's outlet. */
  nozzle: measure('m'),
};
type NozzlePipeline = Values<typeof inputs>;

const TANK = 80;
const DEPTH = 34;
const BEND = 60;
const CONE = 34;
const JET = 62;

function drawing({ head, length, bore, friction, nozzle }: NozzlePipeline): string {
  const canvas = new Canvas();
  const wide = compressed(bore.si, [0.1, 0.6], [15, 24]);
  const narrow = Math.max(3, wide * proportion(nozzle.si, bore.si, [0.1, 0.9]));
  const fall = compressed(head.si, [30, 500], [50, 100]);
  const brow: Point = [36, 0];
  const foot: Point = [brow[0] + compressed(length.si, [200, 5000], [190, 250]), fall];
  const base: Point = [foot[0] + 44, fall];
  const tip = base[0] + CONE;

  const openings = { right: { y: 0, bore: wide } };
  tank(canvas, { left: -TANK, right: 0, top: -DEPTH - 11, bottom: wide / 2 + 12, surface: -DEPTH, openings });
  tube(canvas, [[0, 0], [...brow, BEND], [...foot, BEND], base], wide, 'light');
  pipe(canvas, {
    start: base,
    direction: RIGHT,
    stations: [
      [0, wide],
      [CONE, narrow],
    ],
  });
  jet(
    canvas,
    [
      [tip, fall],
      [tip + JET, fall],
    ],
    narrow,
  );
  leader(canvas, 'nozzle', [base[0] + CONE / 2, fall + (wide + narrow) / 4], [base[0] + 4, fall + wide / 2 + 16]);
  canvas.label('jet', [[tip + JET - 14, fall + narrow / 2], 'below']);
  const across = tip + 14;
  boreDimension(canvas, nozzle, [across, fall + narrow / 2], [across, fall - narrow / 2], { stem: 22, side: 'above' });

  const [middle, downhill] = [between(brow, foot), towards(brow, foot)];
  flowArrow(canvas, moved(middle, downhill, -20, wide / 2 + 9), moved(middle, downhill, 20, wide / 2 + 9));
  const underside = moved(middle, downhill, 0, -wide / 2);
  leader(canvas, [length, bore, friction], underside, [underside[0] - 26, underside[1] + 16]);
  heightDimension(canvas, head, [0, -DEPTH], [tip + JET, fall], { x: tip + JET + 16, side: 'right' });
  return canvas.svg();
}

function description({ head, length, bore, friction, nozzle }: NozzlePipeline): string {
  const facts = [phrase('length ', length), phrase('bore ', bore), phrase('friction factor ', friction)].filter(
    Boolean,
  );
  return sentences(
    `A pipe runs downhill from an open reservoir and ends in a nozzle${phrase(' of outlet bore ', nozzle)},`,
    'from which a level jet leaves into the air.',
    `The surface of the reservoir is ${phrase('a height ', head, ' ')}above the centre of the nozzle.`,
    facts.length > 0 && `The pipe has ${listed(facts)}.`,
  );
}

export const nozzlePipeline = defineFigure({
  kind: 'nozzle-pipeline',
  summary: 'A pipe that runs downhill from a reservoir to a nozzle and a free jet.',
  inputs,
  draw: (values) => ({ svg: drawing(values), description: description(values) }),
});
