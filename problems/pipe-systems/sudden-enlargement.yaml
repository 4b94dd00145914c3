title: Loss and pressure rise at a sudden enlargement
difficulty: 2
statement: |
  A horizontal water pipe widens suddenly from a diameter of {{D_1}} to {{D_2}}. It carries {{Q}}. The gauge pressure
  is {{p_1}} at section 1, just before the enlargement. By section 2 the stream has spread to fill the larger pipe.
  Neglect friction at the wall between the two sections.
figure: { kind: bore-change, upstream: D_1, downstream: D_2, flow: Q, liquid: water, pressure1: p_1, pressure2: p_2 }
given:
  D_1: { pick: [75, 80, 100, 125, 150, 175, 200], unit: mm, means: the diameter of the smaller pipe }
  ratio: { from: 1.35, to: 1.95, step: 0.01 }
  D_2: { is: ratio * D_1, step: 25, unit: mm, means: the diameter of the larger pipe }
  speed: { from: 3.5, to: 6.5, step: 0.02, unit: m/s }
  Q: { is: speed * area(D_1), step: 50, unit: L/min, means: the discharge }
  # The pressure is only a few velocity heads, so that every term of the energy equation shows in the answer.
  heads: { from: 1, to: 3, step: 0.02 }
  p_1: { is: heads * rho_w * speed^2 / 2, step: 0.05, unit: N/cm^2, means: the gauge pressure at section 1 }
require:
  physics:
    - { that: D_2 > D_1, because: The pipe widens at an enlargement. }
    - { that: "p_1 > -101.3 [kPa]", because: An absolute pressure cannot be below zero. }
steps:
  A_1: { hidden: true, reported: true, is: pi * D_1^2 / 4, unit: m^2, means: the area of the smaller pipe }
  V_1:
    principle:
      - By continuity, the discharge is the area $A$ times the mean velocity $V$ at both sections.
      - $Q = A_1 V_1 = A_2 V_2$
    why: Begin at section 1, where $A_1 = \pi D_1^2/4$.
    is: 4 * Q / (pi * D_1^2)
    unit: m/s
    means: the velocity in the smaller pipe
  V_2:
    why: The velocity falls in the ratio of the areas.
    is: V_1 * (D_1 / D_2)^2
    unit: m/s
    means: the velocity in the larger pipe
  h_L:
    principle:
      - >
        Take the water between the step and section 2 as a control volume. The eddies in the corners are at the
        pressure $p_1$, so it acts over the whole area $A_2$. The net force equals the rate of change of momentum.
      - $(p_1 - p_2)\,A_2 = \rho A_2 V_2\,(V_2 - V_1)$
      - Write the energy equation from 1 to 2 as well. The two sections are level, and the density is $\rho = \rho_w$.
      - { energy: [1, 2], strike: [z_1, z_2], right: h_L }
    why: Eliminate $p_1 - p_2$. The head lost comes to the velocity head of the *change* in velocity.
    is: (V_1 - V_2)^2 / (2 * g)
    unit: m
    means: the head lost
  P:
    principle:
      - A head is energy per unit weight of water, and a weight $\rho_w g Q$ passes each second.
    why: The power lost is their product.
    is: rho_w * g * Q * h_L
    unit: W
  dp:
    why: >
      Solve the energy equation from 1 to 2 for the rise in pressure, $\Delta p = p_2 - p_1$. It is the kinetic energy
      given up, less the loss.
    is: rho_w * (V_1^2 - V_2^2) / 2 - rho_w * g * h_L
    unit: Pa
    means: the rise in pressure
  p_2:
    why: Add the rise to the pressure at section 1. One N/cm² is $10^4$ Pa.
    is: p_1 + dp
    unit: N/cm^2
models:
  change: line(Q, section(D_1), enlargement(), section(D_2))
ask:
  - for: h_L
    marks: 3
    text: Find the head lost at the enlargement.
    reference: headLoss(change)
  - for: P
    marks: 1
    text: Find the power lost at the enlargement.
    reference: Q * walk(0, down(headLoss(change), rho_w))
  - for: p_2
    marks: 2
    text: Find the gauge pressure at section 2.
    reference: find(p_2, line(Q, section(D_1, p = p_1), enlargement(), section(D_2, p = p_2)))
alternatives:
  - name: the momentum balance across the enlargement
    step: dp
    is: rho_w * V_2 * (V_1 - V_2)
mistakes:
  - step: h_L
    is: (V_1^2 - V_2^2) / (2 * g)
    say: This is the whole fall in velocity head, and only part of it is lost. Subtract the velocities, then square.
  - step: h_L
    is: V_1^2 / (2 * g)
    say: This is the loss at an exit into a large tank. Here the water keeps a velocity $V_2$, so less is lost.
  - step: dp
    is: rho_w * (V_1^2 - V_2^2) / 2
    say: This rise is what Bernoulli's equation gives with no loss. Take off the pressure lost, $\rho_w g h_L$.
  - step: dp
    is: rho_w * V_1^2 / 2 - rho_w * g * h_L
    say: The velocity head at section 2 has been left out. The water is still moving there.
  - step: dp
    is: -rho_w * g * h_L
    say: Only the loss has been counted. The water also slows down, which raises its pressure by more than is lost.
  - step: p_2
    is: p_1 - dp
    say: The pressure has been taken to fall. The water slows down, so its pressure rises in spite of the loss.
