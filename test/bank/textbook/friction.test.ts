import { expect, test } from 'vitest';
import { solve } from '../../../src/index.js';
import { si as inSI, textbookCase } from '../../support/textbook.js';

const pick = (steps, ...names) => Object.fromEntries(names.map((name) => [name, steps[name]]));
const pipeOf = ({ L, roughness, nu }) => ({ L, epsilon: roughness, nu: nu.replace('m2', 'm^2') });
const flow = (Q) => `${Q} m^3/s`;
const WATER = '1000 kg/m^3';

textbookCase('smooth-pipe-water-loss', ({ given, si, steps }) => {
  const Q = flow((si.V * Math.PI * si.D ** 2) / 4);
  return pick(steps('turbulent-pipe-head-loss', { ...pipeOf(given), D: given.D, Q, rho: WATER }), 'Re', 'f', 'h_f');
});

textbookCase('colebrook-pressure-drop', ({ given, si, steps }) => {
  const found = steps('turbulent-pipe-head-loss', { ...pipeOf(given), D: given.D, Q: flow(si.Q), rho: WATER });
  return pick(found, 'V', 'Re', 'f', 'h_f', 'dp');
});

textbookCase('colebrook-find-flow', ({ given, si, steps }) => {
  const rho = `${1000 * si.sg} kg/m^3`;
  const found = steps('turbulent-pipe-discharge', { ...pipeOf(given), D: given.D, dp: given.dp, rho });
  return pick(found, 'Q', 'V', 'Re', 'f');
});

textbookCase('colebrook-find-diameter', ({ given, si, steps }) => {
  const found = steps('turbulent-pipe-diameter', { ...pipeOf(given), Q: flow(si.Q), h_f: given.h_f });
  return { ...pick(found, 'D', 'Re', 'f'), V: (4 * si.Q) / (Math.PI * inSI(found.D) ** 2) };
});

textbookCase('nozzle-maximum-jet-power', ({ given, si, steps }) => {
  // The case states the head at the nozzle, which is two thirds of the supply head that the problem takes.
  const H = `${1.5 * si.head_at_nozzle} m`;
  const { P, d, V_j, Q, h_f } = steps('nozzle-maximum-power', { H, L: given.L, D: given.D, f: given.f });
  return { power: P, d_nozzle: d, V_jet: V_j, Q, supply_head: si.head_at_nozzle + inSI(h_f) };
});

// The smooth-pipe case turned about: 3 m/s in 50 m of 300 mm pipe loses 0.906585 m, with Darcy's f = 0.0118581.
test.each([
  ['darcy', 0.0118581],
  ['fanning', 0.0118581 / 4],
])('a pipe with no roughness can be solved for its flow or its diameter (%s)', (friction, f) => {
  const pipe = { L: '50 m', epsilon: '0 mm', nu: '1e-6 m^2/s' };
  const Q = (3 * Math.PI * 0.3 ** 2) / 4;
  const dp = `${9810 * 0.906585} Pa`;
  const discharge = solve('turbulent-pipe-discharge', { ...pipe, D: '300 mm', dp, rho: WATER }, { friction }).steps;
  const diameter = solve('turbulent-pipe-diameter', { ...pipe, Q: flow(Q), h_f: '0.906585 m' }, { friction }).steps;
  const ratios = [inSI(discharge.Q) / Q, inSI(diameter.D) / 0.3, discharge.f.value / f, diameter.f.value / f];
  for (const ratio of ratios) expect(Math.abs(ratio - 1)).toBeLessThan(1e-5);
});
