title: A widening pipeline that ends in a free jet
difficulty: 2
statement: |
  A level pipeline drains a large open tank of water, whose surface, A, is {{H}} above the centre of the outlet, B.
  Pipe 1 is {{L_1}} long and {{D_1}} in diameter, and has a sharp entry ($K = 0.5$). It widens suddenly into pipe 2,
  which is {{L_2}} long and {{D_2}} in diameter, runs full, and discharges into the air. Both pipes have a friction
  factor $f = {{f}}$. The mean velocity in pipe 2 is $V_2$.
figure:
  kind: pipeline
  head: H
  outlet: jet
  flow: Q
  pipes: [{ length: L_1, bore: D_1 }, { length: L_2, bore: D_2 }]
  startPoint: A
  endPoint: B
given:
  H: { from: 3, to: 9, step: 0.1, unit: m, means: the height of the surface above the outlet }
  D_1: { pick: [65, 75, 80, 90, 100, 110, 125, 140, 150], unit: mm, means: the diameter of pipe 1 }
  widening: { from: 1.25, to: 1.65, step: 0.01 }
  D_2: { is: widening * D_1, step: 10, unit: mm, means: the diameter of pipe 2 }
  slender_1: { from: 60, to: 150, step: 5 }
  slender_2: { from: 70, to: 160, step: 5 }
  L_1: { is: slender_1 * D_1, step: 1, unit: m, means: the length of pipe 1 }
  L_2: { is: slender_2 * D_2, step: 1, unit: m, means: the length of pipe 2 }
  f: { from: 0.02, to: 0.03, step: 0.002, friction: true, means: the friction factor of both pipes }
require:
  physics:
    - { that: D_2 > D_1, because: The second pipe must be the wider. }
  tidy:
    - n * V_2 <= 6 [m/s]
steps:
  n:
    principle:
      - Both pipes carry the same discharge, so every loss can be written in terms of one velocity.
      - $A_1 V_1 = A_2 V_2$
    why: Find the ratio $n = V_1/V_2$.
    is: (D_2 / D_1)^2
  K_m:
    why: The entry loses $0.5\,V_1^2/2g$, and the enlargement loses $(V_1 - V_2)^2/2g$. Put $V_1 = nV_2$ in each.
    is: 0.5 * n^2 + (n - 1)^2
    means: the loss coefficient of the entry and the enlargement
  K_f:
    principle:
      - The Darcy–Weisbach equation gives the friction in each pipe, at that pipe's own velocity.
      - "{{law headLoss}}"
    why: The velocity head in pipe 1 is $n^2$ times that in pipe 2.
    is: f * (L_1 / D_1) * n^2 + f * (L_2 / D_2)
    means: the loss coefficient of friction
  V_2:
    principle:
      - >
        Write the energy equation from A to B, with the datum at B. Both are open to the air. The surface is at rest,
        but the jet leaves with the velocity $V_2$.
      - { energy: [A, B], strike: [p_A, V_A, p_B, z_B], right: '(K_m + K_f)\frac{V_2^2}{2g}' }
    why: Put $z_A = H$ and $V_B = V_2$, and solve.
    is: sqrt(2 * g * H / (1 + K_m + K_f))
    unit: m/s
  Q: { why: The discharge is the area of pipe 2 times its velocity., is: (pi * D_2^2 / 4) * V_2, unit: L/s }
models:
  whole: line(Q, surface(H), fitting(0.5), pipe(L_1, D_1, f), enlargement(), pipe(L_2, D_2, f), section(D_2))
  rubbing: headLoss(line(1 [L/s], pipe(L_1, D_1, f), pipe(L_2, D_2, f)))
  all: headLoss(line(1 [L/s], fitting(0.5), pipe(L_1, D_1, f), enlargement(), pipe(L_2, D_2, f)))
  one: headLoss(line(1 [L/s], fitting(1, D_2)))
ask:
  - for: K_m
    marks: 2
    text: The entry and the enlargement together lose a head $K_m V_2^2/2g$. Find $K_m$.
    reference: (all - rubbing) / one
  - for: K_f
    marks: 1
    text: Friction in the two pipes together loses a head $K_f V_2^2/2g$. Find $K_f$.
    reference: rubbing / one
  - for: Q
    marks: 3
    text: Find the discharge, counting every loss.
    reference: find(Q, whole)
    losses: { line: whole, names: [Entry, Friction in pipe 1, Enlargement, Friction in pipe 2] }
    sketch: { kind: grade-lines, line: whole }
mistakes:
  - step: K_m
    is: 0.5 * n^2
    say: The enlargement has been left out. It loses $(V_1 - V_2)^2/2g$.
  - step: K_m
    is: (n - 1)^2
    say: The entry has been left out. It loses half the velocity head of pipe 1.
  - step: K_m
    is: 0.5 + (n - 1)^2
    say: The entry loss has been based on $V_2$. The water enters pipe 1, so use $V_1$.
  - step: K_m
    is: 0.5 * n^2 + n^2 - 1
    say: The enlargement loses $(V_1 - V_2)^2/2g$, and not the difference between the two velocity heads.
  - step: K_f
    is: f * L_1 / D_1 + f * L_2 / D_2
    say: Both pipes have been given the velocity $V_2$. The water in pipe 1 is faster, so its term needs $(V_1/V_2)^2$.
  - step: V_2
    is: sqrt(2 * g * H / (K_m + K_f))
    say: The jet's velocity head has been left out. The water still has that energy when it leaves the pipe.
  - step: K_f
    is: 4 * K_f
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_f
    is: K_f / 4
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
