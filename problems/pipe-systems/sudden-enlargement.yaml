title: Loss and pressure rise at a sudden enlargement
difficulty: 2
statement: |
  A horizontal water pipe widens suddenly from a diameter of {{D_1}} to {{D_2}}. It carries {{Q}}. The gauge pressure
  is {{p_1}} at section 1, just before the enlargement. By section 2 the stream has spread to fill the larger pipe.
  Neglect friction at the wall between the two sections.
figure: { kind: bore-change, upstream: D_1, downstream: D_2, flow: Q, liquid: water, pressure1: p_1, pressure2: p_2 }
given:
  D_1: { pick: [75, 80, 100, 125, 150, 175], unit: mm }
  D_2: { pick: [125, 150, 175, 200, 225, 250, 300, 350], unit: mm }
  speed: { from: 3, to: 7, step: 0.02, unit: m/s }
  Q: { is: speed * area(D_1), step: 50, unit: L/min }
  p_1: { from: 2, to: 12, step: 0.1, unit: N/cm^2 }
require:
  - 1.3 <= D_2 / D_1 <= 2.7
  # The loss and the rise must each show in p_2, or a student could ignore them and be marked right.
  - rho_w * g * h_L >= 0.04 * p_2
  - dp >= 0.04 * p_2
steps:
  A_1:
    why: Find the area of the smaller pipe.
    is: pi * D_1^2 / 4
    unit: m^2
  V_1:
    why: Divide the discharge by it to get the velocity before the enlargement.
    is: Q / A_1
    unit: m/s
  V_2:
    why: By continuity, the velocity falls in the ratio of the areas.
    is: V_1 * (D_1 / D_2)^2
    unit: m/s
  h_L:
    why: >
      The stream leaves the wall at the step and drives eddies in the corners. A momentum balance shows that the head
      lost is the velocity head of the *change* in velocity.
    is: (V_1 - V_2)^2 / (2 * g)
    unit: m
  P:
    why: A head is energy per unit weight, and a weight $\rho_w g Q$ of water passes each second.
    is: rho_w * g * Q * h_L
    unit: W
  dp:
    why: >
      Apply the energy equation to the level pipe. The kinetic energy given up, less the loss, becomes a rise in
      pressure.
    is: rho_w * (V_1^2 - V_2^2) / 2 - rho_w * g * h_L
    unit: Pa
  p_2:
    why: Add the rise to the pressure at section 1. One N/cm² is 10⁴ Pa.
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
    marks: 3
    text: Find the gauge pressure at section 2.
    reference: find(p_2, line(Q, section(D_1, p = p_1), enlargement(), section(D_2, p = p_2)))
mistakes:
  - step: h_L
    is: (V_1^2 - V_2^2) / (2 * g)
    say: This is the whole fall in velocity head, and only part of it is lost. Subtract the velocities first, then square.
  - step: dp
    is: rho_w * (V_1^2 - V_2^2) / 2
    say: This rise is what Bernoulli's equation gives with no loss. Take off the pressure lost, $\rho_w g h_L$.
  - step: p_2
    is: p_1 - dp
    say: The pressure has been taken to fall. The water slows down, so its pressure rises in spite of the loss.
  - step: dp
    is: -rho_w * g * h_L
    say: Only the loss has been counted. The water also slows down, which raises its pressure by more than is lost.
