import { flowMeters } from '../../../../src/core/figures/kinds/arrangements/flow-meters.js';
import { jetOnPlate } from '../../../../src/core/figures/kinds/arrangements/jet-on-plate.js';
import { joinedReservoirs } from '../../../../src/core/figures/kinds/arrangements/joined-reservoirs.js';
import { pipeElement } from '../../../../src/core/figures/kinds/arrangements/pipe-element.js';
import { pipeFromTank } from '../../../../src/core/figures/kinds/arrangements/pipe-from-tank.js';
import { pipeRun } from '../../../../src/core/figures/kinds/arrangements/pipe-run.js';
import { slopingPipes } from '../../../../src/core/figures/kinds/arrangements/sloping-pipes.js';
import { combinations, given, LONG_NAME } from '../measures.js';

/** A size in millimetres, with a label or as a literal that has none. */
const makeSize = (symbol: string, size: number, isLabelled: boolean) =>
  isLabelled ? given(symbol, size, 'mm') : { si: size / 1000 };

const runs = combinations({
  bores: [[200], [200, 20], [50, 400, 400], [200, 100, 100, 200]],
  isLabelled: [false, true],
  valve: [undefined, 'gate valve'],
}).map(({ bores, isLabelled, valve }) =>
  pipeRun.draw({
    stretches: bores.map((bore, index) => ({
      length: makeSize(`L_${index + 1}`, index === 1 ? 10 : 900, isLabelled),
      bore: makeSize(`D_${index + 1}`, bore, isLabelled),
      name: valve && (bores.length < 3 ? LONG_NAME : 'stretch'),
      section: valve ? undefined : String(index + 1),
    })),
    valve,
  }),
);

const meters = ([['nozzle'], ['orifice', 'nozzle', 'venturi']] as const).map((elements) =>
  flowMeters.draw({ meters: elements.map((element) => ({ element })) }),
);

const jets = [
  jetOnPlate.draw({ jet: undefined, velocity: undefined, plate: undefined }),
  jetOnPlate.draw({ jet: given('d', 112.5, 'mm'), velocity: given('V_1', 22.5, 'm/s'), plate: LONG_NAME }),
];

const tanks = combinations({
  name: [undefined, 'water', LONG_NAME],
  stretches: [undefined, [{ name: 'entrance region' }, { name: LONG_NAME }]],
}).map(({ name, stretches }) =>
  pipeFromTank.draw({
    liquid: name && 'hydraulic oil',
    pipe: name,
    tracer: name,
    stretches: stretches && [...stretches],
    valve: name && 'valve',
  }),
);

const elements = [undefined, LONG_NAME].map((element) => pipeElement.draw({ element }));

const slopes = [undefined, LONG_NAME].map((name) =>
  slopingPipes.draw({ pipes: (['downhill', 'uphill', 'level'] as const).map((slope) => ({ slope, name })) }),
);

const reservoirs = combinations({
  layout: [
    { joined: 'series', bores: [300] },
    { joined: 'series', bores: [250, 20, 600] },
    { joined: 'parallel', bores: [20, 600, 250] },
    { joined: 'both', bores: [300, 150] },
  ],
  isLabelled: [false, true],
}).map(({ layout, isLabelled }) =>
  joinedReservoirs.draw({
    joined: layout.joined,
    pipes: layout.bores.map((bore, index) => ({
      bore: makeSize(`D_${index + 1}`, bore, isLabelled),
      name: isLabelled ? 'steel pipe' : undefined,
    })),
  }),
);

export default {
  'pipe-run': runs,
  'flow-meters': meters,
  'jet-on-plate': jets,
  'pipe-from-tank': tanks,
  'pipe-element': elements,
  'sloping-pipes': slopes,
  'joined-reservoirs': reservoirs,
};
