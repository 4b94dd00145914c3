import { defineFigure, measure, optional, type Values } from '../../figure.js';
import {
  between,
  Canvas,
  compressed,
  flowArrow,
  ground,
  heightDimension,
  lengthDimension,
  moved,
  type Point,
  phrase,
  pointMark,
  sentences,
  towards,
  tube,
} from '../../parts/index.js';
import { levels, PIPE_INPUTS, pipeFacts, reservoir, TANK } from './plain-pipe.js';

const inputs = {
  ...PIPE_INPUTS,
  /** The highest point of the pipe's axis above the upper surface. */
  crest: measure('m'),
  /** The length from the inlet to the crest. It only labels the leg, since it is often what is asked. */
  rising: optional(measure('m')),
};
type Siphon = Values<typeof inputs>;

const [CREST, SPAN] = [160, 370];
const STUB = 16;
/** Of each end of the pipe below its reservoir's surface. */
const DEPTH = 24;

function drawing({ head, length, bore, friction, crest, rising }: Siphon): string {
  const canvas = new Canvas();
  const width = compressed(bore.si, [0.05, 0.5], [8, 13]);
  const top = -compressed(crest.si, [0.5, 8], [28, 56]);
  const lower = compressed(head.si, [1, 30], [30, 76]);
  const inlet: Point = [0, DEPTH];
  const foot: Point = [STUB, DEPTH];
  const summit: Point = [CREST, top];
  const toe: Point = [SPAN - STUB, lower + DEPTH];

  reservoir(canvas, { wall: 'right', x: 0, surface: 0, opening: { y: DEPTH, bore: width } });
  reservoir(canvas, { wall: 'left', x: SPAN, surface: lower, opening: { y: toe[1], bore: width } });
  // Rounding the corner lowers the pipe there by about this much.
  const apex: Point = [CREST, top - 3];
  tube(canvas, [inlet, [...foot, 24], [...apex, 26], [...toe, 24], [SPAN, toe[1]]], width, 'light');
  const under = ([x, y]: Point): Point => [x, y + width / 2 + 7];
  ground(canvas, under(foot), under(apex), 5);
  ground(canvas, under(apex), under(toe), 5);
  pointMark(canvas, summit);
  canvas.label('crest', [[CREST + 2, top - width / 2], 'above-right']);

  const downhill = towards(apex, toe);
  const arrow = moved(between(apex, toe, 0.72), downhill, 0, width / 2 + 8);
  flowArrow(canvas, moved(arrow, downhill, -18), moved(arrow, downhill, 18));
  lengthDimension(canvas, rising, between(inlet, foot, 0.9), summit, 24);
  canvas.label(['whole pipe', length, bore, friction], [[CREST - 6, 14], 'below']);

  const x = SPAN + TANK - 14;
  heightDimension(canvas, crest, [CREST + 10, top], [x, 0], { x, side: 'right' });
  heightDimension(canvas, head, [0, 0], [x, lower], { x, side: 'left' });
  return canvas.svg();
}

function description({ head, length, bore, friction, crest, rising }: Siphon): string {
  return sentences(
    'A siphon rises from an open reservoir on the left, crosses a ridge and falls to a lower open reservoir.',
    'Both its ends are submerged.',
    levels(head),
    `The crest is ${phrase('a height ', crest, ' ')}above the upper surface.`,
    pipeFacts('The whole pipe', length, bore, friction),
    phrase('The rising leg, from the inlet to the crest, has length ', rising, '.'),
  );
}

export const siphon = defineFigure({
  kind: 'siphon',
  summary: 'A siphon over a ridge between two open reservoirs.',
  inputs,
  draw: (values) => ({ svg: drawing(values), description: description(values) }),
});
