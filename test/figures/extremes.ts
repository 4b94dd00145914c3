import { differentialManometer } from '../../src/figures/kinds/differential-manometer.js';
import { jack } from '../../src/figures/kinds/jack.js';
import { pipeline } from '../../src/figures/kinds/pipeline.js';
import { venturi } from '../../src/figures/kinds/venturi.js';
import { combinations, given, unknown } from './measures.js';

const LONG_NAME = 'heavy lubricating oil (SAE 30) at 20 °C';

const jacks = combinations({
  d: [15, 60, 70],
  ratio: [2, 4.5, 10],
  y: [undefined, 0, 0.05, -0.05, 0.4, -0.4, 2.5, -2.5, '8.00', '-8.00'],
  find: ['load', 'force'],
  liquid: [undefined, 'oil', LONG_NAME],
}).map(({ d, ratio, y, find, liquid }) => {
  const [force, load] = [given('F', 1000, 'N'), given('W', 49.05, 'kN')];
  return jack.draw({
    plunger: given('d', d, 'mm'),
    ram: given('D', d * ratio, 'mm'),
    force: find === 'force' ? unknown(force) : force,
    load: find === 'load' ? unknown(load) : load,
    rise: y === undefined ? undefined : given('y', y, 'm'),
    liquid,
  });
});

const manometers = combinations({
  h1: ['0.05', '0.40', '1.500'],
  h2: ['0.020', '0.06', '0.25', '0.800'],
  h3: ['0.05', '0.25', '0.70', '1.500'],
  liquids: [
    ['water', 'oil', 'mercury'],
    ['carbon tetrachloride', LONG_NAME, 'acetylene tetrabromide'],
    [LONG_NAME, LONG_NAME, LONG_NAME],
  ],
  sg: [true, false],
}).map(({ h1, h2, h3, liquids: [liquidA, liquidB, gaugeLiquid], sg }) =>
  differentialManometer.draw({
    higher: given('h_1', h1, 'm'),
    reading: given('h_2', h2, 'm'),
    lower: given('h_3', h3, 'm'),
    liquidA,
    liquidB,
    gaugeLiquid,
    sgA: sg ? given('S_A', '1.00') : undefined,
    sgB: sg ? given('S_B', 0.875) : undefined,
    sgGauge: sg ? given('S_m', 13.6) : undefined,
  }),
);

const venturis = combinations({
  D: [75, 200, 400],
  ratio: [0.3, 0.5, 0.75],
  x: [20, 60, 100, 250, 600],
  names: [[], ['water', 'mercury'], [LONG_NAME, LONG_NAME]],
  flow: [undefined, unknown(given('Q', 30, 'L/s')), { si: 0.0012, symbol: 'Q', text: '1.20 × 10⁻³ m³/s' }],
}).map(({ D, ratio, x, names, flow }) =>
  venturi.draw({
    inlet: given('D', D, 'mm'),
    throat: given('d', D * ratio, 'mm'),
    reading: given('x', x, 'mm'),
    liquid: names.at(0),
    gaugeLiquid: names.at(1),
    flow,
  }),
);

const pipelines = combinations({
  bores: [[25], [600], [25, 600], [600, 25], [150, 150], [300, 200, 400], [25, 600, 25], [600, 25, 600]],
  lengths: [
    [300, 170, 210],
    [5, 3000, 5],
    [3000, 3000, 3000],
  ],
  H: ['0.5', '12.5', '60.0'],
  outlet: ['reservoir', 'jet'],
  flow: [undefined, given('Q', 128.5, 'L/s'), { si: 0.0012, symbol: 'Q', text: '1.20 × 10⁻³ m³/s' }],
}).map(({ bores, lengths, H, outlet, flow }) =>
  pipeline.draw({
    head: given('H', H, 'm'),
    pipes: bores.map((bore, index) => {
      const number = bores.length > 1 ? `_${index + 1}` : '';
      return {
        length: given(`L${number}`, lengths[index] ?? 0, 'm'),
        bore: given(`D${number}`, bore, 'mm'),
        friction: H === '0.5' ? undefined : given(`f${number}`, 0.00525),
      };
    }),
    outlet,
    flow,
  }),
);

/** Each kind drawn at the ends and in the middle of every range that the bank uses. */
export const EXTREMES = { jack: jacks, 'differential-manometer': manometers, venturi: venturis, pipeline: pipelines };
