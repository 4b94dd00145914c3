title: Diameter of a pipe that transmits power
difficulty: 2
statement: |
  A level pipe {{L}} long is to carry water under pressure to {{machine}}. It must deliver {{P}} of hydraulic power at
  its far end, 2. The gauge pressure at its inlet, 1, is {{p_1}}, and the design allows friction to lower this by
  {{dp}} along the pipe. The friction factor is $f = {{f}}$. Ignore minor losses and the kinetic energy of the water.
given:
  machine: { pick: [the cranes of a dock, a forging press, the pumps of a mine, the machinery of a lifting bridge] }
  L: { from: 800, to: 4000, step: 100, unit: m, means: the length of the pipe }
  P: { from: 40, to: 300, step: 5, unit: kW, means: the power delivered at the far end }
  p_1: { from: 300, to: 800, step: 10, unit: N/cm^2, means: the gauge pressure at the inlet }
  lost: { from: 0.05, to: 0.32, step: 0.002 }
  dp: { is: lost * p_1, step: 1, unit: N/cm^2, means: the fall in pressure that is allowed }
  f: { from: 0.02, to: 0.032, step: 0.0004, friction: true, means: the friction factor }
require:
  physics:
    - { that: dp < p_1, because: Some pressure must be left at the far end to deliver the power. }
  tidy:
    - 1 [m/s] <= V <= 3.5 [m/s]
steps:
  p_2:
    principle:
      - >
        Water under pressure carries a hydraulic power equal to its gauge pressure times the discharge $Q$. The
        efficiency of transmission is the power delivered divided by the power supplied.
      - $\eta = \dfrac{p_2 Q}{p_1 Q}$
    why: Friction lowers the pressure by $\Delta p$. Find the pressure that is left at the far end.
    is: p_1 - dp
    unit: MPa
    means: the gauge pressure at the far end
  eta:
    why: The discharge is the same at both ends, so it cancels.
    is: p_2 / p_1
    unit: "%"
  Q:
    why: The power is wanted at the far end, so $P = p_2 Q$.
    is: P / p_2
    unit: L/s
    means: the discharge
  h_f:
    principle:
      - >
        Write the energy equation from 1 to 2, with $\rho = \rho_w$. The pipe is level and of one diameter, so the
        heights cancel, and so do the velocity heads.
      - { energy: [1, 2], strike: [V_1, z_1, V_2, z_2], right: h_f }
    why: Solve for the head that friction may take.
    is: dp / (rho_w * g)
    unit: m
    means: the head lost to friction
  D:
    principle:
      - Write the Darcy–Weisbach equation, with the mean velocity $V = 4Q/\pi D^2$.
      - '${{law headLoss}} = \dfrac{ {{darcy: 8 | fanning: 32}} f L Q^2}{\pi^2 g D^5}$'
    why: Solve for the diameter. A narrower pipe would lose more than is allowed.
    is: (8 * f * L * Q^2 / (pi^2 * g * h_f))^(1 / 5)
    unit: mm
  V: { hidden: true, reported: true, is: 4 * Q / (pi * D^2), unit: m/s, means: the mean velocity }
ask:
  - { for: eta, marks: 1, text: "Find the efficiency of transmission, as a percentage." }
  - for: Q
    marks: 1
    text: Find the discharge needed.
    reference: find(Q, Q * p_1 == P + Q * dp)
  - for: D
    marks: 3
    text: Find the smallest diameter that the pipe may have. Do not round it up to a standard size.
    reference: find(D, line(Q, section(D, p = p_1), pipe(L, D, f), section(D, p = p_1 - dp)))
mistakes:
  - step: eta
    is: dp / p_1
    say: This is the share of the power that is lost. The efficiency is the share that arrives.
  - step: Q
    is: P / p_1
    say: The pressure at the inlet has been used. The power is delivered at the far end, where the pressure is lower.
  - step: h_f
    is: p_1 / (rho_w * g)
    say: The whole head at the inlet has been given to friction. It may take only the fall in pressure that is allowed.
  - step: D
    is: D * 4^(1 / 5)
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: D
    is: D / 4^(1 / 5)
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
