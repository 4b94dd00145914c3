import { pipeline } from '../../../src/figures/kinds/pipelines/pipeline.js';
import { combinations, given } from '../measures.js';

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

export default { pipeline: pipelines };
