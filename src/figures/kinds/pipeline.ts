import { choice, defineFigure, list, measure, optional } from '../figure.js';

export const pipeline = defineFigure({
  kind: 'pipeline',
  summary: 'Pipes in series.',
  inputs: {
    head: measure('m'),
    pipes: list({ length: measure('m'), bore: measure('m'), friction: optional(measure('')) }),
    outlet: choice('reservoir', 'jet'),
    flow: optional(measure('m^3/s')),
  },
  draw: () => ({
    svg: '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    description: 'Pipes in series.',
  }),
});
