title: A drowned orifice between two tanks
difficulty: 1
statement: |
  Water flows steadily from one wide, open tank to another, through an orifice of diameter {{d}} in the wall between
  them. The centre of the orifice is {{H_1}} below the upstream surface and {{H_2}} below the downstream surface. The
  coefficient of discharge is $C_d = {{C_d}}$.
figure:
  alt: >
    Two tanks share a wall with an orifice in it. The surfaces are {{H_1}} and {{H_2}} above the centre of the orifice.
  let:
    low: 3 * clamp(H_2 / H_1, 0.35, 0.8)
  draw:
    - { liquid: ["box((-4, -1.2), (0, 3))"] }
    - { liquid: ["box((0, -1.2), (4, low))"] }
    - { wall: [(-4, 3.4), (-4, -1.2), (4, -1.2), (4, 3.4)] }
    - { wall: [(0, -1.2), (0, -0.25)] }
    - { wall: [(0, 0.25), (0, 3.4)] }
    - { line: [(-3.6, 0), (3.6, 0)], style: centre }
    - { arrow: [(-0.5, 0), (0.9, 0)] }
    - { height: [(-3.4, 0), (-3.4, 3)], label: H_1, side: right }
    - { height: [(3.4, 0), (3.4, low)], label: H_2, side: left }
    - { leader: [(0, -0.25), (-0.6, -0.65)], label: d }
given:
  d: { from: 60, to: 200, step: 5, unit: mm, means: the diameter of the orifice }
  H_1: { from: 1.6, to: 4, step: 0.05, unit: m, means: the depth of the orifice below the upstream surface }
  share: { from: 0.35, to: 0.8, step: 0.01 }
  H_2: { is: share * H_1, step: 0.05, unit: m, means: the depth of the orifice below the downstream surface }
  C_d: { from: 0.6, to: 0.63, step: 0.01, means: the coefficient of discharge }
  change: { from: 1.15, to: 1.45, step: 0.05 }
  Q_2: { is: change * C_d * area(d) * sqrt(2 * g * (H_1 - H_2)), figures: 2, unit: L/s, means: a second discharge }
require:
  physics:
    - { that: H_1 > H_2, because: The water flows towards the lower surface. }
    - { that: H_2 > d / 2, because: The whole orifice must be under the downstream surface. }
steps:
  H:
    principle:
      - >
        Write the energy equation, at first with no loss, from the upstream surface, 1, to the jet, 2. The pressure in
        the jet is that of the still water round it, $p_2 = \rho g H_2$.
      - { energy: [1, 2], strike: [p_1, V_1] }
      - $H_1 = H_2 + V_2^2/2g$
    why: So the head that drives the flow is the difference between the two levels.
    is: H_1 - H_2
    unit: m
    means: the difference between the levels
  Q:
    why: The ideal velocity is $\sqrt{2gH}$. Multiply it by the area of the orifice and by the coefficient.
    is: C_d * (pi * d^2 / 4) * sqrt(2 * g * H)
    unit: L/s
    means: the discharge
  H_3:
    why: The difference in level goes with the square of the discharge. Add the new difference to the downstream depth.
    is: H_2 + (H_1 - H_2) * (Q_2 / Q)^2
    unit: m
ask:
  - for: Q
    marks: 2
    text: Find the discharge.
    reference: find(Q, line(Q, surface(H_1), fitting(1 / C_d^2, d), surface(H_2)))
  - for: H_3
    marks: 2
    text: >
      The discharge is to be raised to $Q_2 = {{Q_2}}$, with the same downstream level. How far above the centre of the
      orifice must the upstream surface then be?
    reference: find(H_3, line(Q_2, surface(H_3), fitting(1 / C_d^2, d), surface(H_2)))
mistakes:
  - step: H
    is: H_1
    say: The depth of the orifice has been used as the head. The water downstream pushes back, so use $H_1 - H_2$.
  - step: Q
    is: C_d * (pi * d^2 / 4) * (sqrt(2 * g * H_1) - sqrt(2 * g * H_2))
    say: Two velocities have been subtracted. Subtract the levels first, and then take the square root.
  - step: Q
    is: Q / C_d
    say: This is the ideal discharge. Multiply it by the coefficient of discharge.
  - step: H_3
    is: H_3 - H_2
    say: This is the new difference between the levels. Add the depth on the downstream side.
  - step: H_3
    is: H_2 + (H_1 - H_2) * Q_2 / Q
    say: The difference in level goes with the square of the discharge, and not with the discharge itself.
