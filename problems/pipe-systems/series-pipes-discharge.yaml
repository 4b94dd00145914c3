title: Discharge through three pipes in series
difficulty: 3
statement: |
  Water flows between two open reservoirs through three pipes joined end to end. The upper surface, A, is {{H}} above
  the lower one, B. The figure gives the length, diameter and friction factor of each pipe. The entry is sharp
  ($K = 0.5$) and the exit is submerged ($K = 1.0$). The sudden contraction into pipe 2 loses $K_c = {{K_c}}$ times
  that pipe's velocity head, and the enlargement into pipe 3 is also sudden.
figure:
  kind: pipeline
  head: H
  outlet: reservoir
  pipes:
    - { length: L_1, bore: D_1, friction: f_1 }
    - { length: L_2, bore: D_2, friction: f_2 }
    - { length: L_3, bore: D_3, friction: f_3 }
  startPoint: A
  endPoint: B
given:
  H: { from: 3, to: 12, step: 0.1, unit: m, means: the difference in level between the two surfaces }
  D_1: { pick: [200, 225, 250, 275, 300, 350, 400], unit: mm, means: the diameter of the first pipe }
  # These ratios keep each of the seven losses large enough to show in its own sum.
  narrowing: { from: 0.6, to: 0.8, step: 0.005 }
  widening: { from: 1.08, to: 1.35, step: 0.005 }
  slenderness_1: { from: 200, to: 450, step: 1 }
  slenderness_2: { from: 150, to: 300, step: 1 }
  slenderness_3: { from: 250, to: 500, step: 1 }
  D_2: { is: narrowing * D_1, step: 10, unit: mm, means: "the diameter of the second, narrowest pipe" }
  D_3: { is: widening * D_1, step: 25, unit: mm, means: the diameter of the third pipe }
  L_1: { is: slenderness_1 * D_1, step: 5, unit: m, means: the length of the first pipe }
  L_2: { is: slenderness_2 * D_2, step: 5, unit: m, means: the length of the second pipe }
  L_3: { is: slenderness_3 * D_3, step: 5, unit: m, means: the length of the third pipe }
  f_1: { from: 0.018, to: 0.026, step: 0.0004, friction: true, means: the friction factor of the first pipe }
  f_2: { from: 0.018, to: 0.028, step: 0.0004, friction: true, means: the friction factor of the second pipe }
  f_3: { from: 0.016, to: 0.024, step: 0.0004, friction: true, means: the friction factor of the third pipe }
  K_c: { is: 0.5 * (1 - (D_2 / D_1)^2), step: 0.01, means: the contraction's loss in velocity heads of pipe 2 }
require:
  physics:
    - { that: D_2 <= D_1, because: The loss at a contraction holds only if pipe 2 is narrower than pipe 1. }
    - { that: D_2 <= D_3, because: The loss at an enlargement holds only if pipe 3 is wider than pipe 2. }
  tidy:
    - V_1 * r_2 <= 5.5 [m/s]
steps:
  r_2:
    principle:
      - The same discharge passes through every pipe. Their velocities are $V_1$, $V_2$ and $V_3$.
      - $\dfrac{\pi D_1^2}{4}\,V_1 = \dfrac{\pi D_2^2}{4}\,V_2 = \dfrac{\pi D_3^2}{4}\,V_3$
    why: So each velocity is a fixed multiple of $V_1$. Write $V_2 = r_2 V_1$.
    is: (D_1 / D_2)^2
  r_3:
    why: In the same way, write $V_3 = r_3 V_1$.
    is: (D_1 / D_3)^2
  K_m:
    principle:
      - The minor losses are at the entry, the contraction, the enlargement and the exit, in that order.
      - >
        $K_m\dfrac{V_1^2}{2g} = 0.5\,\dfrac{V_1^2}{2g} + K_c\dfrac{V_2^2}{2g} + \dfrac{(V_2 - V_3)^2}{2g}
        + \dfrac{V_3^2}{2g}$
    why: Write each velocity in terms of $V_1$, and divide by the velocity head of pipe 1.
    is: 0.5 + K_c * r_2^2 + (r_2 - r_3)^2 + r_3^2
    means: the minor losses in velocity heads of pipe 1
  K_f:
    principle:
      - Each pipe loses a head $h_f$ to friction, by the Darcy–Weisbach equation with its own velocity.
      - ${{law headLoss}}$
    why: Add the three losses, and divide by the velocity head of pipe 1.
    is: f_1 * L_1 / D_1 + (f_2 * L_2 / D_2) * r_2^2 + (f_3 * L_3 / D_3) * r_3^2
    means: pipe friction in velocity heads of pipe 1
  V_1:
    principle:
      - >
        Write the energy equation from A to B. Both surfaces are at rest and open to the air, so the velocity and the
        gauge pressure $p$ are zero at each.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], right: '(K_m + K_f)\frac{V_1^2}{2g}' }
    why: The levels differ by $z_A - z_B = H$, and the losses use up all of it. Solve for the velocity.
    is: sqrt(2 * g * H / (K_m + K_f))
    unit: m/s
    means: the velocity in the first pipe
  A_1: { hidden: true, reported: true, is: pi * D_1^2 / 4, unit: m^2, means: the area of the first pipe }
  Q_f:
    hidden: true
    reported: true
    is: A_1 * sqrt(2 * g * H / K_f)
    unit: L/s
    means: the discharge if only pipe friction is counted
  Q:
    why: The discharge is the area of pipe 1 times the velocity in it.
    is: (pi * D_1^2 / 4) * V_1
    unit: L/s
    means: the discharge
