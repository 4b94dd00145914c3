title: A larger pump of the same design
difficulty: 1
statement: |
  A pump with an impeller of diameter {{D_1}} runs at {{N_1}}. At its best efficiency it delivers {{Q_1}} of water
  against a head of {{H_1}}, and takes {{P_1}} at its shaft.

  A larger, geometrically similar pump has an impeller of diameter {{D_2}}, and pumps water at {{N_2}}. Take both pumps
  to work at their best efficiency, and take that efficiency to be the same for both.
given:
  D_1: { from: 200, to: 320, step: 10, unit: mm, means: the diameter of the first impeller }
  N_1: { pick: [1420, 1450, 1480, 1750], unit: rpm, means: the speed of the first pump }
  phi: { from: 0.06, to: 0.12, step: 0.005 }
  psi: { from: 0.42, to: 0.54, step: 0.01 }
  good: { from: 0.72, to: 0.83, step: 0.01 }
  Q_1: { is: phi * N_1 / 60 * D_1^3, step: 1, unit: L/s, means: the discharge of the first pump }
  H_1: { is: psi * (pi * D_1 * N_1 / 60)^2 / g, step: 0.5, unit: m, means: the head of the first pump }
  P_1: { is: rho_w * g * Q_1 * H_1 / good, unit: kW, means: the shaft power of the first pump }
  larger: { from: 1.3, to: 2.1, step: 0.05 }
  D_2: { is: larger * D_1, step: 10, unit: mm, means: the diameter of the second impeller }
  N_2: { pick: [720, 740, 870, 960, 980, 1160], unit: rpm, means: the speed of the second pump }
steps:
  Q_2:
    principle:
      - Similar pumps at the same point of their curves have similar velocity triangles. These groups are then equal.
      - $\dfrac{Q}{ND^3}, \quad \dfrac{gH}{N^2D^2}, \quad \dfrac{P}{\rho N^3D^5}$
    why: Velocities vary as $ND$ and areas as $D^2$, so the discharge varies as $ND^3$.
    is: Q_1 * (N_2 / N_1) * (D_2 / D_1)^3
    unit: L/s
  H_2:
    why: The head varies as the square of a velocity.
    is: H_1 * (N_2 / N_1)^2 * (D_2 / D_1)^2
    unit: m
  P_2:
    why: The efficiency and the liquid are the same, so the power varies as $QH$, which is as $N^3D^5$.
    is: P_1 * (Q_2 / Q_1) * (H_2 / H_1)
    unit: kW
models:
  speed: pair(2 * pi * N_1 / 60, 2 * pi * N_2 / 60)
ask:
  - for: Q_2
    marks: 1
    text: Find the discharge of the larger pump.
    reference: scaled(Q_1, speed, pair(D_1, D_2))
  - for: H_2
    marks: 1
    text: Find the head of the larger pump.
    reference: scaled(g * H_1, speed, pair(D_1, D_2)) / g
  - for: P_2
    marks: 1
    text: Find the power that the larger pump takes at its shaft.
    reference: scaled(P_1, speed, pair(D_1, D_2), pair(rho_w, rho_w))
mistakes:
  - step: Q_2
    is: Q_2 * D_1 / D_2
    say: The area grows as $D^2$, but the velocities grow with $D$ too. The discharge varies as $ND^3$.
  - step: Q_2
    is: Q_2 * (D_1 / D_2)^2
    say: >-
      The rule $Q \propto ND$ is for trimming one impeller. In similar pumps every length grows, and $Q \propto ND^3$.
  - { step: H_2, is: H_2 * N_1 / N_2, say: "The head varies as the square of the speed, and not as the speed." }
  - step: H_2
    is: H_1 * (N_2 / N_1)^2
    say: The change of size has been left out. The head varies as the square of the rim's speed, which is as $N^2D^2$.
  - step: P_2
    is: P_2 * (D_1 / D_2)^2
    say: The power varies as the fifth power of the diameter. It is the speed that is cubed.
  - step: P_2
    is: rho_w * g * Q_2 * H_2
    say: This is the power that the water gains. The shaft must supply the pump's losses too.
