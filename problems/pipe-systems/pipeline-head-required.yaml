title: Head needed to drive a given flow
difficulty: 2
statement: |
  An open header tank is to supply {{Q}} of water through a level pipeline that ends in a free jet. Pipe 1 is {{L_1}}
  long and {{D_1}} in diameter, and has a sharp entry ($K = 0.5$). It widens suddenly into pipe 2, which is {{L_2}}
  long and {{D_2}} in diameter. The friction factors are $f_1 = {{f_1}}$ and $f_2 = {{f_2}}$.
figure:
  kind: pipeline
  head: H
  outlet: jet
  flow: Q
  pipes:
    - { length: L_1, bore: D_1, friction: f_1 }
    - { length: L_2, bore: D_2, friction: f_2 }
  startPoint: A
  endPoint: B
given:
  D_1: { pick: [65, 80, 90, 100, 110, 125, 140, 150], unit: mm, means: "the diameter of the first, narrower pipe" }
  # With this ratio and these short pipes, the enlargement and the jet both show beside friction.
  widening: { from: 1.33, to: 1.55, step: 0.005 }
  slenderness_1: { from: 70, to: 140, step: 1 }
  slenderness_2: { from: 70, to: 140, step: 1 }
  D_2: { is: widening * D_1, step: 5, unit: mm, means: "the diameter of the second, wider pipe" }
  L_1: { is: slenderness_1 * D_1, step: 0.5, unit: m, means: the length of the first pipe }
  L_2: { is: slenderness_2 * D_2, step: 0.5, unit: m, means: the length of the second pipe }
  f_1: { from: 0.02, to: 0.028, step: 0.0004, friction: true, means: the friction factor of the first pipe }
  f_2: { from: 0.0192, to: 0.026, step: 0.0004, friction: true, means: the friction factor of the second pipe }
  speed: { from: 2.8, to: 4.8, step: 0.01, unit: m/s }
  Q: { is: speed * area(D_1), step: 0.5, unit: L/s, means: the discharge }
require:
  physics:
    - { that: D_2 >= D_1, because: The loss at an enlargement holds only if the second pipe is the wider. }
  tidy:
    # A slower stream would fall away from the top of the pipe before the outlet.
    - V_2 >= 0.9 * sqrt(g * D_2)
steps:
  V_1:
    principle:
      - The same discharge passes through both pipes.
      - $Q = \dfrac{\pi D_1^2}{4}\,V_1 = \dfrac{\pi D_2^2}{4}\,V_2$
    why: Solve for the velocity in pipe 1.
    is: 4 * Q / (pi * D_1^2)
    unit: m/s
    means: the velocity in the first pipe
  V_2:
    why: The water moves more slowly in the wider pipe.
    is: 4 * Q / (pi * D_2^2)
    unit: m/s
    means: the velocity in the second pipe
  h_f:
    principle:
      - Each pipe loses head to friction, by the Darcy–Weisbach equation with its own velocity.
    why: Add the two losses.
    is: (f_1 * L_1 / D_1) * (V_1^2 / (2 * g)) + (f_2 * L_2 / D_2) * (V_2^2 / (2 * g))
    unit: m
    means: the loss to pipe friction
  h_e:
    principle:
      - At a sudden enlargement, the fast stream mixes with slower water.
    why: It loses the velocity head of the difference between the two velocities.
    is: (V_1 - V_2)^2 / (2 * g)
    unit: m
    means: the loss at the enlargement
  h_i:
    principle:
      - >
        Write the energy equation from the surface, A, to the outlet, B. Both are open to the air, so the gauge pressure
        $p$ is zero at each. The surface is at rest, but the jet is not.
      - { energy: [A, B], strike: [p_A, V_A, p_B], right: h_i + h_f + h_e }
    why: The entry loss $h_i$ is half the velocity head of pipe 1.
    is: 0.5 * V_1^2 / (2 * g)
    unit: m
    means: the entry loss
  h_j:
    why: At B the jet has the velocity head of pipe 2, and carries it away. There is no exit loss besides.
    is: V_2^2 / (2 * g)
    unit: m
    means: the velocity head of the jet
  H:
    why: The height $H = z_A - z_B$ must supply the losses and the velocity head of the jet.
    is: h_i + h_f + h_e + h_j
    unit: m
    means: the height of the surface above the outlet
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
    text: How high must the surface in the tank, A, stand above the centre of the outlet, B? Count every loss.
    reference: find(H, whole)
    losses:
      line: line(Q, fitting(0.5), first, enlargement(), second, fitting(1))
      names: [Entry, Friction in pipe 1, Enlargement, Friction in pipe 2, Carried off by the jet]
    sketch: { kind: grade-lines, line: whole }
mistakes:
  - step: h_f
    is: (f_2 * L_2 / D_2) * (V_2^2 / (2 * g))
    say: Friction in pipe 1 has been left out. The water passes through both pipes, so their losses add.
  - step: h_f
    is: (f_1 * L_1 / D_1) * (V_1^2 / (2 * g))
    say: Friction in pipe 2 has been left out. The water passes through both pipes, so their losses add.
  - step: h_e
    is: (V_1^2 - V_2^2) / (2 * g)
    say: This is the fall in velocity head, and part of that comes back as pressure. The loss is $(V_1 - V_2)^2/2g$.
  - step: H
    is: h_f + h_e + h_j
    say: The entry loss has been left out. It is half the velocity head of pipe 1.
  - step: H
    is: h_i + h_f + h_j
    say: The loss at the enlargement has been left out. The tank must supply that head too.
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
