import { workedCase } from '../../support/worked.js';

workedCase('layer-thicknesses', 'rho=1.2 kg/m^3; U=20 m/s; b=0.8 m; delta=40 mm; n=7', {
  delta_s: 5.0,
  theta: 3.88889,
  F: 1.49333,
});
workedCase('momentum-integral', 'rho=1000 kg/m^3; nu=1e-6 m^2/s; U=0.4 m/s; L=500 mm; n=3', {
  delta: 5.18875,
  tau_w: 0.115635,
  C_f: 0.00289087,
});
workedCase('plate-turbulent', 'U=2 m/s; L=3 m; b=0.5 m; rho=999 kg/m^3; mu=0.0011 Pa s', {
  Re: 5449090.0,
  delta: 49.8951,
  F: 19.9381,
  P: 39.8762,
});
workedCase('plate-transition', 'L=2 m; b=0.8 m; rho=1.2 kg/m^3; nu=1.5e-5 m^2/s; U=20 m/s; Re_c=5e5', {
  x_c: 0.375,
  F_l: 0.135221,
  F: 1.22262,
});
workedCase('vehicle-drag', 'V=90 km/h; w=5 m/s; A=2.2 m^2; C_D=0.3; F_r=170 N; rho=1.2 kg/m^3', {
  F_D: 356.4,
  P: 13.16,
  P_t: 8.21,
});
workedCase('chimney-moment', 'H=30 m; D=1.5 m; U=90 km/h; rho=1.2 kg/m^3; C_D=0.7; M_a=600 kN m', {
  F: 11.8125,
  M: 177.188,
  U_a: 46.0044,
});
workedCase('parachute', 'V=6 m/s; rho=1.2 kg/m^3; m=100 kg; C_D=1.3; m_2=130 kg; rho_2=0.9 kg/m^3', {
  D: 6.66947,
  V_2: 7.89937,
});
workedCase('sphere-terminal', 'd=1.5 mm; rho_s=2500 kg/m^3; rho=999 kg/m^3; mu=0.001 Pa s', {
  F_D: 2.60209e-5,
  V: 0.209467,
  Re: 313.886,
});
workedCase('wing-lift', 'b=3 m; c=300 mm; m=15 kg; rho=1.2 kg/m^3; C_L=0.6; C_D=0.045', {
  V: 21.3112,
  F_D: 11.0363,
  P: 235.196,
});
workedCase('kite', 'A=0.9 m^2; m=0.3 kg; U=8 m/s; theta=50 deg; rho=1.2 kg/m^3; T=30 N', {
  F_L: 25.9243,
  C_L: 0.750125,
  C_D: 0.557975,
});
workedCase('magnus-lift', 'D=3 m; H=18 m; U=12 m/s; N=100 rpm; rho=1.2 kg/m^3', {
  Gamma: 148.044,
  F_L: 38.373,
  theta: 40.8816,
});
workedCase('vortex-shedding', 'D=80 mm; U=36 km/h; St=0.2; n_0=15 Hz', { n: 25.0, U_r: 6.0 });
workedCase(
  'long-light-aircraft',
  'm=1000 kg; V=55 m/s; z=2000 m; T_0=15 °C; p_0=101.3 kPa; mu=1.73e-5 Pa s; b=10 m; c=1.5 m; C_max=1.5; C_0=0.03; k=0.06; eta=0.8; phi=50 deg; V_2=34 m/s',
  {
    p: 79.4654,
    rho: 1.0063,
    C_L: 0.42969,
    Re: 4798820.0,
    F_f: 155.793,
    F_D: 937.828,
    P: 64.4757,
    V_s: 29.4371,
    V_t: 36.7165,
    verdict: 'stalled',
  },
);
workedCase(
  'long-chimney-in-a-gale',
  'H=40 m; D=2 m; x=40 mm; rho=1.2 kg/m^3; C_D=0.6; St=0.2; n_0=1.2 Hz; U_d=45 m/s; M_a=1200 kN m; L_r=40; rho_m=20 kg/m^3',
  {
    U: 25.5734,
    Re: 3409790.0,
    F: 14.6496,
    M: 329.616,
    M_d: 1020.6,
    verdict: 'safe',
    n: 2.55734,
    U_r: 12.0,
    U_m: 61.3762,
    F_m: 878.976,
  },
);
workedCase(
  'long-oil-for-a-bearing',
  'V_b=50 mL; m_0=30 g; m_1=75 g; d=2 mm; rho_s=7800 kg/m^3; h=300 mm; t_1=9.9 s; t_2=10.1 s; t_3=10 s; t_4=9.95 s; t_5=10.05 s; D=80 mm; L=70 mm; N=1200 rpm; c=0.1 mm; dT_w=42 K; dT_h=14 K; c_p=1900 J/(kg K); dT_a=15 K; Q=0.5 L/min',
  {
    rho: 900.0,
    V: 30.0,
    mu: 0.5014,
    Re: 0.107698,
    mu_f: 0.062675,
    tau: 3150.39,
    T: 2.21698,
    P: 278.594,
    dT: 19.5505,
    verdict: 'insufficient',
  },
);
