import { differentialManometer } from '../../../../src/core/figures/kinds/statics/differential-manometer.js';
import { jack } from '../../../../src/core/figures/kinds/statics/jack.js';
import { openManometer } from '../../../../src/core/figures/kinds/statics/open-manometer.js';
import { combinations, given, LONG_NAME, unknown } from '../measures.js';

const jacks = combinations({
  y: [undefined, 0.05, -0.05, 2.5, -2.5, '8.00', '-8.00'],
  bores: [
    [15, 30],
    [15, 150],
    [70, 140],
    [70, 700],
  ],
}).map(({ y, bores: [d, D] }, at) => {
  const [force, load] = [given('F', 1000, 'N'), given('W', 49.05, 'kN')];
  const carried = [{ load: unknown(load) }, { load }, { mass: given('m', 5000, 'kg') }][at % 3];
  return jack.draw({
    plunger: given('d', d, 'mm'),
    ram: given('D', D, 'mm'),
    force: at % 3 ? unknown(force) : force,
    load: carried?.load,
    mass: carried?.mass,
    rise: y === undefined ? undefined : given('y', y, 'm'),
    liquid: [LONG_NAME, 'oil', LONG_NAME, undefined, 'oil'][at % 5],
  });
});

/** Short names with specific gravities, long ones with them, and long ones without, in turn. */
function liquids(turn: number) {
  const sg = (symbol: string, figures: string) => (turn % 3 === 2 ? undefined : given(symbol, figures));
  const [liquidA, liquidB, gaugeLiquid] =
    turn % 3 ? [LONG_NAME, turn % 2 ? LONG_NAME : 'carbon tetrachloride', LONG_NAME] : ['water', 'oil', 'mercury'];
  return { liquidA, liquidB, gaugeLiquid, sgA: sg('S_A', '1.00'), sgB: sg('S_B', '0.875'), sgGauge: sg('S_m', '13.6') };
}

const differentials = combinations({
  h1: ['0.05', '1.500'],
  h2: ['0.020', '0.800'],
  h3: ['0.05', '1.500'],
  layout: [
    ['upright', 'A'],
    ['upright', 'B'],
    ['inverted', 'A'],
    ['inverted', 'B'],
  ],
}).map(({ h1, h2, h3, layout: [tube, higherIn] }, at) =>
  differentialManometer.draw({
    higher: given('h_1', h1, 'm'),
    reading: at % 5 === 4 ? unknown(given('x', h2, 'm')) : given('h_2', h2, 'm'),
    lower: given('h_3', h3, 'm'),
    tube,
    higherIn,
    ...liquids(at),
  }),
);

const opens = combinations({
  h1: ['0.05', '0.40', '1.000'],
  h2: ['0.05', '0.25', '1.000'],
  openSurface: ['higher', 'lower'],
}).map(({ h1, h2, openSurface }, at) => {
  const { liquidA, gaugeLiquid, sgA, sgGauge } = liquids(at);
  return openManometer.draw({
    leg: given('h_1', h1, 'm'),
    reading: given('h_2', h2, 'm'),
    openSurface,
    liquid: liquidA,
    gaugeLiquid,
    sg: sgA,
    sgGauge,
  });
});

export default { jack: jacks, 'differential-manometer': differentials, 'open-manometer': opens };
