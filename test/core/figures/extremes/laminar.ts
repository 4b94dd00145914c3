import { annulus } from '../../../../src/core/figures/kinds/laminar/annulus.js';
import { inclinedPipe } from '../../../../src/core/figures/kinds/laminar/inclined-pipe.js';
import { laminarProfile } from '../../../../src/core/figures/kinds/laminar/laminar-profile.js';
import { rectangularDuct } from '../../../../src/core/figures/kinds/laminar/rectangular-duct.js';
import { slopingGradeLines } from '../../../../src/core/figures/kinds/laminar/sloping-grade-lines.js';
import { triangularDuct } from '../../../../src/core/figures/kinds/laminar/triangular-duct.js';
import { combinations, given, LONG_NAME, unknown } from '../measures.js';

const degrees = (size) => ({ ...given('theta', size, 'deg'), text: `${size}°` });

const views = [
  { length: undefined, velocity: undefined, fluid: 'air', sections: undefined },
  { length: given('L', 12.5, 'm'), velocity: given('V', 1.25, 'm/s'), fluid: LONG_NAME, sections: undefined },
  { length: given('L', 12.5, 'm'), velocity: given('V', 1.25, 'm/s'), fluid: LONG_NAME, sections: 'numbered' },
];

const rectangles = combinations({ a: [20, 100, 150, 400, 800], view: views }).map(({ a, view }) =>
  rectangularDuct.draw({ width: given('a', a, 'mm'), height: given('b', 100, 'mm'), ...view }),
);

const triangles = combinations({ apex: [10, 30, 60, 90, 120], view: views }).map(({ apex, view }) =>
  triangularDuct.draw({ side: given('a', 12.5, 'mm'), apex: degrees(apex), ...view }),
);

const annuli = combinations({ d: [10, 50, 95], fluid: [undefined, LONG_NAME] }).map(({ d, fluid }) =>
  annulus.draw({ outer: given('D', 100, 'mm'), inner: given('d', d, 'mm'), fluid }),
);

const slopes = [
  ...[-60, -20, -5, 0, 5, 20, 60].map((theta) => ({ angle: degrees(theta), rise: undefined })),
  ...[-900, -12.5, 12.5, 900].map((dz) => ({ angle: undefined, rise: given('dz', dz, 'm') })),
];
const dressings = [
  { inletPressure: undefined, outletPressure: undefined, flow: undefined, liquid: LONG_NAME },
  {
    inletPressure: given('p_1', 1250, 'kPa'),
    outletPressure: given('p_2', 125, 'kPa'),
    flow: unknown(given('Q', 3, 'L/s')),
    liquid: 'hydraulic oil',
  },
];
const inclines = combinations({ slope: slopes, dressing: dressings }).map(({ slope, dressing }) =>
  inclinedPipe.draw({ length: given('L', 1250, 'm'), bore: given('D', 125, 'mm'), ...slope, ...dressing }),
);

const velocities = { peakVelocity: given('u_max', 2.45, 'm/s'), velocity: given('u', 0.925, 'm/s') };
const shears = { wallShear: given('tau_w', 125, 'Pa'), shear: given('tau', 62.5, 'Pa') };
const profiles = combinations({
  distance: [2.5, 25, 47.5],
  from: ['axis', 'wall'],
  shown: [velocities, shears, { ...velocities, ...shears }],
}).map(({ distance, from, shown }) =>
  laminarProfile.draw({ bore: given('D', 100, 'mm'), distance: given('r', distance, 'mm'), from, ...shown }),
);

const gradeLines = [
  { rise: 60, loss: 0.5, outlet: 0.5 },
  { rise: 0.05, loss: 1250, outlet: 5 },
  { rise: 12, loss: 25, outlet: undefined },
  { rise: 0, loss: 12.5, outlet: 12.5 },
  { rise: -0.05, loss: 0.05, outlet: 250 },
  { rise: -40, loss: 8, outlet: 32.5 },
  { rise: -40, loss: 0.5, outlet: undefined },
  { rise: -12, loss: 125, outlet: 5 },
].map(({ rise, loss, outlet }) =>
  slopingGradeLines.draw({
    rise: given('dz', rise, 'm'),
    loss: given('h_f', loss, 'm'),
    outletHead: outlet === undefined ? undefined : given('h_2', outlet, 'm'),
  }),
);

export default {
  annulus: annuli,
  'inclined-pipe': inclines,
  'laminar-profile': profiles,
  'rectangular-duct': rectangles,
  'sloping-grade-lines': gradeLines,
  'triangular-duct': triangles,
};
