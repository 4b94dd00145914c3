title: Flow dividing at a junction
difficulty: 1
statement: |
  A water main tapers from a diameter of {{D_1}} at section 1 to {{D_2}} at section 2, and then forks. One branch has
  a diameter of {{D_3}} (section 3) and the other a diameter of {{D_4}} (section 4). The flow is steady and every
  pipe runs full. The mean velocity is {{V_1}} at section 1 and {{V_3}} at section 3.
figure:
  kind: junction
  inlet: D_1
  neck: D_2
  upper: D_3
  lower: D_4
  inletVelocity: V_1
  neckVelocity: V_2
  upperVelocity: V_3
  lowerVelocity: V_4
given:
  D_1: { pick: [250, 300, 350, 400, 450, 500], unit: mm, means: the diameter of the main before the taper }
  taper: { from: 0.6, to: 0.8, step: 0.05 }
  fork_3: { from: 0.55, to: 0.85, step: 0.05 }
  fork_4: { from: 0.55, to: 0.85, step: 0.05 }
  D_2: { is: taper * D_1, step: 25, unit: mm, means: the diameter of the main after the taper }
  D_3: { is: fork_3 * D_2, step: 25, unit: mm, means: the diameter of the branch whose velocity is known }
  D_4: { is: fork_4 * D_2, step: 25, unit: mm, means: the diameter of the other branch }
  V_1: { from: 0.6, to: 1.8, step: 0.05, unit: m/s, means: the mean velocity at section 1 }
  V_3: { from: 1, to: 3.5, step: 0.1, unit: m/s, means: the mean velocity at section 3 }
require:
  physics:
    - { that: Q_3 <= Q_1, because: "Both branches carry water away, so neither can take more than the main brings." }
  tidy:
    - 0.15 <= Q_3 / Q_1 <= 0.75
    - abs(Q_3 / Q_1 - 0.5) >= 0.04
    - 0.5 [m/s] <= V_4 <= 4.5 [m/s]
    - V_2 <= 4.5 [m/s]
    - abs(V_2 - V_3) >= 0.3 [m/s]
steps:
  A_1: { hidden: true, reported: true, is: pi * D_1^2 / 4, unit: m^2, means: the area of section 1 }
  Q_1:
    principle:
      - The discharge through a section is its area $A$ times the mean velocity there.
      - $Q = A V$
    why: Both the diameter and the velocity are known at section 1.
    is: (pi * D_1^2 / 4) * V_1
    unit: L/s
    means: the discharge in the main
  V_2:
    principle:
      - No water leaves before the fork, so by continuity the whole discharge passes through section 2.
      - $Q_1 = A_2 V_2$
    why: Divide the discharge by the area there.
    is: 4 * Q_1 / (pi * D_2^2)
    unit: m/s
    means: the mean velocity at section 2
  Q_3:
    why: Find the discharge in the branch whose velocity is known.
    is: (pi * D_3^2 / 4) * V_3
    unit: L/s
    means: the discharge at section 3
  Q_4:
    principle:
      - No water is stored in the junction, so what flows into it must flow out.
      - $Q_1 = Q_3 + Q_4$
    why: The other branch takes the rest.
    is: Q_1 - Q_3
    unit: L/s
    means: the discharge at section 4
  V_4:
    why: Divide that discharge by the area of its own branch.
    is: 4 * Q_4 / (pi * D_4^2)
    unit: m/s
models:
  inflow: area(D_1) * V_1
ask:
  - { for: Q_1, marks: 1, text: Find the discharge at section 1. }
  - for: V_2
    marks: 1
    text: Find the mean velocity at section 2.
    reference: find(V_2, inflow == area(D_2) * V_2)
  - for: Q_4
    marks: 2
    text: Find the discharge at section 4.
    reference: find(Q_4, inflow == area(D_3) * V_3 + Q_4)
  - for: V_4
    marks: 1
    text: Find the mean velocity at section 4.
    reference: find(V_4, inflow == area(D_3) * V_3 + area(D_4) * V_4)
mistakes:
  - step: Q_4
    is: Q_1 / 2
    say: The flow need not divide equally. Find the discharge at section 3 from its velocity, and subtract it.
  - step: Q_4
    is: Q_1 + Q_3
    say: Both branches carry water away from the junction, so $Q_1 = Q_3 + Q_4$. Subtract $Q_3$.
  - step: V_4
    is: abs(V_2 - V_3)
    say: It is the discharges that balance at a junction. Velocities in pipes of different sizes cannot be subtracted.
  - step: V_2
    is: V_1 * D_1 / D_2
    say: The velocity rises by the ratio of the areas, which is the square of the ratio of the diameters.
