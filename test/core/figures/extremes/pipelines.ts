import { gradeLinesFigure } from '../../../../src/core/figures/kinds/pipelines/grade-lines.js';
import { pipeline } from '../../../../src/core/figures/kinds/pipelines/pipeline.js';
import { pumpLine } from '../../../../src/core/figures/kinds/pipelines/pump-line.js';
import { turbineLine } from '../../../../src/core/figures/kinds/pipelines/turbine-line.js';
import { fitting, jet, machine, pipe, section, solvedLine, surface } from '../../../support/lines.js';
import { combinations, given } from '../measures.js';

const LENGTHS = [
  [300, 170, 210],
  [5, 3000, 5],
  [3000, 3000, 3000],
];
const END_POINTS = { startPoint: 'S', endPoint: 'T' };
const HEADS = ['0.5', '12.5', '60.0'];
const FLOWS = [undefined, given('Q', 128.5, 'L/s'), { si: 0.0012, symbol: 'Q', text: '1.20 × 10⁻³ m³/s' }];

// Every layout is drawn; lengths, heads and flows go round at different rates, so each of them meets the others.
const pipelines = combinations({
  bores: [[25], [600], [25, 600], [600, 25], [150, 150], [300, 200, 400], [25, 600, 25], [600, 25, 600]],
  outlet: ['reservoir', 'jet'],
}).map(({ bores, outlet }, at) =>
  pipeline.draw({
    head: given('H', HEADS[at % 3], 'm'),
    pipes: bores.map((bore, index) => {
      const number = bores.length > 1 ? `_${index + 1}` : '';
      return {
        length: given(`L${number}`, LENGTHS[Math.floor(at / 3) % 3][index], 'm'),
        bore: given(`D${number}`, bore, 'mm'),
        friction: at % 5 === 0 ? undefined : given(`f${number}`, 0.00525),
      };
    }),
    outlet,
    flow: FLOWS[(at + Math.floor(at / 3)) % 3],
    sections: at % 6 === 3 || at === 10 ? 'lettered' : undefined,
    ...(at % 4 !== 2 && at !== 5 && END_POINTS),
  }),
);

const pumpLines = combinations({ lift: ['5.0', '120.5'], suctionLift: ['1.0', '6.0'], bore: [50, 400] }).map(
  ({ lift, suctionLift, bore }) =>
    pumpLine.draw({
      lift: given('z', lift, 'm'),
      suctionLift: given('z_s', suctionLift, 'm'),
      suction: given('L_1', 12.5, 'm'),
      delivery: given('L_2', 1250, 'm'),
      bore: given('D', bore, 'mm'),
      friction: bore > 50 ? given('f', 0.00525) : undefined,
      flow: bore > 50 ? given('Q', 128.5, 'L/s') : undefined,
      strainer: given('K_s', 2.5),
      valve: given('K_v', 0.25),
      ...(bore > 50 && { startPoint: 'A', inletPoint: 'B', endPoint: 'C' }),
    }),
);

const turbineLines = combinations({ height: ['4.0', '200'], bore: [50, 400], plain: [false, true] }).map(
  ({ height, bore, plain }) =>
    turbineLine.draw({
      height: given('z', height, 'm'),
      supply: given('L_1', 1250, 'm'),
      discharge: given('L_2', 12.5, 'm'),
      bore: given('D', bore, 'mm'),
      ...(bore > 50 && END_POINTS),
      ...(plain || {
        pressure: given('p_0', 250, 'kPa'),
        friction: given('f', 0.00525),
        turbineHead: given('h_t', 116.5, 'm'),
        valve: given('K_v', 2.1),
      }),
    }),
);

const [entry, exit, widening] = [fitting(0.5), fitting(1), { kind: 'enlargement' }];
const narrowing = { kind: 'contraction', K: 0.35 };
const joint = (level) => [{ level: { si: level } }];
const sketches = [
  [[surface(0.5), entry, pipe(8, 0.1), exit, surface(0)]],
  [[surface(60), entry, pipe(3000, 0.3), exit, surface(0)]],
  [[surface(1250), entry, pipe(120, 0.2), exit, surface(1238)], { unit: 'ft' }],
  [[surface(6), entry, pipe(20, 0.1), jet(0.1)]],
  [[surface(8), entry, pipe(25, 0.15, 0.04), widening, pipe(15, 0.3, 0.04), jet(0.3)], { sections: 'lettered' }],
  [[surface(6), entry, pipe(6, 0.15), widening, pipe(15, 0.225), exit, surface(0)], { sections: 'lettered' }],
  [[surface(12), entry, pipe(300, 0.3), narrowing, pipe(5, 0.1), widening, pipe(210, 0.4), exit, surface(0)]],
  ...[5, 120].map((lift) => [
    [surface(0), fitting(3), pipe(8, 0.1), machine(lift + 9), pipe(150, 0.1), fitting(3), surface(lift)],
    { machine: 'pump', joints: joint(3) },
  ]),
  ...[10, 40].map((head) => [
    [surface(20, 250e3), entry, pipe(50, 0.15), machine(-head), pipe(15, 0.15), fitting(2), jet(0.15)],
    { machine: 'turbine', joints: joint(0) },
  ]),
  [[section(0.3, 0, 600e3), pipe(3200, 0.3), section(0.3, 40)]],
].map(([elements, options]) => gradeLinesFigure.draw({ line: solvedLine(...elements), ...options }));

export default { pipeline: pipelines, 'pump-line': pumpLines, 'turbine-line': turbineLines, 'grade-lines': sketches };
