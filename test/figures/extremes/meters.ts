import { venturi } from '../../../src/figures/kinds/meters/venturi.js';
import { combinations, given, LONG_NAME, unknown } from '../measures.js';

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

export default { venturi: venturis };
