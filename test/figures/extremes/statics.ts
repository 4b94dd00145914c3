import { differentialManometer } from '../../../src/figures/kinds/statics/differential-manometer.js';
import { jack } from '../../../src/figures/kinds/statics/jack.js';
import { combinations, given, LONG_NAME, unknown } from '../measures.js';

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

export default { jack: jacks, 'differential-manometer': manometers };
