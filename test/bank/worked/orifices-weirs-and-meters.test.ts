import { workedCase } from '../../support/worked.js';

workedCase('large-orifice', 'b=2 m; H_1=0.3 m; H_2=1.9 m; C_d=0.62', { Q: 8.98814, Q_2: 5.36538 });
workedCase('drowned-orifice', 'd=100 mm; H_1=3 m; H_2=1.8 m; C_d=0.61; Q_2=30 L/s', { Q: 23.2466, H_3: 3.7985 });
workedCase('mouthpiece', 'd=50 mm; H=4 m; C_c=0.62', { V: 7.5531, Q: 14.8305, h_v: 3.5643 });
workedCase('rectangular-weir', 'b=2 m; P=1 m; y=1.25 m; C_d=0.62; Q_2=0.8 m^3/s', { Q: 0.45771, H_2: 0.362749 });
workedCase('weir-francis', 'H=0.5 m; b=2 m; B=2.6 m; P=0.5 m', { Q_1: 1.23602, h_a: 11.5188, Q: 1.27466 });
workedCase('trapezoidal-notch', 'b=0.6 m; theta=30 deg; H=300 mm; C_d=0.62', { Q_t: 41.6853, Q: 222.188 });
workedCase('notch-error', 'Q=30 L/s; theta=90 deg; b=0.6 m; C_d=0.6; dH=1 mm', {
  H_v: 213.919,
  e_v: 1.16867,
  H_r: 92.6916,
  e_r: 1.61827,
});
workedCase('broad-crested-weir', 'b=5 m; H=0.6 m; C_d=0.9', { y_c: 0.4, V_c: 1.98091, Q: 3.56564 });
workedCase('shaped-tank-emptying', 'H_1=2 m; D=2.4 m; d=40 mm; H_2=0.8 m; C_d=0.7', { v: 1.21804, t: 590.332 });
workedCase('two-tanks', 'A_1=8 m^2; A_2=4 m^2; d=80 mm; H_1=2 m; H_2=0.5 m; C_d=0.62', { x: 0.5, t: 273.195 });
workedCase('manometer-multi-fluid', 'S_B=1.15; S_o=0.85; h_1=600 mm; h_2=250 mm; h_3=300 mm; h_4=270 mm; h_5=400 mm', {
  dp_1: 27.468,
  dp: 65.5014,
});
workedCase('venturi-inverted-gauge', 'D=200 mm; d=120 mm; S_m=0.8; x=500 mm; C_d=0.97', { H: 100, Q: 16.4708 });
workedCase('orifice-meter-manometer', 'S=0.8; D=150 mm; d=90 mm; x=200 mm; C_o=0.61', {
  dp: 25.1136,
  Q: 32.9587,
  m_dot: 26.3669,
});
workedCase('pitot-in-air', 'T=30 °C; p=100 kPa; x=40 mm', { rho: 1.14937, dp: 392.4, V: 26.1306 });
workedCase(
  'fit-laboratory-readings',
  'D=50 mm; d=30 mm; h_x=350 mm; ' +
    'h_1=100 mm; h_2=210 mm; h_3=300 mm; h_4=390 mm; h_5=500 mm; ' +
    'Q_1=0.69 L/s; Q_2=1.0 L/s; Q_3=1.18 L/s; Q_4=1.37 L/s; Q_5=1.53 L/s',
  { k: 4.71946e-6, C_o: 0.647327, Q_x: 1.28523 },
);
workedCase(
  'long-orifice-tank-and-notch',
  'D=2 m; d=40 mm; theta=60 deg; C_n=0.59; H_1=2 m; W=245 L; t_0=50 s; ' +
    'x=1.2 m; y=195 mm; h_2=105 mm; H_3=0.25 m; t_r=24 min',
  {
    C_v: 0.960769,
    C_d: 0.622475,
    C_c: 0.647892,
    h_1: 129.964,
    Q_2: 2.87483,
    H_2: 0.688436,
    t: 1059.93,
    verdict: 'inadequate',
  },
);
workedCase(
  'long-weir-test-and-reservoir',
  'b=400 mm; B=15 m; A=0.5 km^2; H_a=1.2 m; H_b=0.4 m; t_r=8 h; Q_s=7 m^3/s; ' +
    'H_1=40 mm; H_2=61 mm; H_3=80 mm; H_4=99 mm; H_5=120 mm; ' +
    'Q_1=6.6 L/s; Q_2=12.5 L/s; Q_3=18.6 L/s; Q_4=25.9 L/s; Q_5=34.3 L/s',
  { k: 0.826724, C_d: 0.69991, Q_a: 40.7533, t: 5.98766, verdict: 'adequate', B_r: 11.2269, H_s: 0.370798 },
);
workedCase('partly-drowned-orifice', 'b=1.5 m; H_1=1 m; H_2=2.4 m; H=1.6 m; C_d=0.62', { Q_f: 2.81178, Q: 6.9803 });
workedCase('hemispherical-tank-emptying', 'R=2 m; H_1=1.5 m; d=60 mm; C_d=0.6', { A_1: 11.781, t: 1587.32 });
