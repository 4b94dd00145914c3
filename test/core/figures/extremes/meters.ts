import { venturi } from '../../../../src/core/figures/kinds/meters/venturi.js';
import { venturiGauges } from '../../../../src/core/figures/kinds/meters/venturi-gauges.js';
import { combinations, given, LONG_NAME, unknown } from '../measures.js';

const BORES = { D: [75, 400], ratio: [0.3, 0.75] };
const bores = (D: number, ratio: number) => ({ inlet: given('D', D, 'mm'), throat: given('d', D * ratio, 'mm') });
const FLOWS = [undefined, unknown(given('Q', 30, 'L/s')), { si: 0.0012, symbol: 'Q', text: '1.20 × 10⁻³ m³/s' }];

const venturis = combinations({
  ...BORES,
  x: [20, 100, 600],
  names: [
    ['water', 'mercury'],
    [LONG_NAME, LONG_NAME],
  ],
}).map(({ D, ratio, x, names }, at) =>
  venturi.draw({
    ...bores(D, ratio),
    reading: given('x', x, 'mm'),
    liquid: at % 5 ? names[0] : undefined,
    gaugeLiquid: at % 5 ? names[1] : undefined,
    flow: FLOWS[(at + Math.floor(at / 6)) % 3],
  }),
);

const gauged = combinations({ sections: [undefined, 'numbered'], ...BORES, rise: [0, 0, 0.2, -0.2, 3, -3, 1] }).map(
  ({ sections, D, ratio, rise }, at) =>
    venturiGauges.draw({
      ...bores(D, ratio),
      inletPressure: given('p_1', 250.5, 'kN/m²'),
      throatPressure: at % 7 ? given('p_2', 180.5, 'kN/m²') : undefined,
      throatVacuum: at % 7 ? undefined : given('h_v', 400, 'mm'),
      rise: given('z', Math.round(D * rise), 'mm'),
      liquid: [LONG_NAME, 'water', undefined, 'water'][at % 4],
      flow: FLOWS[at % 3],
      sections,
    }),
);

export default { venturi: venturis, 'venturi-gauges': gauged };
