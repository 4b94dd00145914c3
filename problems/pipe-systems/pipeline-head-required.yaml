title: Head needed to drive a given flow
difficulty: 2
statement: |
  An open header tank is to supply {{Q}} of water through a level pipeline that ends in a free jet. The first {{L_1}}
  has a diameter of {{D_1}} and a sharp entry ($K = 0.5$). The pipe then widens suddenly to {{D_2}} for the last
  {{L_2}}. The friction factors are $f_1 = {{f_1}}$ and $f_2 = {{f_2}}$.
figure:
  kind: pipeline
  head: H
  outlet: jet
  flow: Q
  pipes:
    - { length: L_1, bore: D_1, friction: f_1 }
    - { length: L_2, bore: D_2, friction: f_2 }
given:
  L_1: { from: 6, to: 24, step: 1, unit: m }
  L_2: { from: 8, to: 30, step: 1, unit: m }
  D_1: { pick: [65, 80, 100, 125, 150], unit: mm }
  D_2: { pick: [100, 125, 150, 175, 200], unit: mm }
  f_1: { from: 0.02, to: 0.028, step: 0.0004, friction: true }
  f_2: { from: 0.018, to: 0.026, step: 0.0004, friction: true }
  speed: { from: 2.3, to: 4.4, step: 0.01, unit: m/s }
  Q: { is: speed * area(D_1), step: 0.5, unit: L/s }
require:
  - 1.3 <= D_2 / D_1 <= 1.6
  - h_j >= 0.035 * H
  # A slower stream would fall away from the top of the pipe before the outlet.
  - V_2 >= 0.9 * sqrt(g * D_2)
  - 0.25 <= L_1 / (L_1 + L_2) <= 0.75
  - f_2 >= colebrook(reynolds(Q, D_2, 1e-6 [m^2/s]), 0)
steps:
  V_1:
    why: The flow is known, so each velocity follows from the area of its pipe.
    is: 4 * Q / (pi * D_1^2)
    unit: m/s
  V_2:
    why: The same flow passes more slowly through the wider pipe.
    is: 4 * Q / (pi * D_2^2)
    unit: m/s
  h_f:
    why: Friction in each pipe goes with that pipe's own velocity head.
    is: (f_1 * L_1 / D_1) * (V_1^2 / (2 * g)) + (f_2 * L_2 / D_2) * (V_2^2 / (2 * g))
    unit: m
  h_e:
    why: The fast stream mixes with slower water, and loses the velocity head of the difference between them.
    is: (V_1 - V_2)^2 / (2 * g)
    unit: m
  h_i:
    why: The entry loses half the velocity head of the first pipe.
    is: 0.5 * V_1^2 / (2 * g)
    unit: m
  h_j:
    why: The jet carries away the velocity head of the second pipe. There is no exit loss besides.
    is: V_2^2 / (2 * g)
    unit: m
  H:
    why: >
      The surface and the jet are both at atmospheric pressure, so the height between them must supply the losses and
      the jet's velocity head.
    is: h_i + h_f + h_e + h_j
    unit: m
models:
  first: pipe(L_1, D_1, f_1)
  second: pipe(L_2, D_2, f_2)
  whole: line(Q, surface(H), fitting(0.5), first, enlargement(), second, section(D_2))
ask:
  - for: h_f
    marks: 3
    text: Find the head lost to friction in the two pipes together.
    reference: headLoss(line(Q, first, second))
  - for: h_e
    marks: 1
    text: Find the head lost at the enlargement.
    reference: headLoss(line(Q, first, enlargement(), second)) - h_f
  - for: H
    marks: 3
    text: How high must the surface in the tank stand above the centre of the outlet? Count every loss.
    reference: find(H, whole)
    losses:
      line: line(Q, fitting(0.5), first, enlargement(), second, fitting(1))
      names: [Entry, Friction in pipe 1, Enlargement, Friction in pipe 2, Carried off by the jet]
    sketch: { kind: grade-lines, line: whole }
mistakes:
  - step: h_e
    is: (V_1^2 - V_2^2) / (2 * g)
    say: This is the fall in velocity head, and part of that comes back as pressure. The loss is $(V_1 - V_2)^2/2g$.
  - step: H
    is: h_i + h_f + h_e
    say: The jet still has its velocity head as it leaves, and the tank must supply that too.
  - step: H
    is: h_i + h_f + h_e + 2 * h_j
    say: An exit loss has been added to the velocity head of the jet. They are the same energy, so count it once.
  - step: h_f
    is: 4 * h_f
    only: darcy
    say: The friction factors given are Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: h_f
    is: h_f / 4
    only: fanning
    say: The friction factors given are Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
