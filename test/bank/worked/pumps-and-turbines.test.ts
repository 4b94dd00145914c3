import { workedCase } from '../../support/worked.js';

workedCase(
  'pump-efficiencies',
  'Q=40 L/s; D_1=125 mm; D_2=100 mm; p_vac=30 kPa; p_2=160 kPa; z=0.6 m; N=1450 rpm; T=75 N m; H_e=26 m',
  { H_m: 20.7485, eta_man: 79.802, P_s: 11.3883, eta_o: 71.4921 },
);
workedCase('pump-starting-speed', 'D_1=200 mm; D_2=400 mm; H=20 m; N=1450 rpm', { N_min: 1092.13, D_min: 328.75 });
workedCase('operating-point', 'z=20 m; L=300 m; D=150 mm; f=0.02; K=6; H_0=42 m; k=8000 s^2/m^5; eta=75 %', {
  r: 7507.82,
  Q: 0.0376648,
  H: 30.6509,
  P: 15.1003,
});
workedCase('pumps-combined', 'H_0=40 m; k=5000 s^2/m^5; z=20 m; r=1500 s^2/m^5', {
  Q_1: 55.47,
  Q_s: 72.2315,
  Q_p: 85.2803,
  H_p: 30.9091,
  better: 'parallel',
});
workedCase('affinity-laws', 'D_1=250 mm; N_1=1450 rpm; Q_1=35 L/s; H_1=18 m; P_1=8 kW; D_2=400 mm; N_2=960 rpm', {
  Q_2: 94.9142,
  H_2: 20.1985,
  P_2: 24.3444,
});
workedCase('specific-speed', 'Q=100 L/s; H=220 m; N=1460 rpm; n=3; N_min=25', {
  N_s1: 8.08232,
  N_s: 18.4237,
  h_max: 48.8147,
  stages: 'five',
});
workedCase(
  'npsh',
  'Q=40 L/s; z=2 m; L=10 m; D=150 mm; f=0.024; K=3; rho=992 kg/m^3; p_v=7.38 kPa; p_atm=100 kPa; H_R=3 m; s=0.6 m',
  { h_L: 1.20125, H_A: 6.31627, z_max: 4.71627 },
);
workedCase('reciprocating-pump', 'D=200 mm; L=300 mm; d=50 mm; N=40 rpm; Q=11.4 L/s; h_s=3 m; h_d=25 m', {
  Q_th: 12.1737,
  s: 6.35529,
  P: 3.34386,
});
workedCase('acceleration-head', 'D=120 mm; L=240 mm; d=80 mm; l=6 m; h_s=3 m; N=35 rpm; H_atm=10.3 m; H_sep=2.5 m', {
  h_a: 2.2184,
  H_1: 5.0816,
  N_max: 51.4836,
});
workedCase('pelton-sizing', 'P=7 MW; N=500 rpm; H_g=400 m; h_f=30 m; eta_o=86 %; C_v=0.97; phi=0.46; m=12', {
  H: 370,
  Q: 2.24248,
  V_1: 82.646,
  D: 1.45215,
  d_1: 185.87,
  jets: 'three',
});
workedCase('francis-triangles', 'N=375 rpm; Q=2.1 m^3/s; D_1=1.2 m; b_1=120 mm; D_2=0.7 m; alpha_1=15 deg', {
  V_f: 4.64202,
  V_w1: 17.3243,
  beta_1: 36.6562,
  beta_2: 18.6617,
  P: 857.205,
});
workedCase('kaplan-runner', 'P=15 MW; H=20 m; eta_o=90 %; m=0.4; K_u=1.8; K_f=0.6', {
  Q: 84.9473,
  D: 3.29141,
  N: 206.898,
  N_s: 599.12,
});
workedCase('draft-tube', 'Q=8 m^3/s; D_1=1.2 m; D_2=1.8 m; z=3.5 m; y=1 m; h_L=0.35 m', {
  h_r: 1.69647,
  p_1: -50.9773,
  eta: 66.5226,
});
workedCase('unit-quantities', 'H_1=49 m; N_1=350 rpm; Q_1=7 m^3/s; P_1=2950 kW; H_2=36 m', {
  N_u: 50,
  P_u: 8.60058,
  N_2: 300,
  Q_2: 6,
  P_2: 1857.73,
});
workedCase(
  'long-pump-duty-and-npsh',
  'z=20 m; z_s=5 m; L_s=12 m; L_d=180 m; D=150 mm; f=0.02; K_s=3; K_d=6; p_atm=100 kPa; p_v=2.34 kPa; ' +
    'Q_1=10 L/s; H_1=39.4 m; eta_1=36 %; R_1=1.5 m; Q_2=20 L/s; H_2=37.4 m; eta_2=60 %; R_2=1.9 m; Q_3=30 L/s; ' +
    'H_3=34.2 m; eta_3=75 %; R_3=2.5 m; Q_4=40 L/s; H_4=29.8 m; eta_4=78 %; R_4=3.4 m; Q_5=50 L/s; H_5=24 m; ' +
    'eta_5=70 %; R_5=4.5 m; Q_6=60 L/s; H_6=17 m; eta_6=52 %; R_6=5.9 m',
  { r_s: 750.782, r: 5647.19, Q_p: 40.7025, H_p: 29.3925, P: 15.1556, H_A: 3.71133, H_R: 3.47728, verdict: 'unsafe' },
);
workedCase(
  'long-pelton-scheme',
  'H_g=350 m; L=1500 m; D=600 mm; f=0.016; d=130 mm; C_v=0.97; D_w=1.5 m; N=428 rpm; theta=165 deg; k=0.88; ' +
    'eta_g=92 %',
  { V_1: 77.2419, Q: 1.02525, H: 323.194, u: 33.615, F: 82.7481, P_e: 2559.05, N_b: 491.737, change: 'fall' },
);
workedCase(
  'long-francis-and-model',
  'Q=13 m^3/s; H=100 m; N=375 rpm; D_1=1.7 m; b_1=270 mm; alpha_1=19 deg; z=3 m; D_2=1.5 m; D_3=2.4 m; ' +
    'h_L=0.4 m; L_r=5; H_m=12 m; p_atm=98 kPa; p_min=40 kPa',
  {
    V_w1: 26.1824,
    beta_1: 51.3991,
    P: 11.3614,
    p_2: 49.5639,
    setting: 'safe',
    N_m: 649.519,
    Q_m: 180.133,
    P_m: 18.8913,
  },
);
