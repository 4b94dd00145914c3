import { expect, test } from 'vitest';
import { laminarVelocity } from '../../../src/core/physics/laminar.js';
import { totalHead } from '../../../src/core/physics/line.js';
import { circle, reynolds } from '../../../src/core/physics/sections.js';
import { solve } from '../../../src/index.js';
import { fromBank, variantsOf } from '../../support/problems.js';
import { si as inSI, textbookCase } from '../../support/textbook.js';

const tilted = ({ given: { rho, mu, L, D, u_max, angle = '15 deg' }, steps }) =>
  steps('laminar-inclined-fixed-power', { rho, mu, L, D, u_max, theta: angle });

textbookCase('laminar-glycerin-horizontal', (found) => {
  const {
    given: { rho, mu, L, D },
    si,
    steps,
  } = found;
  const flow = inSI(tilted(found).Q_0);
  const V = flow / circle(si.D).area;
  const { Q, Re, f, h_f, dp, P } = steps('laminar-pipe-pressure-drop', { rho, mu, L, D, V: `${V} m/s` });
  const profile_c = (1 - laminarVelocity(flow, si.D, 0.01) / si.u_max) / 0.01 ** 2;
  return { profile_c, V, Q, Re, f, h_loss: h_f, dp, power: P };
});

textbookCase('laminar-glycerin-uphill-same-power', (found) => {
  const { Q_0, P, Q } = tilted(found);
  const { D, mu, rho } = found.si;
  return { Q, dp: inSI(P) / inSI(Q), flow_change: inSI(Q) / inSI(Q_0) - 1, Re: reynolds(inSI(Q), circle(D), mu / rho) };
});

textbookCase('laminar-power-doubled-diameter', ({ si, steps }) => ({
  power_2: steps('laminar-diameter-scaling', {
    Q: '0.01 m^3/s',
    dp_1: `${si.power_1 / 0.01} Pa`,
    D_1: '50 mm',
    D_2: `${50 * si.diameter_ratio} mm`,
    P_3: '1 kW',
  }).P_2,
}));

textbookCase('laminar-oil-pumped-uphill', ({ given: { D, L, mass_flow, rho, nu, rise }, si, steps }) => {
  const { V, Re, f, h_f, H, p_1 } = steps('laminar-inclined-pressure', {
    D,
    L,
    m: mass_flow,
    rho,
    nu,
    dz: rise,
    p_2: '0 kPa',
  });
  const line = { Q: si.mass_flow / si.rho, g: 9.81, rho: si.rho, elements: [] };
  // The case's energy line stands V²/2g above its hydraulic grade line, and its datum is the foot of the pipe.
  const head = (z, p, alpha) => totalHead(line, { kind: 'end', z, p, alpha, section: circle(si.D) });
  return {
    V,
    Re,
    f,
    h_f,
    p_inlet: p_1,
    hgl_inlet: inSI(H) + si.rise,
    hgl_outlet: head(si.rise, 0, 0),
    egl_inlet: head(0, inSI(p_1), 1),
    egl_outlet: head(si.rise, 0, 1),
  };
});

test('the problem in US units agrees with a calculation made wholly in feet, slugs and seconds', () => {
  const given = { S: 0.9, mu: '0.006 lbf s/ft^2', Q: '40 gal/min', D: '2 in', L: '300 ft' };
  const { Re, h_f, dp, P } = solve('laminar-pipe-us-units', given).steps;
  const [rho, Q, D] = [0.9 * 1.94, (40 * 231) / 1728 / 60, 2 / 12];
  const fall = (128 * 0.006 * 300 * Q) / (Math.PI * D ** 4);
  const expected = [(4 * rho * Q) / (Math.PI * D * 0.006), fall / (rho * 32.2), fall / 144, (Q * fall) / 550];
  for (const [at, { value }] of [Re, h_f, dp, P].entries()) expect(value / expected[at]).toBeCloseTo(1, 5);
});

test('each kind of flow is the answer about a third of the time', () => {
  const words = variantsOf(fromBank('reynolds-regime'), 300).map(({ answers }) => answers[1].key.text);
  for (const word of ['laminar', 'transitional', 'turbulent'])
    expect(words.filter((answer) => answer === word).length, word).toBeGreaterThan(75);
});

test("a rectangular duct's printed constant is that of the exact series", () => {
  for (const { values } of variantsOf(fromBank('laminar-noncircular-duct'), 40)) {
    const ratio = values.get('b') / values.get('a');
    const sum = [1, 3, 5, 7, 9, 11].reduce((total, n) => total + Math.tanh((n * Math.PI) / (2 * ratio)) / n ** 5, 0);
    const exact = 96 / ((1 + ratio) ** 2 * (1 - (192 * ratio * sum) / Math.PI ** 5));
    expect(Math.abs(values.get('C') - exact)).toBeLessThan(0.03);
  }
});
