title: Discharge through two pipes with a contraction
difficulty: 2
statement: |
  Water runs from one large open tank to another, whose surface is {{H}} lower. It passes through {{L_1}} of pipe of
  diameter {{D_1}} and then {{L_2}} of diameter {{D_2}}, with friction factors $f_1 = {{f_1}}$ and $f_2 = {{f_2}}$.
  The change of diameter is sudden, with a coefficient of contraction $C_c = {{C_c}}$. The entry is sharp ($K = 0.5$)
  and the exit is submerged ($K = 1.0$).
figure:
  kind: pipeline
  head: H
  outlet: reservoir
  flow: Q
  pipes:
    - { length: L_1, bore: D_1, friction: f_1 }
    - { length: L_2, bore: D_2, friction: f_2 }
given:
  H: { from: 2, to: 10, step: 0.1, unit: m }
  L_1: { from: 10, to: 40, step: 1, unit: m }
  L_2: { from: 5, to: 25, step: 0.5, unit: m }
  D_1: { pick: [65, 80, 100, 125, 150, 200], unit: mm }
  D_2: { pick: [40, 50, 65, 80, 100, 125], unit: mm }
  f_1: { from: 0.02, to: 0.028, step: 0.0004, friction: true }
  f_2: { from: 0.022, to: 0.03, step: 0.0004, friction: true }
  # The stream contracts less as the two areas come closer, and not at all when they are equal.
  C_c: { is: 0.62 + 0.38 * (D_2 / D_1)^6, step: 0.01 }
require:
  - 0.48 <= D_2 / D_1 <= 0.77
  - 1.5 [m/s] <= V_2 <= 5 [m/s]
  - V_2 * r >= 0.6 [m/s]
  - K_f <= 12
  - 0.3 <= L_1 / (L_1 + L_2) <= 0.75
steps:
  K_c:
    why: >
      The stream narrows to $C_c$ times the area of pipe 2, and the loss comes as it widens again. That is a sudden
      enlargement from a velocity $V_2/C_c$ to $V_2$, which loses $(V_2/C_c - V_2)^2/2g$.
    is: (1 / C_c - 1)^2
  r:
    why: The same discharge passes through both pipes, so the wider is slower in the ratio of the areas. Write $V_1 = r V_2$.
    is: (D_2 / D_1)^2
  K_f:
    why: Write friction as a multiple of $V_2^2/2g$. The velocity head in pipe 1 is $r^2$ times that in pipe 2.
    is: (f_1 * L_1 / D_1) * r^2 + f_2 * L_2 / D_2
  K_tot:
    why: Add the entry, which goes with pipe 1, and the contraction and the exit, which go with pipe 2.
    is: 0.5 * r^2 + K_f + K_c + 1
  V_2:
    why: >
      Both surfaces are at rest and open to the air, so the losses use up the whole difference in level:
      $H = K_\mathrm{tot}\,V_2^2/2g$.
    is: sqrt(2 * g * H / K_tot)
    unit: m/s
  Q:
    why: The discharge is the area of pipe 2 times the velocity in it.
    is: (pi * D_2^2 / 4) * V_2
    unit: L/s
models:
  narrowing: contraction(C_c = C_c)
  whole: line(Q, surface(H), fitting(0.5), pipe(L_1, D_1, f_1), narrowing, pipe(L_2, D_2, f_2), fitting(1), surface())
ask:
  - for: K_c
    marks: 1
    text: Find the loss coefficient of the contraction, based on the velocity in the narrower pipe.
    # As an enlargement from the vena contracta. The coefficient is the same at any flow.
    reference: >
      find(K_c, headLoss(line(1 [L/s], fitting(K_c, D_2))) ==
      headLoss(line(1 [L/s], section(D_2 * sqrt(C_c)), enlargement(), section(D_2))))
  - for: V_2
    marks: 4
    text: Find the velocity in the narrower pipe, counting every loss.
    reference: find(Q, whole) / area(D_2)
  - for: Q
    marks: 1
    text: Find the discharge, counting every loss.
    reference: find(Q, whole)
    losses: { line: whole, names: [Entry, Friction in pipe 1, Contraction, Friction in pipe 2, Exit] }
    sketch: { kind: grade-lines, line: whole }
mistakes:
  - step: K_c
    is: 1 / C_c - 1
    say: The loss goes with the square of the change in velocity, so $1/C_c - 1$ must be squared.
  - step: K_tot
    is: K_f
    say: Only friction has been counted. In pipes as short as these, the entry, the contraction and the exit matter too.
  - step: K_f
    is: f_1 * L_1 / D_1 + f_2 * L_2 / D_2
    say: One velocity has been used for both pipes. The friction in each goes with that pipe's own velocity head.
  - step: K_f
    is: 4 * K_f
    only: darcy
    say: The friction factors given are Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_f
    is: K_f / 4
    only: fanning
    say: The friction factors given are Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
