import { differentialManometer } from '../../../../src/core/figures/kinds/statics/differential-manometer.js';
import { jack } from '../../../../src/core/figures/kinds/statics/jack.js';
import { jackRow } from '../../../../src/core/figures/kinds/statics/jack-row.js';
import { openManometer } from '../../../../src/core/figures/kinds/statics/open-manometer.js';
import { pistonVessel } from '../../../../src/core/figures/kinds/statics/piston-vessel.js';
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
  balanceLevel: [undefined, 'marked'],
  h1: ['0.05', '1.500'],
  h2: ['0.020', '0.800'],
  h3: ['0.05', '1.500'],
  layout: [
    ['upright', 'A'],
    ['upright', 'B'],
    ['inverted', 'A'],
    ['inverted', 'B'],
  ],
}).map(({ balanceLevel, h1, h2, h3, layout: [tube, higherIn] }, at) =>
  differentialManometer.draw({
    higher: given('h_1', h1, 'm'),
    reading: at % 5 === 4 ? unknown(given('x', h2, 'm')) : given('h_2', h2, 'm'),
    lower: given('h_3', h3, 'm'),
    tube,
    higherIn,
    readingLabel: balanceLevel && at % 5 === 2 ? '100 mm' : undefined,
    balanceLevel,
    ...liquids(at),
  }),
);

const opens = combinations({
  balanceLevel: [undefined, 'marked'],
  h1: ['0.05', '0.40', '1.000'],
  h2: ['0.05', '0.25', '1.000'],
  openSurface: ['higher', 'lower'],
}).map(({ balanceLevel, h1, h2, openSurface }, at) => {
  const { liquidA, gaugeLiquid, sgA, sgGauge } = liquids(at);
  return openManometer.draw({
    leg: given('h_1', h1, 'm'),
    reading: given('h_2', h2, 'm'),
    openSurface,
    liquid: liquidA,
    gaugeLiquid,
    sg: sgA,
    sgGauge,
    balanceLevel,
  });
});

const rows = [[0, 2, -2], [0.05, -0.05, 0], [8, -8], [-2]].flatMap((rises) =>
  [true, false].map((isWorded) =>
    jackRow.draw({
      jacks: rises.map((y, index) => ({
        name: `jack ${index + 1}`,
        rise: given('y', y, 'm'),
        riseLabel: isWorded ? `${Math.abs(y)} m` : undefined,
      })),
    }),
  ),
);

const vessels = combinations({
  points: [undefined, 'lettered'],
  liquid: [undefined, 'oil', LONG_NAME],
}).map(({ points, liquid }, at) =>
  pistonVessel.draw({ force: at % 2 ? given('F', 1000, 'N') : undefined, liquid, points }),
);

export default {
  jack: jacks,
  'jack-row': rows,
  'piston-vessel': vessels,
  'differential-manometer': differentials,
  'open-manometer': opens,
};
