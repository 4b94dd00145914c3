import { defineFigure, measure, optional, words } from '../figure.js';

export const differentialManometer = defineFigure({
  kind: 'differential-manometer',
  summary: 'A U-tube between two pipes.',
  inputs: {
    higher: measure('m'),
    reading: measure('m'),
    lower: measure('m'),
    liquidA: words(),
    liquidB: words(),
    gaugeLiquid: words(),
    sgA: optional(measure('')),
    sgB: optional(measure('')),
    sgGauge: optional(measure('')),
  },
  draw: () => ({
    svg: '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>',
    description: 'A U-tube between two pipes.',
  }),
});
