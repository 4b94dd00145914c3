import { moody } from '../../../src/figures/kinds/friction/moody.js';
import { combinations } from '../measures.js';

const operatingPoints = combinations({
  Re: [900, 4000, 3e4, 1.5e5, 2e6, 1e7],
  roughness: [0, 0.0000375, 0.00115, 0.05],
}).map(({ Re, roughness }, at) =>
  moody.draw(
    { reynolds: { si: Re }, roughness: { si: roughness }, friction: undefined },
    { friction: at % 3 ? 'darcy' : 'fanning' },
  ),
);

export default { moody: operatingPoints };
