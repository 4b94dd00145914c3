import { si as inSI, textbookCase } from '../../support/textbook.js';

textbookCase('enlargement-pressure-rise', ({ given, steps }) => {
  const { V_1, V_2, h_L, p_2 } = steps('sudden-enlargement', { Q: given.Q, D_1: given.D1, D_2: given.D2, p_1: '0 Pa' });
  return { V1: V_1, V2: V_2, h_loss: h_L, p1_minus_p2: -inSI(p_2) };
});

textbookCase('contraction-find-cc', ({ given, steps }) => {
  const { V_1, V_2, K, C_c } = steps('contraction-coefficient', {
    Q: given.Q,
    D_1: given.D1,
    D_2: given.D2,
    dh: given.pressure_head_drop,
  });
  return { V1: V_1, V2: V_2, K, Cc: C_c };
});

textbookCase('gradual-expansion-pressure', ({ given, steps }) => {
  const { V_2, h_L, p_2 } = steps('gradual-area-change', {
    D_1: given.D1,
    D_2: given.D2,
    V_1: given.V1,
    p_1: given.p1,
    K: given.K,
    alpha: 1,
    rho: '1000 kg/m^3',
  });
  return { V2: V_2, h_loss: h_L, p2: p_2 };
});

textbookCase('siphon-longest-rising-leg', ({ given: { H, L, D, f, ...given }, steps }) => {
  const heads = { z: given.summit_height, H_atm: given.atm_head, H_sep: given.separation_head_abs };
  const { L_1, V, Q } = steps('siphon-inlet-length', { H, L, D, f, ...heads });
  return { L_up_max: L_1, V, Q };
});

textbookCase('parallel-two-pipes', ({ given, steps }) => {
  const { Q_1, Q_2, h_f } = steps('parallel-split', {
    Q: given.Q,
    L_1: given.L1,
    L_2: given.L2,
    D_1: given.D1,
    D_2: given.D2,
    f_1: given.f,
    f_2: given.f,
  });
  return { Q1: Q_1, Q2: Q_2, h_f };
});

textbookCase('looped-pipeline-gain', ({ given: { H, L, D, f, L_loop }, steps }) => {
  const { Q_0, Q, dQ } = steps('pipeline-looping', { H, L, D, f, L_p: L_loop });
  return { Q_before: Q_0, Q_after: Q, increase: dQ };
});
