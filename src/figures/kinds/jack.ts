import { defineFigure, measure, optional, words } from '../figure.js';

export const jack = defineFigure({
  kind: 'jack',
  summary: 'A hydraulic jack.',
  inputs: {
    plunger: measure('m'),
    ram: measure('m'),
    force: measure('N'),
    load: measure('N'),
    rise: optional(measure('m')),
    liquid: optional(words()),
  },
  draw: () => ({
    svg: '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    description: 'A hydraulic jack.',
  }),
});
