title: Discharge through two pipes with an enlargement
difficulty: 2
statement: |
  Two open reservoirs, whose surfaces differ in level by {{H}}, are joined by a pipeline that carries water. For the
  first {{L_1}} its diameter is {{D_1}}. It then widens suddenly to {{D_2}} for the remaining {{L_2}}. The friction
  factors are $f_1 = {{f_1}}$ and $f_2 = {{f_2}}$. The entry is sharp ($K = 0.5$) and the exit is submerged
  ($K = 1.0$).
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
  L_2: { from: 15, to: 70, step: 1, unit: m }
  D_1: { pick: [100, 125, 150, 175, 200, 250], unit: mm }
  D_2: { pick: [150, 175, 200, 225, 250, 300, 350, 400], unit: mm }
  f_1: { from: 0.02, to: 0.03, step: 0.0004, friction: true }
  f_2: { from: 0.018, to: 0.028, step: 0.0004, friction: true }
require:
  - 1.3 <= D_2 / D_1 <= 2
  - 2 [m/s] <= V_1 <= 5.5 [m/s]
  - K_f <= 7
  - 0.25 <= L_1 / (L_1 + L_2) <= 0.7
steps:
  r:
    why: The same discharge passes through both pipes, so the wider is slower in the ratio of the areas. Write $V_2 = r V_1$.
    is: (D_1 / D_2)^2
  K_e:
    why: A sudden enlargement loses $(V_1 - V_2)^2/2g$. Put $V_2 = r V_1$ to make this a multiple of $V_1^2/2g$.
    is: (1 - r)^2
  K_f:
    why: Do the same for friction. The velocity head in pipe 2 is $r^2$ times that in pipe 1.
    is: f_1 * L_1 / D_1 + (f_2 * L_2 / D_2) * r^2
  K_tot:
    why: Add the entry, and the exit, which loses the velocity head of pipe 2.
    is: 0.5 + K_f + K_e + r^2
  V_1:
    why: >
      Both surfaces are at rest and open to the air, so the losses use up the whole difference in level:
      $H = K_\mathrm{tot}\,V_1^2/2g$.
    is: sqrt(2 * g * H / K_tot)
    unit: m/s
  h_e:
    why: With the velocity known, each loss follows from its multiple.
    is: K_e * V_1^2 / (2 * g)
    unit: m
  Q:
    why: The discharge is the area of pipe 1 times the velocity in it.
    is: (pi * D_1^2 / 4) * V_1
    unit: L/s
models:
  whole: >
    line(Q, surface(H), fitting(0.5), pipe(L_1, D_1, f_1), enlargement(), pipe(L_2, D_2, f_2), fitting(1), surface())
ask:
  - for: V_1
    marks: 5
    text: Find the velocity in the narrower pipe, counting every loss.
    reference: find(Q, whole) / area(D_1)
  - for: h_e
    marks: 1
    text: Find the head lost at the enlargement.
    reference: headLoss(line(find(Q, whole), section(D_1), enlargement(), section(D_2)))
  - for: Q
    marks: 1
    text: Find the discharge, counting every loss.
    reference: find(Q, whole)
    losses: { line: whole, names: [Entry, Friction in pipe 1, Enlargement, Friction in pipe 2, Exit] }
    sketch: { kind: grade-lines, line: whole }
mistakes:
  - step: K_e
    is: 1 - r^2
    say: The loss at an enlargement is $(V_1 - V_2)^2/2g$, not $(V_1^2 - V_2^2)/2g$. Subtract first, then square.
  - step: K_tot
    is: K_f
    say: Only friction has been counted. In pipes as short as these, the entry, the enlargement and the exit matter too.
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
