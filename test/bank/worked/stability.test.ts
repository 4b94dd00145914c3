import { workedCase } from '../../support/worked.js';

workedCase(
  'pontoon-stability',
  'L=20 m; b=8 m; H=2.4 m; m_1=80 tonne; m_2=130 tonne; z_1=1.1 m; z_2=1.6 m; rho=1025 kg/m^3; theta=4 deg',
  { h: 1.28049, KG: 2.89524, GM: 1.91009, M_R: 274.489 },
);
workedCase('inclining-test', 'm=450 tonne; m_b=14 tonne; x=3.2 m; theta=4 deg; KB=1.4 m; I=1300 m^4; rho=1025 kg/m^3', {
  e: 0.0995556,
  GM: 1.42371,
  KG: 2.9374,
});
workedCase('rolling-period', 'm=9500 tonne; KB=3.55 m; KG=6 m; I=36000 m^4; k=6.8 m; n=5; t=70 s; rho=1025 kg/m^3', {
  GM: 1.43421,
  T: 11.3906,
  GM_2: 0.949407,
});
