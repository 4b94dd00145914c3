// The expected values come from adding up the pressure on thin level strips of each plate.
import { workedCase } from '../../support/worked.js';

workedCase('vertical-rectangle', 'S=0.84; b=0.9 m; d=1.5 m; h_1=0.7 m', { F: 16.1306, h_p: 1.57931 });
workedCase('circular-plate', 'D=2 m; theta=40 deg; h_c=1.3 m', { F: 40.0647, e: 0.123613, h_p: 1.37946, T: 4.95252 });
workedCase('triangular-plate', 'b=1.5 m; h_b=1 m; h_a=2.8 m', { h_c: 1.6, F: 21.1896, h_p: 1.7125 });
workedCase('triangular-plate', 'b=1.5 m; h_b=2.8 m; h_a=1 m', { h_c: 2.2, F: 29.1357, h_p: 2.28182 });
workedCase('hinged-gate', 'L=2 m; b=1.2 m; theta=50 deg; h_1=1.5 m; W=9 kN', { F: 53.3518, s_p: 1.11268, P: 50.6767 });
workedCase('pressurised-hatch', 'S=0.81; p_0=25 kPa; b=0.6 m; d=1.2 m; h_1=1.1 m', {
  F: 27.726,
  e: 24.7617,
  R: 13.2909,
});
workedCase('self-tipping-gate', 'd=1.5 m; b=1.4 m; a=0.64 m; H_2=3.2 m', { H: 2.45455, F: 35.1153, a_2: 0.673469 });
