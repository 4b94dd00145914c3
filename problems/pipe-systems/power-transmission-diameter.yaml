title: Diameter of a pipe that transmits power
difficulty: 2
statement: |
  A level pipe {{L}} long is to carry water under pressure to {{machine}}, and must deliver {{P}} of hydraulic power at
  its far end. The gauge pressure at the inlet is {{p_1}}, and the design allows friction to lower it by {{dp}} along the
  pipe. The friction factor is $f = {{f}}$. Ignore minor losses and the kinetic energy of the water.
given:
  machine: { pick: [the cranes of a dock, a forging press, the pumps of a mine, the machinery of a lifting bridge] }
  L: { from: 800, to: 4000, step: 100, unit: m }
  P: { from: 40, to: 300, step: 5, unit: kW }
  p_1: { from: 300, to: 800, step: 10, unit: N/cm^2 }
  dp: { from: 30, to: 160, step: 5, unit: N/cm^2 }
  f: { from: 0.02, to: 0.032, step: 0.0004, friction: true }
require:
  - 0.06 <= dp / p_1 <= 0.3
  - 1 [m/s] <= Q / area(D) <= 3.5 [m/s]
steps:
  p_2:
    why: Find the pressure that is left at the far end. One N/cm² is $10^4$ Pa.
    is: p_1 - dp
    unit: MPa
  eta:
    why: >
      Hydraulic power is pressure times discharge. The discharge is the same at both ends, so the powers are in the
      ratio of the pressures.
    is: p_2 / p_1
    unit: "%"
  Q:
    why: The power is wanted at the far end, so divide it by the pressure there.
    is: P / p_2
    unit: L/s
  h_f:
    why: The pipe is level, so the fall in pressure is all due to friction. Write it as a head.
    is: dp / (rho_w * g)
    unit: m
  D:
    why: Put $V = 4Q/(\pi D^2)$ in the friction formula, and solve it for the diameter.
    is: (8 * f * L * Q^2 / (pi^2 * g * h_f))^(1 / 5)
    unit: mm
ask:
  - { for: eta, marks: 2, text: "Find the efficiency of transmission, as a percentage." }
  - for: Q
    marks: 1
    text: Find the discharge needed.
    reference: find(Q, Q * p_1 == P + Q * dp)
  - for: D
    marks: 3
    text: Find the smallest diameter that the pipe may have.
    reference: find(D, line(Q, section(D, p = p_1), pipe(L, D, f), section(D, p = p_1 - dp)))
mistakes:
  - step: eta
    is: dp / p_1
    say: This is the share of the power that is lost. The efficiency is the share that arrives.
  - step: Q
    is: P / p_1
    say: The pressure at the inlet has been used. The power is delivered at the far end, where the pressure is lower.
  - step: D
    is: D * 4^(1 / 5)
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: D
    is: D / 4^(1 / 5)
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
