import { workedCase } from '../../support/worked.js';

workedCase('block-on-incline', 'W=80 N; L=250 mm; b=160 mm; theta=20 deg; c=0.2 mm; mu=0.4 Pa s; V=0.6 m/s', {
  W_s: 27.3616,
  U: 0.34202,
  F: 75.3616,
});
workedCase('plate-in-gap', 'L=800 mm; b=400 mm; U=0.6 m/s; mu=0.5 Pa s; c_1=3 mm; c_2=8 mm', {
  tau_1: 100,
  F: 44,
  F_min: 34.9091,
});
workedCase('profile-shear', 'mu=0.7 Pa s; h=20 mm; U=0.3 m/s; y_1=6 mm', { G: 21, tau_1: 14.7, tau_0: 21 });
workedCase('journal-bearing', 'D=80 mm; N=1200 rpm; L=100 mm; c_d=0.16 mm; nu=40 cSt; S=0.88', {
  mu: 0.0352,
  tau: 2211.68,
  T: 2.22342,
  P: 279.404,
});
workedCase('disc-torque', 'D=200 mm; N=90 rpm; c=0.8 mm; mu=0.3 Pa s; d=140 mm', {
  tau_R: 353.429,
  T: 0.555165,
  T_2: 0.42187,
});
