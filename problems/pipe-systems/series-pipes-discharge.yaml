title: Discharge through three pipes in series
difficulty: 3
statement: |
  Water flows from one open reservoir to another, whose surface is {{H}} lower, through three pipes joined end to
  end. The figure gives the length, diameter and friction factor of each. The entry is sharp ($K = 0.5$) and the exit
  is submerged ($K = 1.0$). The sudden contraction into pipe 2 loses $K_c = {{K_c}}$ times that pipe's velocity head,
  and the enlargement into pipe 3 is also sudden.
figure:
  kind: pipeline
  head: H
  outlet: reservoir
  pipes:
    - { length: L_1, bore: D_1, friction: f_1 }
    - { length: L_2, bore: D_2, friction: f_2 }
    - { length: L_3, bore: D_3, friction: f_3 }
given:
  H: { from: 4, to: 20, step: 0.5, unit: m }
  L_1: { from: 40, to: 200, step: 5, unit: m }
  L_2: { from: 20, to: 120, step: 5, unit: m }
  L_3: { from: 40, to: 200, step: 5, unit: m }
  D_1: { pick: [200, 250, 300, 350, 400], unit: mm }
  D_2: { pick: [125, 150, 175, 200, 225, 250, 300], unit: mm }
  D_3: { pick: [250, 300, 350, 400, 450, 500], unit: mm }
  f_1: { from: 0.018, to: 0.026, step: 0.0004, friction: true }
  f_2: { from: 0.018, to: 0.028, step: 0.0004, friction: true }
  f_3: { from: 0.016, to: 0.024, step: 0.0004, friction: true }
  K_c: { is: 0.5 * (1 - (D_2 / D_1)^2), step: 0.01 }
require:
  - 0.5 <= D_2 / D_1 <= 0.8
  - 0.4 <= D_2 / D_3 <= 0.75
  - D_3 != D_1
  - V_1 * r_2 <= 6 [m/s] and V_1 * r_3 >= 0.5 [m/s]
  - K_m >= 0.08 * (K_f + K_m)
steps:
  r_2:
    why: >
      The same discharge passes through every pipe, so each velocity is a fixed multiple of the velocity $V_1$ in the
      first. Write $V_2 = r_2 V_1$.
    is: (D_1 / D_2)^2
  r_3:
    why: In the same way, write $V_3 = r_3 V_1$.
    is: (D_1 / D_3)^2
  K_f:
    why: Every loss is now a multiple of $V_1^2/2g$. Add the multiples for friction in the three pipes.
    is: f_1 * L_1 / D_1 + (f_2 * L_2 / D_2) * r_2^2 + (f_3 * L_3 / D_3) * r_3^2
  A_1:
    why: Find the area of the first pipe.
    is: pi * D_1^2 / 4
    unit: m^2
  Q_f:
    why: >
      Both surfaces are at rest and open to the air, so the losses use up the whole difference in level. With friction
      alone, $H = K_f\,V_1^2/2g$. Solve for the velocity and multiply by the area.
    is: A_1 * sqrt(2 * g * H / K_f)
    unit: L/s
  K_m:
    why: >
      Add up the multiples of $V_1^2/2g$ for the entry, the contraction, the enlargement, which loses
      $(V_2 - V_3)^2/2g$, and the exit.
    is: 0.5 + K_c * r_2^2 + (r_2 - r_3)^2 + r_3^2
  V_1:
    why: Friction and these losses share the difference in level, so $H = (K_f + K_m)\,V_1^2/2g$.
    is: sqrt(2 * g * H / (K_f + K_m))
    unit: m/s
  Q:
    why: The discharge is the area of pipe 1 times the velocity in it.
    is: A_1 * V_1
    unit: L/s
models:
  first: pipe(L_1, D_1, f_1)
  second: pipe(L_2, D_2, f_2)
  third: pipe(L_3, D_3, f_3)
  whole: line(Q, surface(H), fitting(0.5), first, contraction(K_c), second, enlargement(), third, fitting(1), surface())
ask:
  - for: Q_f
    marks: 4
    text: What discharge would be predicted if only pipe friction were counted?
    reference: find(Q_f, line(Q_f, surface(H), first, second, third, surface()))
  - for: V_1
    marks: 3
    text: Find the velocity in pipe 1, counting every loss.
    reference: find(Q, whole) / area(D_1)
  - for: Q
    marks: 1
    text: Find the discharge, counting every loss.
    reference: find(Q, whole)
    losses:
      line: whole
      names: [Entry, Friction in pipe 1, Contraction, Friction in pipe 2, Enlargement, Friction in pipe 3, Exit]
mistakes:
  - step: K_m
    is: 0
    say: The losses at the entry, the changes of diameter and the exit have been left out.
  - step: K_f
    is: f_1 * L_1 / D_1 + f_2 * L_2 / D_2 + f_3 * L_3 / D_3
    say: One velocity has been used for all three pipes. The friction in each goes with that pipe's own velocity head.
  - step: K_f
    is: 4 * K_f
    only: darcy
    say: The friction factors given are Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_f
    is: K_f / 4
    only: fanning
    say: The friction factors given are Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
