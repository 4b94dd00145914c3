title: One pipe equivalent to three in series
difficulty: 2
statement: |
  Three long pipes in series carry water between two open reservoirs, whose surfaces A and B differ in level by {{H}}.
  The figure gives the length and the diameter of each pipe. All three have the friction factor $f = {{f}}$. Count pipe
  friction as the only loss.
figure:
  kind: pipeline
  head: H
  outlet: reservoir
  pipes:
    - { length: L_1, bore: D_1 }
    - { length: L_2, bore: D_2 }
    - { length: L_3, bore: D_3 }
  startPoint: A
  endPoint: B
given:
  H: { from: 10, to: 45, step: 0.5, unit: m, means: the difference in level between the two surfaces }
  D_1: { pick: [300, 350, 400, 450, 500], unit: mm, means: the diameter of the first pipe }
  D_2: { is: "D_1 - 50 [mm]", step: 50, unit: mm, means: the diameter of the second pipe }
  D_3: { is: "D_1 - 100 [mm]", step: 50, unit: mm, means: the diameter of the third pipe }
  L_1: { from: 900, to: 2000, step: 50, unit: m, means: the length of the first pipe }
  L_2: { from: 600, to: 1400, step: 50, unit: m, means: the length of the second pipe }
  L_3: { from: 400, to: 900, step: 50, unit: m, means: the length of the third pipe }
  f: { from: 0.018, to: 0.028, step: 0.002, friction: true, means: the friction factor of every pipe }
require:
  tidy:
    - Q / area(D_3) <= 3 [m/s]
steps:
  L_e:
    principle:
      - >
        At one discharge and one friction factor, a pipe's loss is proportional to $L/D^5$. Losses in series add, and
        the equivalent pipe must lose their sum.
      - $\dfrac{L_e}{D_1^5} = \dfrac{L_1}{D_1^5} + \dfrac{L_2}{D_2^5} + \dfrac{L_3}{D_3^5}$
    why: Multiply through by $D_1^5$.
    is: L_1 + L_2 * (D_1 / D_2)^5 + L_3 * (D_1 / D_3)^5
    unit: m
    means: the length of the equivalent pipe
  V:
    principle:
      - Write the energy equation from A to B. Both surfaces are at rest and open to the air.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], right: h_f }
      - So friction uses up the whole difference in level, $H$. The Darcy–Weisbach equation gives that loss.
      - ${{law headLoss}}$
    why: Apply it to the equivalent pipe, and solve for the velocity.
    is: sqrt(2 * g * H * D_1 / (f * L_e))
    unit: m/s
    means: the velocity in the equivalent pipe
  Q:
    why: The equivalent pipe carries the same discharge as the real ones.
    is: (pi * D_1^2 / 4) * V
    unit: L/s
    means: the discharge
models:
  first: pipe(L_1, D_1, f)
  second: pipe(L_2, D_2, f)
  third: pipe(L_3, D_3, f)
ask:
  - written: >
      Say what is meant by an equivalent pipe. Derive the relation between its length $L_e$ and diameter $D_e$ and
      those of the three pipes, if it has the same friction factor.
    marks: 4
    answer: |
      An equivalent pipe is a single pipe of one diameter that loses the same head as the real pipes when it carries
      the same discharge $Q$.

      Each pipe loses ${{law headLoss}}$, and its velocity is $V = 4Q/(\pi D^2)$. So

      $$h_f = \frac{ {{darcy: 8 | fanning: 32}} f Q^2}{\pi^2 g}\,\frac{L}{D^5}$$

      In series the discharge is the same in every pipe, and the losses add.

      $$h_{fe} = h_{f1} + h_{f2} + h_{f3}$$

      The factor in front of $L/D^5$ is the same in all four terms, so it cancels.

      $$\frac{L_e}{D_e^5} = \frac{L_1}{D_1^5} + \frac{L_2}{D_2^5} + \frac{L_3}{D_3^5}$$
    scheme:
      - marks: 1
        for: A single pipe with the same head loss at the same discharge.
      - marks: 1
        for: The loss is written in terms of the discharge, or continuity is used to relate the velocities.
      - marks: 1
        for: The discharge is common to the pipes, and their losses add.
      - marks: 1
        for: The common factors cancel, to leave the sum of $L/D^5$.
  - for: L_e
    marks: 1
    text: Find the length of an equivalent pipe of diameter {{D_1}}, with the same friction factor.
    reference: L_1 * headLoss(line(1 [L/s], first, second, third)) / headLoss(line(1 [L/s], first))
  - for: Q
    marks: 2
    text: Find the discharge between the reservoirs.
    reference: find(Q, line(Q, surface(H), first, second, third, surface()))
mistakes:
  - step: L_e
    is: L_1 + L_2 + L_3
    say: The lengths have only been added. A metre of a narrower pipe loses more head, in proportion to $1/D^5$.
  - step: L_e
    is: L_1 + L_2 * (D_1 / D_2)^4 + L_3 * (D_1 / D_3)^4
    say: The velocity head goes with $1/D^4$, and $L/D$ brings one more power. Use the fifth power.
  - step: L_e
    is: L_1 + L_2 * (D_2 / D_1)^5 + L_3 * (D_3 / D_1)^5
    say: The ratios of the diameters are upside down. A narrow pipe is equivalent to a greater length of a wide one.
  - step: L_e
    is: L_e - L_1
    say: Pipe 1 has been left out. It already has the chosen diameter, so it counts at its own length.
  - step: L_e
    is: L_1 + L_3 * (D_1 / D_3)^5
    say: Pipe 2 has been left out. The water passes through all three pipes, so their losses add.
  - step: L_e
    is: L_1 + L_2 * (D_1 / D_2)^5
    say: Pipe 3 has been left out. The water passes through all three pipes, so their losses add.
  - step: V
    is: V / 2
    only: darcy
    say: The friction factor given is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: V
    is: 2 * V
    only: fanning
    say: The friction factor given is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
