import { workedCase } from '../../support/worked.js';

workedCase('couette-poiseuille', 'U=1 m/s; b=4 mm; mu=0.2 Pa s; G=20 kPa/m', { q: 0.00146667, tau: 90, G_0: 75 });
workedCase('falling-film', 'rho=1260 kg/m^3; mu=1.41 Pa s; theta=25 deg; h=4 mm; b=0.5 m', {
  tau_w: 20.8953,
  u_s: 29.6387,
  Q: 2.37109,
});
workedCase('turbulent-profile', 'rho=1000 kg/m^3; nu=1e-6 m^2/s; D=200 mm; tau_w=8 Pa; y=20 mm', {
  u_s: 0.0894427,
  u: 2.1666,
  delta: 0.0559017,
});
workedCase('wall-regime', 'epsilon=0.26 mm; D=300 mm; nu=1e-6 m^2/s; Q=100 L/s; f=0.02', {
  tau_w: 5.00352,
  Re_k: 18.3912,
  regime: 'transitional',
});
workedCase('darcy-and-chezy', 'V=2 m/s; D=300 mm; L=500 m; f=0.02; C=58 m^0.5/s', {
  h_D: 6.79579,
  h_C: 7.92707,
  C_e: 62.6418,
});
workedCase('oil-line-power', 'L=4 km; D=300 mm; Q=100 L/s; S=0.88; mu=0.2 poise; eta=70 %', {
  Re: 18674.2,
  h_f: 36.7664,
  P: 45.3425,
});
workedCase('turbulent-duct', 'a=600 mm; b=250 mm; L=40 m; Q=1 m^3/s; epsilon=0.5 mm', {
  D_h: 352.941,
  V: 6.66667,
  f: 0.0228068,
  dp: 68.9273,
});
workedCase('stock-pipe-size', 'L=3000 m; f=0.02; Q=150 L/s; H=35 m', {
  D_min: 316.721,
  D: 350,
  h_f: 21.2381,
  Q_max: 192.561,
});
workedCase('valve-closure', 'V=1.5 m/s; L=2400 m; c=1200 m/s; t_c=10 s; dp_a=400 kPa', {
  T: 4,
  closure: 'slow',
  dp: 720,
  t_a: 18,
});
workedCase('valve-closure', 'V=1.5 m/s; L=2400 m; c=1200 m/s; t_c=3 s; dp_a=400 kPa', { closure: 'rapid', dp: 1800 });
workedCase(
  'hardy-cross',
  'Q_1=70 L/s; Q_2=30 L/s; Q_3=20 L/s; Q_4=50 L/s; r_1=1000 s^2/m^5; r_2=3000 s^2/m^5; r_3=2000 s^2/m^5; r_4=800 s^2/m^5',
  { h: 4.8, dQ: -10, Q_AD: 60 },
);
workedCase('draw-off-pipe', 'L=600 m; D=150 mm; f=0.02; Q_A=30 L/s; Q_B=10 L/s', {
  h_0: 11.7514,
  h_1: 3.91713,
  h_2: 5.65807,
});
workedCase('rising-pipe-pressure', 'rho=840 kg/m^3; D=100 mm; L=40 m; z=5 m; m_dot=20 kg/s; f=0.024', {
  V: 3.03152,
  h_f: 4.4967,
  p_1: 78.2566,
  H_1: 9.96511,
});
workedCase('enlargement-to-atmosphere', 'H=6 m; D_1=100 mm; D_2=150 mm; L_1=10 m; L_2=15 m; f=0.024', { Q: 43.2599 });
workedCase('jet-power-at-nozzle', 'H_n=120 m; L=2000 m; D=300 mm; f=0.02', { H: 180, Q: 210.033, P: 247.251 });
workedCase('system-head-moody', 'n=2; K_b=0.9; K_v=5; epsilon=0.15 mm; nu=1e-6 m^2/s; D=80 mm; L=50 m; Q=10 L/s', {
  f: 0.0241724,
  h_m: 1.67432,
  H: 4.72194,
});
workedCase('system-flow-moody', 'n=2; K_b=0.9; K_v=5; epsilon=0.15 mm; nu=1e-6 m^2/s; D=80 mm; L=50 m; H=6 m', {
  f: 0.0240496,
  Q: 11.2909,
});
workedCase(
  'long-gravity-main',
  'D=250 mm; L=600 m; H=16 m; L_S=220 m; z_S=2 m; z_V=19 m; n=4; K_b=0.25; K_v=10; epsilon=0.8 mm; nu=1.14e-6 m^2/s; e=5 mm; p_r=2 MPa',
  { f: 0.0269446, Q: 99.0065, p_S: -31.6604, c: 1180.37, T: 1.01663, p_max: 2.56713, verdict: 'unsafe' },
);
workedCase(
  'long-duplicated-main',
  'H=45 m; L=6 km; D_1=400 mm; D_2=350 mm; f_1=0.028; f_2=0.018; Q=230 L/s; L_C=1.5 km; z_C=18 m; h_r=12 m',
  { Q_0: 182.197, Q_1: 121.486, L_p: 3.09968, H_J: 10.3358, h_C: 9.07223, verdict: 'inadequate' },
);
workedCase(
  'long-heated-oil-line',
  'D=200 mm; L=2 km; Q=45 L/s; z=15 m; rho=920 kg/m^3; mu_c=0.5 Pa s; mu_w=0.03 Pa s; eta=70 %; P_m=70 kW',
  { Re_w: 8785.35, h_w: 34.1329, P_w: 28.5065, h_c: 126.968, P_c: 82.3689, verdict: 'overloaded', mu_t: 0.13178 },
);
