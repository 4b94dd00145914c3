import { choice, defineFigure, list, measure, optional, type Values, words } from '../../figure.js';
import {
  Canvas,
  drawDialGauge,
  drawFlowArrow,
  drawPipe,
  joinSentences,
  makeCircle,
  RIGHT,
  type Station,
  setLettering,
  UP,
} from '../../parts/index.js';
import { phraseCaption } from './captions.js';

const inputs = {
  machine: words(),
  /** A machine that draws from the `air` has a flared intake with no gauge, and its pipes are not shaded. */
  intake: choice('pipe', 'air'),
  /** Words for the inlet, and likewise for the outlet. */
  inlet: optional(words()),
  inletPressure: optional(measure('Pa')),
  outlet: optional(words()),
  outletPressure: optional(measure('Pa')),
  /** Further pressures of the machine, which are listed side by side below it. */
  ratings: optional(list({ name: words(), pressure: measure('Pa') })),
};
type GaugedMachine = Values<typeof inputs>;

const RADIUS = 28;
const BORE = 18;
/** The distance from the centre of the casing to where the walls of a pipe meet it. */
const JOINT = Math.sqrt(RADIUS ** 2 - (BORE / 2) ** 2);
const DIAL_X = 110;
const PIPE = 140;
const INTAKE: readonly Station[] = [
  [0, 40],
  [6, 29],
  [14, 22],
  [26, BORE],
  [70, BORE],
];

function drawSvg({
  machine,
  intake,
  inlet,
  inletPressure,
  outlet,
  outletPressure,
  ratings = [],
}: GaugedMachine): string {
  const canvas = new Canvas();
  const fill = intake === 'air' ? 'white' : 'light';
  const straight: Station[] = [
    [0, BORE],
    [PIPE, BORE],
  ];
  const start = -JOINT - (intake === 'air' ? 70 : PIPE);
  drawPipe(canvas, { start: [start, 0], direction: RIGHT, stations: intake === 'air' ? INTAKE : straight, fill });
  drawPipe(canvas, { start: [JOINT, 0], direction: RIGHT, stations: straight, fill });
  canvas.drawShape(makeCircle([0, 0], RADIUS), 'white', 'wall');
  canvas.drawLine([
    [-RADIUS / 2, -RADIUS * 0.866],
    [RADIUS, 0],
    [-RADIUS / 2, RADIUS * 0.866],
  ]);
  drawFlowArrow(canvas, [start - 22, 0], [start + 12, 0]);
  drawFlowArrow(canvas, [JOINT + PIPE - 12, 0], [JOINT + PIPE + 22, 0]);

  if (intake === 'air') canvas.label([inlet, inletPressure], [[start - 24, 0], 'left']);
  else canvas.label([inlet, inletPressure], [drawDialGauge(canvas, [-DIAL_X, -BORE / 2], UP), 'above']);
  canvas.label([outlet, outletPressure], [drawDialGauge(canvas, [DIAL_X, -BORE / 2], UP), 'above']);

  canvas.label(machine, [[0, RADIUS + 2], 'below']);
  const y = RADIUS + setLettering(machine).height + 12;
  for (const [index, { name, pressure }] of ratings.entries())
    canvas.label([name, pressure], [[(index - (ratings.length - 1) / 2) * 150, y], 'below']);
  return canvas.toSvg();
}

function describeFigure(values: GaugedMachine): string {
  const { machine, intake, inlet, inletPressure, outlet, outletPressure, ratings = [] } = values;
  const source = intake === 'air' ? 'the open air' : 'a pipe with a dial gauge';
  return joinSentences(
    `A machine, labelled ${machine}, drives a flow from left to right.`,
    `It draws from ${source}${phraseCaption(', labelled: ', inlet, inletPressure)}.`,
    `It delivers to a pipe with a dial gauge${phraseCaption(', labelled: ', outlet, outletPressure)}.`,
    ...ratings.map(({ name, pressure }) => `${phraseCaption('Below it is written: ', name, pressure)}.`),
  );
}

export const gaugedMachine = defineFigure({
  kind: 'gauged-machine',
  summary: 'A pump or a compressor, which draws from a pipe or from the open air, with the pressure on each side.',
  inputs,
  draw: (values) => ({ svg: drawSvg(values), description: describeFigure(values) }),
});
