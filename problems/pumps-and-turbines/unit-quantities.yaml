title: A turbine under a lower head
difficulty: 1
statement: |
  Under a net head of {{H_1}}, a turbine runs at {{N_1}}, passes {{Q_1}} of water and gives {{P_1}}. In a dry season the
  net head falls to {{H_2}}. The opening of the guide vanes is unchanged, and the speed is adjusted so that the velocity
  triangles keep their shape and the efficiency stays the same.

  A unit quantity is the value that the turbine would have, when run in this way, under a head of 1 m.
given:
  H_1: { from: 24, to: 70, step: 1, unit: m, means: the first head }
  Q_1: { from: 3, to: 12, step: 0.2, unit: m^3/s, means: the first discharge }
  N_1: { pick: [250, 300, 333, 375, 428], unit: rpm, means: the first speed }
  good: { from: 0.84, to: 0.91, step: 0.01 }
  P_1: { is: good * rho_w * g * Q_1 * H_1, step: 10, unit: kW, means: the first power }
  fall: { from: 0.62, to: 0.86, step: 0.01 }
  H_2: { is: fall * H_1, step: 0.5, unit: m, means: the second head }
steps:
  N_u:
    principle:
      - If the velocity triangles keep their shape, every velocity in the turbine varies as $\sqrt{2gH}$.
      - $N \propto \sqrt{H}, \quad Q \propto \sqrt{H}, \quad P \propto QH \propto H^{3/2}$
    why: Scale the speed to a head of 1 m.
    is: N_1 * sqrt(1 [m] / H_1)
    unit: rpm
  P_u: { why: Scale the power to a head of 1 m., is: "P_1 * (1 [m] / H_1)^(3/2)", unit: kW }
  N_2: { why: The unit speed is the same under the new head., is: "N_u * sqrt(H_2 / 1 [m])", unit: rpm }
  Q_2:
    why: "The areas are unchanged, so the discharge varies as the velocities."
    is: Q_1 * sqrt(H_2 / H_1)
    unit: m^3/s
  P_2: { why: The unit power is also the same under the new head., is: "P_u * (H_2 / 1 [m])^(3/2)", unit: kW }
models:
  omega: 2 * pi * N_1 / 60
  size: pair(1 [m], 1 [m])
  unit: pair(g * H_1, g * 1 [m])
  dry: pair(g * H_1, g * H_2)
ask:
  - { for: N_u, marks: 1, text: "Find the unit speed, in rpm.", reference: "60 * scaled(omega, size, unit) / (2 * pi)" }
  - for: P_u
    marks: 1
    text: "Find the unit power, in kW."
    reference: "scaled(P_1, size, unit, pair(rho_w, rho_w))"
  - for: N_2
    marks: 1
    text: "Find the speed in the dry season, in rpm."
    reference: "60 * scaled(omega, size, dry) / (2 * pi)"
  - { for: Q_2, marks: 1, text: Find the discharge in the dry season., reference: "scaled(Q_1, size, dry)" }
  - for: P_2
    marks: 1
    text: Find the power in the dry season.
    reference: "scaled(P_1, size, dry, pair(rho_w, rho_w))"
mistakes:
  - { step: N_u, is: "N_1 * 1 [m] / H_1", say: The speed varies as the square root of the head. }
  - step: P_u
    is: "P_1 * sqrt(1 [m] / H_1)"
    say: "The power depends on both the discharge and the head, so it varies as $H^{3/2}$."
  - { step: N_2, is: N_1 * H_2 / H_1, say: "The speed varies as the square root of the head, and not as the head." }
  - step: Q_2
    is: Q_1 * H_2 / H_1
    say: "The discharge varies as a velocity, which is as the square root of the head."
  - step: P_2
    is: P_1 * H_2 / H_1
    say: The power has been taken in proportion to the head. The discharge falls too, so the power varies as $H^{3/2}$.
