title: Three reservoirs joined at one junction
difficulty: 3
statement: |
  Three open reservoirs are joined by three pipes that meet at a junction J. The table gives the level of each surface
  above one datum, and the size of the pipe from that reservoir to J. Every pipe has the friction factor $f = {{f}}$.
  Count pipe friction only, and neglect velocity heads.

  | Reservoir and pipe | Level | Length | Diameter |
  | --- | --- | --- | --- |
  | 1 | {{z_1}} | {{L_1}} | {{D_1}} |
  | 2 | {{z_2}} | {{L_2}} | {{D_2}} |
  | 3 | {{z_3}} | {{L_3}} | {{D_3}} |
figure:
  alt: >
    Reservoir 1 is the highest and reservoir 3 the lowest. A pipe from each meets the others at J. The surfaces are at
    {{z_1}}, {{z_2}} and {{z_3}} above the datum.
  width: 100
  height: 50
  let:
    y_2: 3.6 + 2.4 * (z_2 - z_3) / (z_1 - z_3)
    J: (6, 1.2)
  draw:
    - { tank: [(0, 5.4), (2.6, 7.2)], level: 6.7 }
    - { tank: [(7.6, y_2 - 1.3), (10.2, y_2 + 0.5)], level: y_2 }
    - { tank: [(12, -0.2), (14.6, 1.6)], level: 1.1 }
    - { pipe: [(1.3, 5.4), (1.3, 4.6), J], bore: 0.28 }
    - { pipe: [(8.9, y_2 - 1.3), (8.9, y_2 - 1.9), J], bore: 0.28 }
    - { pipe: [J, (11, 0.2), (12, 0.2)], bore: 0.28 }
    - { point: J, label: J, side: below-left }
    - { text: [(2.5, 2.6)], label: pipe 1 }
    - { text: [(9.2, y_2 / 2 - 0.5)], label: pipe 2 }
    - { text: [(8, -0.1)], label: pipe 3 }
    - { text: [(1.3, 7.8)], label: z_1 }
    - { text: [(8.9, y_2 + 1.1)], label: z_2 }
    - { text: [(13.3, 2.2)], label: z_3 }
given:
  z_3: { from: 4, to: 15, step: 1, unit: m, means: the level of the lowest surface }
  fall: { from: 30, to: 60, step: 1, unit: m }
  share: { pick: [0.25, 0.3, 0.35, 0.4, 0.65, 0.7, 0.75, 0.8] }
  z_1: { is: z_3 + fall, step: 1, unit: m, means: the level of the highest surface }
  z_2: { is: z_3 + share * fall, step: 1, unit: m, means: the level of the middle surface }
  L_1: { from: 900, to: 2000, step: 50, unit: m, means: the length of pipe 1 }
  L_2: { from: 600, to: 1500, step: 50, unit: m, means: the length of pipe 2 }
  L_3: { from: 900, to: 2000, step: 50, unit: m, means: the length of pipe 3 }
  D_1: { pick: [250, 300, 350], unit: mm, means: the diameter of pipe 1 }
  D_2: { pick: [150, 200, 250], unit: mm, means: the diameter of pipe 2 }
  D_3: { pick: [250, 300, 350], unit: mm, means: the diameter of pipe 3 }
  f: { from: 0.02, to: 0.028, step: 0.002, friction: true, means: the friction factor of every pipe }
require:
  physics:
    - { that: z_1 > z_2 > z_3, because: The reservoirs are numbered from the highest to the lowest. }
  tidy:
    - abs(H_J - z_2) >= 0.13 * (z_1 - z_3)
    - z_1 - H_J >= 0.2 * (z_1 - z_3) and H_J - z_3 >= 0.2 * (z_1 - z_3)
    - Q_1 / area(D_1) <= 3.2 [m/s] and Q_3 / area(D_3) <= 3.2 [m/s]
