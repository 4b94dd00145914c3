import { junction } from '../../../../src/core/figures/kinds/flow/junction.js';
import { obstructionMeter } from '../../../../src/core/figures/kinds/flow/obstruction-meter.js';
import { pitot } from '../../../../src/core/figures/kinds/flow/pitot.js';
import { sectionHeads } from '../../../../src/core/figures/kinds/flow/section-heads.js';
import { tankJet } from '../../../../src/core/figures/kinds/flow/tank-jet.js';
import { twoSections } from '../../../../src/core/figures/kinds/flow/two-sections.js';
import { vane } from '../../../../src/core/figures/kinds/flow/vane.js';
import type { End } from '../../../../src/core/physics/line.js';
import { circle } from '../../../../src/core/physics/sections.js';
import { combinations, given, LONG_NAME, unknown } from '../measures.js';

const NUMBERED = [undefined, 'numbered'] as const;

const junctions = combinations({
  neck: [250, 400],
  upper: [100, 250],
  lower: [100, 250],
}).map(({ neck, upper, lower }) =>
  junction.draw({
    inlet: given('D_1', 450, 'mm'),
    neck: given('D_2', neck, 'mm'),
    upper: given('D_3', upper, 'mm'),
    lower: given('D_4', lower, 'mm'),
    inletVelocity: given('V_1', 1.25, 'm/s'),
    neckVelocity: unknown(given('V_2', 4, 'm/s')),
    upperVelocity: given('V_3', 3.55, 'm/s'),
    lowerVelocity: neck > 300 ? unknown(given('V_4', 4, 'm/s')) : undefined,
  }),
);

const taperedPipes = combinations({
  bores: [
    [100, 400],
    [300, 150],
  ],
  heights: [
    [0.5, 12.5],
    [20, 10],
    [3, 3],
    [0, 4],
    [2, -3],
  ],
  direction: ['known', 'unknown'],
}).map(({ bores, heights, direction }) =>
  twoSections.draw({
    leftBore: given('D_1', bores[0], 'mm'),
    rightBore: given('D_2', bores[1], 'mm'),
    leftHeight: given('z_1', heights[0], 'm'),
    rightHeight: given('z_2', heights[1], 'm'),
    leftPressure: given('p_1', 245, 'kN/m²'),
    rightPressure: given('p_2', 188, 'kN/m²'),
    direction,
    flow: given('Q', 4250, 'L/min'),
  }),
);

const makeEnd = (bore: number, z: number, kilopascals: number): End => ({
  kind: 'end',
  z,
  p: 1000 * kilopascals,
  section: circle(bore),
  alpha: 1,
});

const headSketches = combinations({
  ends: [
    [makeEnd(0.1, 1, 160), makeEnd(0.15, 7, 90)],
    [makeEnd(0.15, 10, 25), makeEnd(0.1, 3, 140)],
    [makeEnd(0.2, 0, 60), makeEnd(0.1, -0.5, 30)],
    [makeEnd(0.3, 0, 2500), makeEnd(0.3, 40, 1500)],
    [makeEnd(0.15, 2, 40), makeEnd(0.1, 6, -60)],
  ],
  options: [{}, { sections: 'lettered', unit: 'ft' }],
}).map(({ ends, options }) => sectionHeads.draw({ line: { Q: 0.05, g: 9.81, rho: 1000, elements: ends }, ...options }));

const tanks = combinations({ points: NUMBERED, h: [0.5, 20], y: [0.3, 3], liquid: ['water', LONG_NAME] }).map(
  ({ points, h, y, liquid }) =>
    tankJet.draw({
      depth: given('h', h, 'm'),
      height: given('y', y, 'm'),
      outlet: given('d', h > 1 ? 100 : 10, 'mm'),
      reach: unknown(given('x', 3, 'm')),
      liquid,
      points,
    }),
);

const pitots = combinations({ points: NUMBERED, x: [10, 60, 400], name: [undefined, LONG_NAME] }).map(
  ({ points, x, name }) =>
    pitot.draw({
      reading: given('x', x, 'mm'),
      velocity: unknown(given('V', 3, 'm/s')),
      pressure: given('p', 125, 'kN/m²'),
      liquid: name,
      gaugeLiquid: name,
      points,
    }),
);

const meters = combinations({
  sections: NUMBERED,
  element: ['orifice', 'nozzle'],
  d: [50, 110, 160],
  liquid: ['water', LONG_NAME],
}).map(({ sections, element, d, liquid }) =>
  obstructionMeter.draw({
    element,
    pipe: given('D', 200, 'mm'),
    opening: given('d', d, 'mm'),
    drop: given('dp', 42.5, 'kPa'),
    flow: liquid === 'water' ? unknown(given('Q', 30, 'L/s')) : given('Q', 1250, 'L/min'),
    liquid,
    sections,
  }),
);

const vanes = combinations({
  controlVolume: [undefined, 'shown'],
  d: [10, 100],
  turn: [30, 60, 90, 120, 150, 180],
}).map(({ controlVolume, d, turn }) =>
  vane.draw({
    jet: given('d', d, 'mm'),
    velocity: given('V', 22.5, 'm/s'),
    turn: { ...given('theta', turn, 'deg'), text: `${turn}°` },
    controlVolume,
    holdX: given('F_x', 1250, 'N'),
    holdY: given('F_y', 62.5, 'N'),
  }),
);

export default {
  junction: junctions,
  'two-sections': taperedPipes,
  'section-heads': headSketches,
  'tank-jet': tanks,
  pitot: pitots,
  'obstruction-meter': meters,
  vane: vanes,
};
