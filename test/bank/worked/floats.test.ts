import { workedCase } from '../../support/worked.js';

workedCase('apparent-weight', 'W=30 N; W_w=21.5 N; W_L=23.1 N', { F_B: 8.5, V: 866.463, S: 3.52941, S_L: 0.811765 });
workedCase(
  'barge-draught',
  'L=36 m; B=8 m; H=3 m; m_0=115 tonne; m_c=450 tonne; rho_s=1025 kg/m^3; f=0.5 m; h_c=1.5 m',
  { h: 1.91396, m_max: 623, dm: 133 },
);
workedCase('float-at-interface', 'rho_o=820 kg/m^3; rho_b=930 kg/m^3; H=200 mm; b=500 mm; d=400 mm', {
  x: 0.611111,
  p: 4.41668,
  F: 34.335,
});
workedCase('tethered-buoy', 'D=1.2 m; m=300 kg; rho_s=1025 kg/m^3; rho_c=2400 kg/m^3', {
  F_B: 9.09778,
  T: 6.15478,
  M: 1095.09,
});
workedCase('hydrometer', 'm=25 g; d=8 mm; x=90 mm; S_b=1.15', { V_w: 25, S: 0.846772, y: 64.8729 });
workedCase('balloon-lift', 'D=6 m; m_e=28 kg; p=98 kPa; T=15 degC; R_a=287 J/(kg K); R_g=2077 J/(kg K)', {
  rho_a: 1.18502,
  F_B: 1314.76,
  m_p: 87.5033,
});
