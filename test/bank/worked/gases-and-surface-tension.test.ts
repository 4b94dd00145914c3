import { workedCase } from '../../support/worked.js';

workedCase('drop-and-bubble', 'sigma=0.03 N/m; rho=1010 kg/m^3; d=0.5 mm; D=40 mm; d_b=0.2 mm; h=30 mm', {
  p_d: 240,
  p_s: 6,
  p_b: 897.243,
});
workedCase('ideal-gas-density', 'R=297 J/(kg K); V=400 L; T=20 °C; p_1=600 kPa; p_2=250 kPa; p_atm=100 kPa', {
  rho: 8.03992,
  m_1: 3.21597,
  dm: 1.60798,
});
workedCase('cavitation-limit', 'D=80 mm; d=40 mm; p_1=150 kPa; p_atm=101 kPa; p_v=19.9 kPa; rho=983 kg/m^3', {
  p_2: -81.1,
  V_2: 22.3951,
  Q: 28.1425,
});
workedCase('atmosphere', 'T_0=15 °C; p_0=101.3 kPa; B=6.5 K/km; z=6000 m', { T: 249.15, p: 47.1502, rho: 0.659387 });