steps:
  r_1:
    principle:
      - Each pipe loses the difference between the heads at its ends, by the Darcy–Weisbach equation.
      - "{{law headLoss}}"
    why: Put $V = 4Q/(\pi D^2)$, so that $h_f = rQ^2$. Find the resistance $r$ of pipe 1.
    is: 8 * f * L_1 / (pi^2 * g * D_1^5)
    unit: s^2/m^5
    means: the resistance of pipe 1
  r_2: { why: The resistance is proportional to $L/D^5$., is: r_1 * (L_2 / L_1) * (D_1 / D_2)^5, unit: s^2/m^5 }
  r_3: { why: Scale it in the same way for pipe 3., is: r_1 * (L_3 / L_1) * (D_1 / D_3)^5, unit: s^2/m^5 }
  X:
    principle:
      - To find which way pipe 2 flows, suppose that the head at J equals $z_2$, so that it carries nothing.
    why: Find by how much the flow in pipe 1 would then exceed the flow in pipe 3.
    is: sqrt((z_1 - z_2) / r_1) - sqrt((z_2 - z_3) / r_3)
    unit: L/s
  sense:
    why: A surplus raises the head at J above $z_2$, and fills reservoir 2. A shortage is made up from that reservoir.
    tex: \text{Reservoir 2}
    cases: { filling: X > 0, emptying: otherwise }
  H_J:
    why: >
      The flow into J must equal the flows out of it. Call the trial flows $q$, and count $q_2$ as positive towards
      reservoir 2.
    guess: (z_1 + z_3) / 2
    between: [z_3, z_1]
    repeat:
      q_1: { is: sqrt((z_1 - H_J) / r_1), unit: L/s }
      q_2: { is: (H_J - z_2) / sqrt(r_2 * abs(H_J - z_2)), unit: L/s }
      q_3: { is: sqrt((H_J - z_3) / r_3), unit: L/s }
    solve: q_1 = q_2 + q_3
    unit: m
    means: the head at the junction
  Q_1: { why: Pipe 1 loses the head between its reservoir and J., is: sqrt((z_1 - H_J) / r_1), unit: L/s }
  Q_3: { why: Pipe 3 loses the head between J and its reservoir., is: sqrt((H_J - z_3) / r_3), unit: L/s }
  Q_2: { why: Continuity at J gives the flow towards reservoir 2., is: Q_1 - Q_3, unit: L/s }
models:
  pipes: >
    network(reservoir(1, z_1), reservoir(2, z_2), reservoir(3, z_3), link(1, 4, pipe(L_1, D_1, f)),
    link(4, 2, pipe(L_2, D_2, f)), link(4, 3, pipe(L_3, D_3, f)))
ask:
  - for: r_1
    marks: 1
    text: The head lost in pipe 1 can be written as $r_1 Q_1^2$, where $Q_1$ is its discharge. Find $r_1$.
    reference: headLoss(line(1 [m^3/s], pipe(L_1, D_1, f))) / (1 [m^3/s])^2
  - { for: sense, marks: 1, text: Is reservoir 2 filling or emptying? }
  - for: H_J
    marks: 3
    text: Find the head at J, measured from the datum.
    tolerance: 1.5%
    reference: headAt(4, pipes)
  - { for: Q_1, marks: 1, text: Find the discharge in pipe 1., reference: "flowBetween(1, 4, pipes)" }
  - { for: Q_3, marks: 1, text: Find the discharge in pipe 3., reference: "flowBetween(4, 3, pipes)" }
  - for: Q_2
    marks: 1
    text: Find the discharge in pipe 2. Give it as positive if it runs from J to reservoir 2, and negative if not.
    tolerance: 3%
    reference: flowBetween(4, 2, pipes)
alternatives:
  - { name: the loss of head in pipe 2, step: Q_2, is: (H_J - z_2) / sqrt(r_2 * abs(H_J - z_2)) }
mistakes:
  - step: H_J
    is: (z_1 * r_3 + z_3 * r_1) / (r_1 + r_3)
    say: This head makes the flows in pipes 1 and 3 equal. Pipe 2 also carries water, so include it in the balance.
  - step: Q_1
    is: sqrt((z_1 - z_3) / r_1)
    say: Pipe 1 has been given the whole fall to reservoir 3. It loses only the head between its reservoir and J.
  - step: Q_3
    is: sqrt(H_J / r_3)
    say: The head at J is measured from the datum. Take away the level of reservoir 3 to get the loss in pipe 3.
  - step: Q_2
    is: -Q_2
    say: The direction is wrong. Water runs towards reservoir 2 only if the head at J is above its surface.
  - step: Q_2
    is: Q_1 + Q_3
    say: Pipe 1 brings water to J and pipe 3 takes it away. Pipe 2 carries the difference.
  - step: r_1
    is: 4 * r_1
    only: darcy
    say: This $f$ is Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: r_1
    is: r_1 / 4
    only: fanning
    say: This $f$ is Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
