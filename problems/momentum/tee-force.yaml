title: Force on a tee
difficulty: 3
statement: |
  A tee in a water main lies in a horizontal plane. A discharge of {{Q_1}} enters in the $x$ direction at section 1,
  where the diameter is {{D_1}} and the gauge pressure is {{p_1}}. Of this, {{Q_3}} leaves in the $y$ direction at
  section 3, of diameter {{D_3}}. The rest goes straight on, and leaves at section 2, of diameter {{D_2}}.

  Neglect all losses of head, and use gauge pressures for the forces.
figure:
  alt: >
    A tee is seen from above. Water enters along x at section 1. It leaves along x at the narrower section 2, and along
    y through a branch at section 3.
  height: 44
  let:
    a: D_2 / D_1
    c: D_3 / D_1
  draw:
    - { pipe: [(-5.5, 0), (1.2, 0), (2.4, 0), (6, 0)], bore: [2, 2, 2 * a, 2 * a] }
    - { pipe: [(0, 0), (0, 4.6)], bore: 2 * c }
    - { section: [(-2, 1), (-2, -1)], label: "1" }
    - { section: [(3, a), (3, -a)], label: "2" }
    - { section: [(-c, 2.4), (c, 2.4)], label: "3" }
    - { diameter: [(-4.6, 1), (-4.6, -1)], label: D_1 }
    - { diameter: [(5.2, a), (5.2, -a)], label: D_2 }
    - { diameter: [(c, 3.8), (-c, 3.8)], label: D_3 }
    - { leader: [(-2.1, 0.5), (-3, 1 + 0.8 em)], label: p_1 }
    - { arrow: [(-5.5 - 2.6 em, 0), (-5.5 - 0.4 em, 0)], label: Q_1 }
    - { arrow: [(6 + 0.4 em, 0)], towards: 0, length: 2 em }
    - { arrow: [(0, 4.6 + 0.4 em)], towards: 90, length: 2 em, label: Q_3, side: right }
    - { arrow: [(5, 2.6)], towards: 0, length: 2 em, label: "$x$", side: right }
    - { arrow: [(5, 2.6)], towards: 90, length: 2 em, label: "$y$", side: above }
given:
  D_1: { pick: [300, 350, 400, 450, 500], unit: mm, means: the diameter of the inlet }
  run: { from: 0.5, to: 0.65, step: 0.05 }
  side: { from: 0.35, to: 0.5, step: 0.05 }
  D_2: { is: run * D_1, step: 25, unit: mm, means: the diameter of the straight outlet }
  D_3: { is: side * D_1, step: 25, unit: mm, means: the diameter of the branch }
  speed: { from: 2, to: 3.2, step: 0.05, unit: m/s }
  Q_1: { is: speed * pi * D_1^2 / 4, step: 5, unit: L/s, means: the discharge that enters }
  share: { from: 0.28, to: 0.44, step: 0.01 }
  Q_3: { is: share * Q_1, step: 5, unit: L/s, means: the discharge in the branch }
  p_1: { from: 45, to: 120, step: 5, unit: kPa, means: the gauge pressure at the inlet }
require:
  physics:
    - { that: Q_3 <= Q_1, because: The branch cannot take more than enters. }
  tidy:
    - p_2 >= 20 [kPa]
    - p_3 >= 20 [kPa]
    - V_3 <= 8 [m/s]
    - abs(p_3 / p_2 - 1) >= 0.025
