import { workedCase } from '../../support/worked.js';

workedCase('tank-accelerating', 'S=1.15; L=2.4 m; b=1.2 m; h_0=1 m; a=2 m/s^2', {
  theta: 11.5232,
  p_A: 14.0415,
  p_B: 8.5215,
  F: 10.486,
});
workedCase('tank-spilling', 'L=3 m; b=1.5 m; H=1.5 m; h_0=1.3 m; a=2.5 m/s^2', {
  a_0: 1.308,
  h_f: 0.735474,
  V_s: 0.820183,
});
workedCase('tank-in-lift', 'S=0.84; h=1.2 m; a_1=1.1 m/s^2; a_2=1.8 m/s^2; p_3=13.5 kPa', {
  p_1: 8.77968,
  p_2: 11.7029,
  a_3: 3.58286,
});
workedCase('tank-on-slope', 'alpha=20 deg; a=2.5 m/s^2; h=0.8 m; a_d=1.5 m/s^2', {
  theta: 12.4224,
  p: 8.53204,
  theta_d: 8.62111,
});
workedCase('forced-vortex-closed', 'S=0.86; D=600 mm; H=500 mm; N=200 rpm', { p_A: 16.9757, F: 2.39989, F_b: 3.59258 });
workedCase('free-vortex', 'r_1=500 mm; r_2=200 mm; V_1=0.6 m/s', { V_2: 1.5, dp: 0.945, s: 114.679 });
workedCase('long-road-tanker', 'S=1.18; L=4.4 m; b=2 m; H=1.8 m; h_0=1.1 m; a=1.5 m/s^2; U=50 km/h; s=28 m; n=3', {
  m: 11422.4,
  F_0: 14.0067,
  y_p: 0.366667,
  h_f: 1.43639,
  F_f: 23.8834,
  F_r: 6.74983,
  a_0: 3.12136,
  a_h: 3.44466,
  verdict: 'spills',
  h_n: 1.5425,
});
workedCase('unsteady-field', 'L=2 m; U_0=2 m/s; c=3 m/s^2; x=1.2 m; t=0.8 s', { a_l: 2.1, a_c: -3.388, a: -1.288 });
workedCase('nozzle-acceleration', 'D_1=200 mm; D_2=100 mm; L=500 mm; x=300 mm; Q=40 L/s', {
  V: 2.59845,
  G: 7.42414,
  a: 19.2912,
});
workedCase('missing-component', 'A=0.8 1/(m s); B=1.5 1/(m s); C=0.5 1/s; x=1.2 m; y=0.9 m', {
  G: -3.27,
  v: -1.7355,
  V: 3.27047,
});
workedCase('vorticity', 'A=1.2 1/(m s); B=0.5 1/(m s); C=2 1/(m s); x=1.4 m; y=0.8 m', {
  zeta: 3.12,
  omega: 1.56,
  gamma: 8.08,
  epsilon: 0.96,
});
workedCase('stream-function', 'A=2 1/(m s); B=0.5 1/(m s); x_1=1.2 m; y_1=0.6 m; x_2=1.5 m; y_2=0.9 m', {
  u: 2.34,
  v: -2.88,
  q: 2.0655,
});
workedCase('velocity-potential', 'A=1.2 1/s; B=0.8 1/s; x_1=0.5 m; y_1=0.9 m; x_2=2 m; y_2=1.5 m', {
  u_1: 1.92,
  v_1: -1.76,
  V_2: 6.32456,
  dp: 16.608,
});
workedCase('circulation', 'A=0.6 1/(m s); B=0.9 1/(m s); x_1=0.6 m; x_2=2 m; y_1=0.5 m; y_2=1.5 m', {
  I_RS: -1.89,
  Gamma: 1.596,
  zeta: 1.14,
});
workedCase('profile-mean', 'R=100 mm; u_m=2 m/s; n=4', { Q: 41.8879, V: 1.33333, alpha: 1.54286 });
workedCase('half-body', 'U=1.5 m/s; q=3.6 m^2/s; r_P=1.2 m', { s: 0.381972, w: 2.4, y_B: 0.6, V_P: 1.02254 });
workedCase('cylinder-potential', 'U=15 m/s; R=1.2 m; rho=1.2 kg/m^3; theta=55 deg; r_B=2 m', {
  V_A: 24.5746,
  dp: -227.345,
  V_B: 20.4,
});
