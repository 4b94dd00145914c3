import { si as inSI, textbookCase } from '../../support/textbook.js';

// Where a problem has a part that its case lacks, that part's givens are arbitrary and its answer is not compared.

textbookCase('pressure-from-force', ({ given, si, steps }) => ({
  p: steps('pressure-force-area', { m: `${si.F / 9.81} kg`, A: given.A, p_2: '20 kPa' }).p,
}));

textbookCase('pressure-from-mass-acceleration', ({ given, steps }) => {
  const { F, p } = steps('pressure-to-accelerate', given);
  return { F, p };
});

for (const id of ['absolute-from-gauge-cylinder', 'absolute-from-gauge-mixed-units']) {
  textbookCase(id, ({ given, steps }) => ({
    p_abs: steps('absolute-from-gauge', { p_g: given.p_gauge, p_atm: given.p_atm }).p_abs,
  }));
}

textbookCase('gauge-from-absolute', ({ given, steps }) => ({
  p_gauge: steps('gauge-from-absolute', { ...given, D: '200 mm' }).p_g,
}));

textbookCase('absolute-from-vacuum', ({ given, steps }) => ({
  p_abs: steps('absolute-from-vacuum', { p_vac: given.p_vacuum, p_atm: given.p_atm, p_hill: '90 kPa' }).p_abs,
}));

textbookCase('absolute-from-water-and-mercury-heads', ({ given, steps }) => {
  const { p_g, p_atm, p_abs, H_w, H_m } = steps('absolute-from-heads', {
    h: given.h_water,
    h_b: given.h_barometer,
    S: 1,
  });
  return { p_gauge: p_g, p_atm, p_abs, abs_head_water: H_w, abs_head_mercury: H_m };
});

textbookCase('hydrostatic-pipe-top-to-bottom', ({ given, steps }) => ({
  dp: steps('hydrostatic-pressure-at-depth', { h: given.h, S: 1, z: '1 m', p_atm: given.p_top }).p_1,
}));

textbookCase('hydrostatic-depth-for-pressure', ({ si, steps }) => ({
  h: steps('hydrostatic-depth-from-pressure', { p_abs: `${si.p_gauge + 1e5} Pa`, p_atm: '1 bar', rho: '1000 kg/m^3' })
    .h,
}));

const properties = ({ rho, gamma, S, v }) => ({ rho, specific_weight: gamma, sg: S, specific_volume: v });

textbookCase('properties-seven-newton-litre', ({ given, steps }) =>
  properties(steps('properties-from-weight-volume', given)),
);

textbookCase('properties-heavy-liquid', ({ given, si, steps }) => {
  const found = steps('properties-from-weight-volume', given);
  return { ...properties(found), m: inSI(found.rho) * si.V };
});

textbookCase('properties-oil-mass-volume', ({ given, steps }) =>
  properties(steps('properties-from-mass-volume', { m_0: '0 kg', m_1: given.m, V: given.V })),
);

textbookCase('density-of-mercury-from-sg', ({ given, steps }) => ({
  rho: steps('properties-from-sg', { S: given.sg, V: '1 L' }).rho,
}));

textbookCase('properties-from-sg-one-litre', ({ given, steps }) => {
  const { rho, gamma, v, W } = steps('properties-from-sg', { S: given.sg, V: given.V });
  return { rho, specific_weight: gamma, specific_volume: v, W };
});

const discharge = ({ V, D }) => `${(V * Math.PI * D ** 2) / 4} m^3/s`;

textbookCase('friction-loss-given-f', ({ given: { L, D, f }, si, steps }) => ({
  h_f: steps('friction-loss-given-f', { L, D, f, Q: discharge(si), S: 0.9 }).h_f,
}));

textbookCase('chezy-head-loss', ({ given: { L, D, C }, si, steps }) => ({
  h_f: steps('chezy-head-loss', { L, D, C, Q: discharge(si) }).h_f,
}));

textbookCase('power-transmission-diameter', ({ given: { L, power, p_inlet, dp, f }, steps }) => {
  const { Q, D, eta } = steps('power-transmission-diameter', { L, P: power, p_1: p_inlet, dp, f });
  return { Q, D, efficiency: eta };
});
