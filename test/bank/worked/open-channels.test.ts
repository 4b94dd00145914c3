import { workedCase } from '../../support/worked.js';

workedCase('manning-discharge', 'b=3 m; z=2; y=1.2 m; L=2000 m; n=0.022', { R: 0.774512, Q: 5.55464, tau_0: 3.79898 });
workedCase('chezy-slope', 'b=1.2 m; y=1 m; Q=1.5 m^3/s; L=500 m; C=60 m^0.5/s', {
  R: 0.389387,
  S_0: 0.00146846,
  dz: 0.734229,
});
workedCase('part-full-sewer', 'D=900 mm; y=700 mm; N=400; n=0.013', { A: 0.530906, P: 1.94384, Q: 0.859572 });
workedCase('best-section', 'Q=12 m^3/s; S_0=0.0004; z=1.5; n=0.015', { y: 2.05039, b: 1.24162, V: 1.35564 });
workedCase('compound-channel', 'b=10 m; B=25 m; h=2 m; y=3 m; S_0=0.0006; n_1=0.026; n_2=0.05', {
  Q_1: 44.8653,
  Q_2: 11.9314,
  Q: 56.7966,
});
workedCase('critical-depth', 'b=4 m; Q=10 m^3/s; y=0.6 m', {
  y_c: 0.860473,
  E_min: 1.29071,
  Fr: 1.71743,
  regime: 'supercritical',
});
workedCase('alternate-depths', 'b=5 m; Q=15 m^3/s; E=2 m', { y_c: 0.971683, y_1: 1.86863, y_2: 0.565482 });
workedCase('channel-hump', 'b=5 m; Q=10 m^3/s; y_1=1.5 m; dz=0.3 m', { E_1: 1.59061, y_2: 1.13132, dz_max: 0.478311 });
workedCase('sluice-discharge', 'b=3 m; y_1=2 m; y_2=0.5 m', { V_2: 5.60286, Q: 8.40428, Fr_2: 2.52982 });
workedCase('backwater-step', 'b=6 m; Q=15 m^3/s; n=0.015; S_0=0.001; y_1=2 m; y_2=2.3 m', {
  dE: 0.28058,
  S_f: 0.000231347,
  dx: 365.028,
});
workedCase('venturi-flume', 'b_1=2 m; b_2=1 m; y_1=1 m; y_2=0.88 m', { Q: 1.50365, Fr_2: 0.581553, Q_max: 1.7791 });
workedCase('long-sluice-and-jump', 'b=5 m; y_1=3 m; a=0.6 m; C_c=0.61; y_t=1.4 m', {
  Q: 13.2545,
  F: 133.15,
  y_3: 1.80394,
  h_L: 1.12579,
  P: 146.384,
  moves: 'downstream',
});
workedCase('long-canal-with-a-hump', 'b=5 m; Q=12 m^3/s; n=0.014; S_0=0.0006; S_L=0.006; dz=0.7 m', {
  y_n: 1.45177,
  S_c: 0.00299851,
  slope: 'steep',
  dz_c: 0.33501,
  y_1: 1.87231,
  b_t: 3.50713,
});
workedCase('long-spillway-and-basin', 'b=20 m; Z=10 m; H=2 m; C=2.1 m^0.5/s; y_t=4.5 m; L_r=25; F_m=30 N', {
  Q: 118.794,
  y_1: 0.39361,
  y_2: 4.08248,
  P: 9.10109,
  river: 'sufficient',
  Q_m: 38.0141,
  F_p: 468.75,
});
workedCase('long-dock-gate', 'b=15 m; R=2.5 m; H=8 m; a=0.5 m; x=560 mm; W=500 kN; x_G=2.1 m', {
  h: 6.93024,
  F_1: 1480.16,
  y_1: 3.97675,
  F_H: 2141.86,
  F_V: 2410.9,
  P: 1273.86,
  C_x: 2348.16,
  C_y: 1910.9,
});
