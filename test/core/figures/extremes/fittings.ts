import { boreChange } from '../../../../src/core/figures/kinds/fittings/bore-change.js';
import { fittedPipe } from '../../../../src/core/figures/kinds/fittings/fitted-pipe.js';
import { loopedPipeline } from '../../../../src/core/figures/kinds/fittings/looped-pipeline.js';
import { parallelPipes } from '../../../../src/core/figures/kinds/fittings/parallel-pipes.js';
import { siphon } from '../../../../src/core/figures/kinds/fittings/siphon.js';
import { combinations, given, LONG_NAME, unknown } from '../measures.js';

const BARE = {
  cone: undefined,
  liquid: undefined,
  flow: undefined,
  velocity: undefined,
  pressure1: undefined,
  pressure2: undefined,
  fall: undefined,
};
const GAUGES = { pressure1: given('p_1', 11.5, 'N/cm²'), pressure2: unknown(given('p_2', 12, 'N/cm²')) };
const cone = (degrees: number) => ({ si: (degrees * Math.PI) / 180, symbol: 'theta', text: `${degrees}°` });

const boreChanges = combinations({
  bores: [
    [50, 65],
    [150, 500],
    [65, 50],
    [500, 150],
  ],
  extras: [
    { liquid: LONG_NAME, flow: given('Q', 10250, 'L/min'), ...GAUGES },
    { liquid: 'water', fall: given('dh', 1450, 'mm') },
    { fall: given('dh', -50, 'mm'), ...GAUGES },
    { cone: cone(20), liquid: 'sea water', velocity: given('V_1', 8.55, 'm/s'), ...GAUGES },
    { cone: cone(60), ...GAUGES },
  ],
}).map(({ bores: [D1, D2], extras }) =>
  boreChange.draw({ ...BARE, upstream: given('D_1', D1, 'mm'), downstream: given('D_2', D2, 'mm'), ...extras }),
);

const plainPipe = (H: number, L: number, D: number) => ({
  head: given('H', H, 'm'),
  length: given('L', L, 'm'),
  bore: given('D', D, 'mm'),
  friction: given('f', 0.0052),
  // The widest pipes leave the least room for named points.
  ...(D >= 300 && { startPoint: 'A', endPoint: 'B' }),
});

const fittedPipes = combinations({
  n: [0, 1, 2, 3, 4, 5, 8],
  size: [
    { H: 1, D: 25, K: 0.8, name: undefined },
    { H: 30, D: 300, K: 0.12, name: 'gate valve, three-quarters closed' },
  ],
}).map(({ n, size: { H, D, K, name } }) =>
  fittedPipe.draw({
    ...plainPipe(H, 60, D),
    flow: given('Q', 3750, 'L/min'),
    entry: given('K_e', K),
    bends: given('n', n),
    bend: given('K_b', 0.9),
    valve: given('K_v', 17),
    valveName: name,
    exit: given('K_x', '1.0'),
  }),
);

const siphons = combinations({ H: [1, 30], z: [0.5, 8], D: [50, 500] }).map(({ H, z, D }) =>
  siphon.draw({
    ...plainPipe(H, 1200, D),
    crest: given('z', z, 'm'),
    crestPoint: D === 50 ? undefined : 'C',
    rising: D === 50 ? given('L_1', 127.5, 'm') : unknown(given('L_1', 100, 'm')),
  }),
);

const parallels = combinations({ D: [100, 400, 1000], L: [200, 5000], known: [true, false] }).map(({ D, L, known }) => {
  const flow = (symbol: string) => (known ? given(symbol, 1250, 'L/s') : unknown(given(symbol, 1, 'L/s')));
  return parallelPipes.draw({
    flow: given('Q', 12500, 'L/min'),
    length1: given('L_1', 1000, 'm'),
    bore1: given('D_1', 400, 'mm'),
    friction1: known ? undefined : given('f_1', 0.0052),
    flow1: flow('Q_1'),
    length2: given('L_2', L, 'm'),
    bore2: given('D_2', D, 'mm'),
    friction2: known ? undefined : given('f_2', 0.0052),
    flow2: flow('Q_2'),
  });
});

const loops = combinations({ H: [2, 60], L_p: [500, 2500, 4900], D: [50, 600] }).map(({ H, L_p, D }) =>
  loopedPipeline.draw({ ...plainPipe(H, 5000, D), looped: given('L_p', L_p, 'm') }),
);

export default {
  'bore-change': boreChanges,
  'fitted-pipe': fittedPipes,
  siphon: siphons,
  'parallel-pipes': parallels,
  'looped-pipeline': loops,
};
