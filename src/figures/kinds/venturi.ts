import { defineFigure, measure, optional, words } from '../figure.js';

export const venturi = defineFigure({
  kind: 'venturi',
  summary: 'A venturi meter.',
  inputs: {
    inlet: measure('m'),
    throat: measure('m'),
    reading: measure('m'),
    liquid: optional(words()),
    gaugeLiquid: optional(words()),
    flow: optional(measure('m^3/s')),
  },
  draw: () => ({
    svg: '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    description: 'A venturi meter.',
  }),
});
