import { textbookCase } from '../../support/textbook.js';

const IN_WATER = { S: 1, S_m: 13.6 };

textbookCase('jack-effort-diameter-ratio', ({ given, si, steps }) => ({
  F: steps('jack-effort', {
    m: given.m,
    D: given.D_large,
    d: `${si.D_large / si.diameter_ratio} m`,
    S: given.sg,
    y: given.h,
  }).F,
}));

textbookCase('u-tube-suction', ({ given: { h1, h2, rho, rho_gauge, p_atm }, steps }) => {
  const { p_A, p_abs } = steps('manometer-suction', { h_1: h1, h_2: h2, rho, rho_m: rho_gauge, p_atm });
  return { p_gauge: p_A, p_abs };
});

// The case asks only for the gauge pressure, so any atmosphere will do.
textbookCase('u-tube-positive-tall', ({ given, steps }) => ({
  p_gauge: steps('manometer-simple', { ...IN_WATER, h_1: given.h1, h_2: given.h2, p_atm: '100 kPa' }).p_A,
}));

textbookCase('differential-find-deflection', ({ given, steps }) => ({
  b: steps('manometer-deflection', { ...IN_WATER, dp: given.pA_minus_pB, h_A: given.h, h_B: given.a }).x,
}));

textbookCase('inverted-oil-over-water', ({ given: { pA, h1, h2, h3, sg_gauge }, steps }) => ({
  pB: steps('manometer-inverted', { S: 1, S_m: sg_gauge, p_A: pA, h_1: h1, h_2: h2, h_3: h3 }).p_B,
}));

// These two cases give only the difference in pressure, which is shared out here between the two gauges.
textbookCase('venturi-oil-area-ratio', ({ given, si, steps }) => {
  const { H, Q } = steps('venturi-pressure-gauges', {
    D: given.D,
    d: `${si.D / Math.sqrt(si.area_ratio)} m`,
    C_d: given.Cd,
    S: given.sg,
    p_1: `${si.dp - 13600 * 9.81 * 0.1} Pa`,
    h_v: '100 mm',
  });
  return { H, Q };
});

textbookCase('venturi-inclined-oil', ({ given: { D, d, Cd, sg, throat_rise }, si, steps }) => {
  const pressures = { p_1: `${100_000 + si.dp} Pa`, p_2: '100 kPa' };
  const { H, Q } = steps('venturi-inclined', { D, d, C_d: Cd, S: sg, z: throat_rise, ...pressures });
  return { H, Q };
});

textbookCase('venturi-find-cd', ({ given: { D, d, reading, Q }, steps }) => ({
  Cd: steps('venturi-coefficient', { ...IN_WATER, D, d, x: reading, Q, dp: '20 kPa' }).C_d,
}));

textbookCase('venturi-find-reading', ({ given: { D, d, Cd, Q }, steps }) => {
  const { H, x } = steps('venturi-reading', { ...IN_WATER, D, d, C_d: Cd, Q });
  return { H, reading: x };
});
