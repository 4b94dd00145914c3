import { workedCase } from '../../support/worked.js';

workedCase('vertical-bend', 'D_1=600 mm; D_2=400 mm; theta=120 deg; z=1.8 m; Vol=0.5 m^3; Q=0.7 m^3/s; p_1=140 kPa', {
  p_2: 109.892,
  F_x: 50.1714,
  F_y: 20.2412,
});
workedCase('nozzle-bolts', 'D=100 mm; d=40 mm; Q=25 L/s', { p_1: 192.827, F: 1096.68 });
workedCase('tee-force', 'D_1=400 mm; D_2=225 mm; D_3=150 mm; Q_1=300 L/s; Q_3=100 L/s; p_1=90 kPa', {
  p_2: 80.1988,
  p_3: 76.8384,
  F_x: 7.83115,
  F_y: -1.92373,
});
workedCase('jet-inclined-plate', 'd=50 mm; V=20 m/s; theta=55 deg', {
  F: 643.361,
  F_x: 527.01,
  Q_1: 30.8971,
  Q_2: 8.37281,
});
workedCase('jet-hinged-plate', 'd=25 mm; V=10 m/s; L=400 mm; h=250 mm; W=120 N', {
  F_0: 49.0874,
  theta: 30.7523,
  F: 42.185,
});
workedCase('jet-moving-vane', 'd=50 mm; V=24 m/s; u=8 m/s; theta=150 deg', {
  m_dot: 31.4159,
  F_x: 937.967,
  P: 7.50373,
  V_2: 9.91451,
});
workedCase('vane-series', 'd=60 mm; V_1=36 m/s; u=10 m/s; alpha_1=24 deg; beta_2=25 deg; k=0.9', {
  beta_1: 32.6094,
  V_w2: -12.1625,
  P: 45.8555,
  eta: 69.5218,
});
workedCase('tank-reaction', 'H=1.5 m; d=40 mm', { V: 5.42494, F: 36.9828 });
workedCase('jet-propulsion', 'u=10 m/s; V_r=24 m/s; Q=0.25 m^3/s', { F: 3.5, P: 59.5, eta: 58.8235 });
workedCase('sluice-force', 'b=3 m; y_1=2 m; y_2=0.5 m', { Q: 8.40428, F_1: 58.86, F: 19.8652 });
workedCase('propeller-disc', 'D=1.8 m; V_1=40 m/s; V_2=56 m/s; rho=1.2 kg/m^3', {
  m_dot: 146.574,
  F: 2.34519,
  P: 112.569,
  eta: 83.3333,
});
workedCase('junction-from-discharge', 'D_1=300 mm; D_2=175 mm; D_3=200 mm; Q_1=540 m^3/h; V_2=2 m/s; V_m=1.8 m/s', {
  Q_3: 101.894,
  V_3: 3.2434,
  D_n: 268.469,
});
workedCase(
  'long-venturi-and-bend',
  'D_1=400 mm; d=240 mm; C_d=0.97; x=200 mm; D_2=275 mm; theta=75 deg; K=0.2; p_1=120 kPa; F_a=14 kN',
  { Q: 0.330731, p_2: 104.86, F_x: 13.8615, F_y: 7.79486, F: 15.9028, verdict: 'overloaded' },
);
workedCase('long-fire-hose', 'p_1=700 kPa; L=80 m; D=70 mm; f=0.024; z=10 m; d=26 mm; eta=0.7', {
  Q: 15.0256,
  h_f: 21.3107,
  p_2: 392.842,
  F_b: 1145.26,
  F_w: 425.236,
  P: 15.0256,
});
workedCase(
  'long-wake-traverse',
  't=30 mm; b=600 mm; rho=1.2 kg/m^3; y_1=0 mm; h_1=26 mm; y_2=10 mm; h_2=27.5 mm; y_3=20 mm; h_3=31.4 mm; ' +
    'y_4=30 mm; h_4=37 mm; y_5=40 mm; h_5=43.2 mm; y_6=50 mm; h_6=48.1 mm; y_7=60 mm; h_7=50 mm',
  { U: 28.592, u_c: 20.618, Q: 1.7722, Q_s: 0.286421, F: 7.78369, C_D: 0.881605 },
);
