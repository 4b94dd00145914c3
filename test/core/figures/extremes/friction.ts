import { moody } from '../../../../src/core/figures/kinds/friction/moody.js';
import { nozzlePipeline } from '../../../../src/core/figures/kinds/friction/nozzle-pipeline.js';
import { combinations, given, unknown } from '../measures.js';

const operatingPoints = combinations({
  Re: [900, 4000, 3e4, 1.5e5, 2e6, 1e7],
  roughness: [0, 0.0000375, 0.00115, 0.05],
}).map(({ Re, roughness }, at) =>
  moody.draw(
    { reynolds: { si: Re }, roughness: { si: roughness }, friction: undefined },
    { friction: at % 3 ? 'darcy' : 'fanning' },
  ),
);

const nozzles = combinations({ H: [30, 150, 500], D: [100, 600], ratio: [0.1, 0.5] }).map(({ H, D, ratio }) =>
  nozzlePipeline.draw({
    head: given('H', H, 'm'),
    length: given('L', 10 * H, 'm'),
    bore: given('D', D, 'mm'),
    friction: D > 100 ? given('f', 0.00455) : undefined,
    nozzle: H > 150 ? given('d', D * ratio, 'mm') : unknown(given('d', D * ratio, 'mm')),
    points: D > 100 ? 'numbered' : undefined,
  }),
);

export default { moody: operatingPoints, 'nozzle-pipeline': nozzles };