models:
  first: pipe(L_1, D_1, f_1)
  second: pipe(L_2, D_2, f_2)
  third: pipe(L_3, D_3, f_3)
  whole: line(Q, surface(H), fitting(0.5), first, contraction(K_c), second, enlargement(), third, fitting(1), surface())
  # A loss coefficient is the same at any flow.
  oneHead: headLoss(line(1 [L/s], fitting(1, D_1)))
  friction: headLoss(line(1 [L/s], first, second, third))
  everyLoss: headLoss(line(1 [L/s], fitting(0.5), first, contraction(K_c), second, enlargement(), third, fitting(1)))
ask:
  - for: K_m
    marks: 2
    text: >
      The minor losses are all the losses except pipe friction. Their sum can be written as $K_m V_1^2/2g$, where $V_1$
      is the velocity in pipe 1. Find $K_m$.
    reference: (everyLoss - friction) / oneHead
  - for: K_f
    marks: 3
    text: >
      The head lost to friction in the three pipes together can be written as $K_f V_1^2/2g$, where $V_1$ is the
      velocity in pipe 1. Find $K_f$.
    reference: friction / oneHead
  - for: Q
    marks: 3
    text: Find the discharge, counting every loss.
    reference: find(Q, whole)
    losses:
      line: whole
      names: [Entry, Friction in pipe 1, Contraction, Friction in pipe 2, Enlargement, Friction in pipe 3, Exit]
    sketch: { kind: grade-lines, line: whole }
mistakes:
  - step: K_m
    is: K_m - 0.5
    say: The entry loss has been left out. It is half the velocity head of pipe 1.
  - step: K_m
    is: K_m - K_c * r_2^2
    say: The loss at the contraction has been left out. It is $K_c$ times the velocity head of pipe 2.
  - step: K_m
    is: K_m - (r_2 - r_3)^2
    say: The loss at the enlargement has been left out. It is $(V_2 - V_3)^2/2g$.
  - step: K_m
    is: K_m - r_3^2
    say: The exit loss has been left out. The whole velocity head of pipe 3 is lost in the lower reservoir.
  - step: K_m
    is: 0.5 + K_c * r_2^2 + (r_2^2 - r_3^2) + r_3^2
    say: The loss at an enlargement is $(V_2 - V_3)^2/2g$, not $(V_2^2 - V_3^2)/2g$. Subtract first, then square.
  - step: K_f
    is: K_f - f_1 * L_1 / D_1
    say: Friction in pipe 1 has been left out. The water passes through all three pipes, so their losses add.
  - step: K_f
    is: K_f - (f_2 * L_2 / D_2) * r_2^2
    say: Friction in pipe 2 has been left out. The water passes through all three pipes, so their losses add.
  - step: K_f
    is: K_f - (f_3 * L_3 / D_3) * r_3^2
    say: Friction in pipe 3 has been left out. The water passes through all three pipes, so their losses add.
  - step: K_f
    is: f_1 * L_1 / D_1 + f_2 * L_2 / D_2 + f_3 * L_3 / D_3
    say: One velocity has been used for all three pipes. The friction in each goes with that pipe's own velocity head.
  - step: V_1
    is: sqrt(2 * g * H / K_f)
    say: The losses at the entry, the changes of diameter and the exit have been left out.
  - step: K_f
    is: 4 * K_f
    only: darcy
    say: The friction factors given are Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_f
    is: K_f / 4
    only: fanning
    say: The friction factors given are Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
