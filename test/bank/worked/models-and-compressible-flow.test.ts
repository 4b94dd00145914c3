// The values for gases come from mass, momentum, energy and state, with no formula in the Mach number.
import { workedCase } from '../../support/worked.js';

workedCase('pi-exponents', 'n_i=6; x_M=1; x_L=2; x_T=-3; y_L=0; y_T=-1; X=350; rho=1000; Y=12; D=0.4', {
  groups: 'four',
  c: -5,
  Pi: 0.0197799,
});
workedCase('dimensionless-numbers', 'rho=998 kg/m^3; sigma=0.073 N/m; K=2.2 GPa; V=20 m/s; d=2 mm; dp=260 kPa', {
  Fr: 142.784,
  We: 10937,
  Eu: 0.651303,
  Ma: 0.0134705,
});
workedCase(
  'reynolds-model',
  'L_r=15; V_p=8 m/s; rho_p=1.2 kg/m^3; mu_p=1.8e-5 Pa s; rho_m=998 kg/m^3; mu_m=1 mPa s; F_m=150 N',
  { V_m: 8.01603, F_p: 40.419, P_p: 323.352 },
);
workedCase('froude-force', 'L_r=25; V_p=2 m/s; rho_p=1025 kg/m^3; rho_m=1000 kg/m^3; F_m=16 N', {
  V_m: 0.4,
  F_p: 256.25,
  P_p: 512.5,
});
workedCase('ship-resistance', 'L_r=25; L_m=5 m; A_m=4 m^2; V_m=2 m/s; R_m=45 N', {
  V_p: 10,
  F_m: 24.5558,
  W_p: 327.427,
  R_p: 522.345,
});
workedCase('distorted-model', 'L_r=400; H_r=64; Q_p=3000 m^3/s; V_p=2 m/s; t_p=2 h', {
  V_m: 0.25,
  Q_m: 14.6484,
  t_m: 144,
});
workedCase(
  'mach-model',
  'L_r=20; V_p=240 m/s; T_p=223 K; p_p=26.5 kPa; T_m=20 °C; p_m=80 kPa; R_m=189 J/(kg K); k_m=1.29; F_m=250 N',
  { Ma: 0.801777, V_m: 214.351, F_p: 35.9496 },
);
workedCase(
  'long-barge-model-test',
  'L=45 m; B=10 m; H=3 m; m_1=200 tonne; m_2=800 tonne; z_1=1.4 m; z_2=4.4 m; GM_min=1.5 m; ' +
    'L_r=16; V_p=2.8 m/s; C_fm=0.004; C_fp=0.002; R_1=3.5 N; R_2=5.3 N; ' +
    'R_3=7.6 N; R_4=10.4 N; R_5=13.6 N; R_6=17.5 N',
  { h: 2.16802, KG: 3.8, GM: 1.12776, allowed: 'no', V_m: 0.7, R_m: 9, W_m: 6.53039, R_p: 32.6014, P: 91.2839 },
);

workedCase('sound-and-mach', 'R=0.287 kJ/(kg K); k=1.4; T=20 °C; V=700 m/s; h=1.5 m', {
  c: 343.202,
  Ma: 2.03961,
  alpha: 29.3596,
  t: 3.80924,
});
workedCase('isentropic-change', 'V_1=10 L; T_1=20 °C; p_1=100 kPa; p_2=700 kPa; p_atm=100 kPa', {
  T_2: 435.619,
  rho_2: 6.39884,
  V_2: 3.71499,
});
workedCase('stagnation-state', 'Ma=0.8; T=230 K; p=30 kPa', { T_0: 259.44, p_0: 45.7302, rho_0: 0.614164 });
workedCase('compressible-pitot', 'p_atm=100 kPa; p_s=50 kPa; p_t=120 kPa; T_0=80 °C', {
  Ma: 0.760388,
  T: 316.545,
  V: 271.18,
});
workedCase('converging-nozzle', 'p_0=500 kPa; T_0=300 K; p_b=100 kPa; d=20 mm', {
  choked: 'yes',
  p_e: 264.141,
  V_e: 316.938,
  m_dot: 0.366555,
});
workedCase('laval-nozzle', 'Ma_e=2.4; d_t=30 mm; p_0=1000 kPa; T_0=400 K', {
  r_A: 2.4031,
  p_e: 68.3994,
  m_dot: 1.4285,
  Ma_s: 0.249956,
});
workedCase('normal-shock', 'Ma_1=2.2; p_1=50 kPa; T_1=220 K', {
  Ma_2: 0.547056,
  p_2: 274,
  T_2: 408.509,
  p_02: 335.824,
});
workedCase(
  'long-supersonic-tunnel',
  'Ma_1=2; p_0=400 kPa; T_0=300 K; b=150 mm; V_r=30 m^3; p_s=2000 kPa; p_f=650 kPa; t_n=30 s',
  {
    T_1: 166.667,
    p_1: 51.1218,
    V_1: 517.558,
    m_dot: 12.4456,
    A_t: 133.333,
    Ma_2: 0.57735,
    p_02: 288.35,
    t: 37.795,
    enough: 'yes',
  },
);
workedCase('long-leaking-receiver', 'V=2 m^3; T_0=20 °C; p_g=900 kPa; d=6 mm; p_atm=100 kPa; p_n=400 kPa; q=28 g/s', {
  m_0: 23.7716,
  p_e: 528.282,
  m_dot: 66.7462,
  F: 33.0209,
  t: 246.863,
  p_h: 319.499,
  works: 'no',
});
