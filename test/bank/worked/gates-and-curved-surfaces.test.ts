// The expected values come from summing the pressure over thin strips of each surface.
import { workedCase } from '../../support/worked.js';

workedCase('gate-both-sides', 'b=5 m; H=4.8 m; h_1=4 m; h_2=2.2 m', { F: 273.699, y: 1.59355, P: 90.8651 });
workedCase('layered-wall', 'S=0.8; h_1=0.9 m; h_2=1.8 m; b=2.5 m', { p_i: 7.0632, F: 79.461, y: 0.87 });
workedCase('dam-stability', 'H=20 m; h=18 m; b_1=5 m; b_2=3 m; b_3=10 m; L=15 m; rho_c=2400 kg/m^3; mu=0.65', {
  F_H: 23.8383,
  F_V: 5.95958,
  n_s: 2.18472,
  n_o: 5.84799,
});
workedCase('quadrant-gate', 'R=1.5 m; b=3 m; h_1=2 m', { F_H: 121.399, F_V: 140.297, x_V: 0.707971 });
workedCase('radial-gate', 'R=5 m; theta=80 deg; b=6 m', { F_H: 1215.98, F_V: 302.728, F: 1253.09, alpha: 13.9801 });
workedCase('roller-gate', 'D=3 m; b=10 m; h_2=1 m', { F_H: 392.4, F_1: 346.714, F_2: 101.168, m: 45.6557 });
workedCase('dome-bolts', 'R=1.2 m; h=3 m; m=800 kg; n=32', { p: 41.202, F_V: 150.89, T: 4.47006 });