steps:
  Q_2:
    principle:
      - No water is stored in the tee, so what enters must leave.
      - $Q_1 = Q_2 + Q_3$
    why: The straight outlet takes what the branch does not.
    is: Q_1 - Q_3
    unit: L/s
    means: the discharge at section 2
  V_1: { why: Each velocity is a discharge over its own area., is: 4 * Q_1 / (pi * D_1^2), unit: m/s }
  V_2: { why: Do the same at section 2., is: 4 * Q_2 / (pi * D_2^2), unit: m/s }
  p_2:
    principle:
      - Follow a streamline from 1 to 2. The sections are level, and there is no loss.
      - { energy: [1, 2], strike: [z_1, z_2] }
    why: Solve for the pressure at 2.
    is: p_1 - rho_w * (V_2^2 - V_1^2) / 2
    unit: kPa
    means: the gauge pressure at section 2
  V_3: { why: Find the velocity in the branch., is: 4 * Q_3 / (pi * D_3^2), unit: m/s }
  p_3:
    why: The energy equation holds in the same way along a streamline from 1 to 3.
    is: p_1 - rho_w * (V_3^2 - V_1^2) / 2
    unit: kPa
    means: the gauge pressure at section 3
  F_x:
    principle:
      - >
        The net force on the water in the tee equals the momentum that leaves each second, less the momentum that
        enters. The water pushes the tee with $F_x$, so the tee pushes back with $-F_x$. The branch adds nothing.
      - $p_1 A_1 - p_2 A_2 - F_x = \rho_w\,(Q_2 V_2 - Q_1 V_1)$
    why: Solve for $F_x$.
    is: pi / 4 * (p_1 * D_1^2 - p_2 * D_2^2) - rho_w * (Q_2 * V_2 - Q_1 * V_1)
    unit: kN
    means: the force of the water on the tee along x
  F_y:
    principle:
      - Only the branch has a pressure force and a flow of momentum along $y$. The tee pushes the water with $-F_y$.
      - $-p_3 A_3 - F_y = \rho_w Q_3 V_3$
    why: Solve for $F_y$.
    is: -(p_3 * pi * D_3^2 / 4 + rho_w * Q_3 * V_3)
    unit: kN
    means: the force of the water on the tee along y
    note: The minus sign shows that the water pushes the tee away from the branch.
models:
  tee: controlVolume(inlet(Q_1, 0, D_1, p_1), outlet(Q_1 - Q_3, 0, D_2, p_2), outlet(Q_3, 90 [deg], D_3, p_3))
ask:
  - for: p_2
    marks: 2
    text: Find the gauge pressure at section 2.
    reference: find(p, powerGivenUp(inlet(Q_1 - Q_3, 0, p = p_1, D = D_1 * sqrt(1 - Q_3 / Q_1)),
      outlet(Q_1 - Q_3, 0, D_2, p)) == 0, -1 [MPa], p_1 + 1 [MPa])
  - for: p_3
    marks: 1
    text: Find the gauge pressure at section 3.
    reference: find(p, powerGivenUp(inlet(Q_1, 0, D_1, p_1), outlet(Q_1 - Q_3, 0, D_2, p_2),
      outlet(Q_3, 90 [deg], D_3, p)) == 0, -1 [MPa], p_1 + 1 [MPa])
  - for: F_x
    marks: 2
    text: Find the $x$ component of the water's force on the tee, with its sign.
    reference: forceX(tee)
  - for: F_y
    marks: 2
    text: Find the $y$ component of the water's force on the tee, with its sign.
    reference: forceY(tee)
mistakes:
  - step: p_2
    is: p_1
    say: The pressure does not stay the same. The velocity changes, so use the energy equation.
  - { step: Q_2, is: Q_1, say: The whole discharge has been sent through section 2. Take away that of the branch. }
  - step: F_x
    is: F_x - 2 * rho_w * Q_1 * V_1
    say: The inflow has the wrong sign. The net force equals the momentum that leaves less the momentum that enters.
  - step: F_x
    is: F_x + p_2 * pi * D_2^2 / 2
    say: The pressure force at 2 has the wrong sign. Pressure pushes into the control volume at every section.
  - step: F_x
    is: pi / 4 * (p_1 * D_1^2 - p_2 * D_2^2)
    say: The momentum has been left out. The flows of momentum at 1 and 2 are not equal, so they do not cancel.
  - step: F_y
    is: -rho_w * Q_3 * V_3
    say: The pressure force $p_3 A_3$ in the branch has been left out.
  - step: F_y
    is: -F_y
    say: This is the force of the tee on the water. The water pushes the tee the other way, away from the branch.
