title: Discharge through two pipes with an enlargement
difficulty: 2
statement: |
  A pipeline carries water between two open reservoirs. The upper surface, A, is {{H}} above the lower one, B. Pipe 1
  is {{L_1}} long and {{D_1}} in diameter. It widens suddenly into pipe 2, which is {{L_2}} long and {{D_2}} in
  diameter. The friction factors are $f_1 = {{f_1}}$ and $f_2 = {{f_2}}$. The entry is sharp ($K = 0.5$) and the exit
  is submerged ($K = 1.0$).
figure:
  kind: pipeline
  head: H
  outlet: reservoir
  flow: Q
  pipes:
    - { length: L_1, bore: D_1, friction: f_1 }
    - { length: L_2, bore: D_2, friction: f_2 }
  startPoint: A
  endPoint: B
given:
  H: { from: 1.5, to: 7, step: 0.1, unit: m, means: the difference in level between the two surfaces }
  D_1: { from: 100, to: 250, step: 10, unit: mm, means: "the diameter of the first, narrower pipe" }
  widening: { from: 1.3, to: 1.9, step: 0.01 }
  D_2: { is: widening * D_1, step: 10, unit: mm, means: "the diameter of the second, wider pipe" }
  slenderness_1: { from: 100, to: 200, step: 1 }
  slenderness_2: { from: 110, to: 200, step: 1 }
  L_1: { is: slenderness_1 * D_1, step: 1, unit: m, means: the length of the first pipe }
  L_2: { is: slenderness_2 * D_2, step: 1, unit: m, means: the length of the second pipe }
  f_1: { from: 0.02, to: 0.03, step: 0.0004, friction: true, means: the friction factor of the first pipe }
  f_2: { from: 0.018, to: 0.028, step: 0.0004, friction: true, means: the friction factor of the second pipe }
require:
  physics:
    - { that: D_2 >= D_1, because: The loss at an enlargement holds only if the second pipe is the wider. }
  tidy:
    - V_1 <= 5.5 [m/s]
# The working counts in velocity heads of pipe 2. In those of pipe 1, the minor losses add up to about 1 on every paper.
steps:
  m:
    principle:
      - The same discharge passes through both pipes. Their velocities are $V_1$ and $V_2$.
      - $\dfrac{\pi D_1^2}{4}\,V_1 = \dfrac{\pi D_2^2}{4}\,V_2$
    why: So $V_1 = m V_2$, where $m$ is the ratio of the areas, and pipe 1 has $m^2$ times the velocity head of pipe 2.
    is: (D_2 / D_1)^2
  K_m:
    principle:
      - The minor losses are at the entry, the sudden enlargement and the exit, in that order.
      - $K_m\dfrac{V_2^2}{2g} = 0.5\,\dfrac{V_1^2}{2g} + \dfrac{(V_1 - V_2)^2}{2g} + \dfrac{V_2^2}{2g}$
    why: Put $V_1 = m V_2$, and divide by the velocity head of pipe 2.
    is: 0.5 * m^2 + (m - 1)^2 + 1
    means: the minor losses in velocity heads of pipe 2
  K_p:
    principle:
      - Each pipe loses a head $h_f$ to friction, by the Darcy–Weisbach equation with its own velocity.
      - ${{law headLoss}}$
    why: Add the two losses, and divide by the velocity head of pipe 2.
    is: (f_1 * L_1 / D_1) * m^2 + f_2 * L_2 / D_2
    means: pipe friction in velocity heads of pipe 2
  V_2:
    principle:
      - >
        Write the energy equation from A to B. Both surfaces are at rest and open to the air, so the velocity and the
        gauge pressure $p$ are zero at each.
      - { energy: [A, B], strike: [p_A, V_A, p_B, V_B], right: '(K_m + K_p)\frac{V_2^2}{2g}' }
    why: The levels differ by $z_A - z_B = H$, and the losses use up all of it. Solve for the velocity.
    is: sqrt(2 * g * H / (K_m + K_p))
    unit: m/s
    means: the velocity in the second pipe
  Q:
    why: The discharge is the area of pipe 2 times the velocity in it.
    is: (pi * D_2^2 / 4) * V_2
    unit: L/s
    means: the discharge
  r: { hidden: true, reported: true, is: 1 / m, means: the area of the first pipe over that of the second }
  V_1: { hidden: true, reported: true, is: m * V_2, unit: m/s, means: the velocity in the first pipe }
  K_e: { hidden: true, reported: true, is: (1 - r)^2, means: the enlargement's loss in velocity heads of pipe 1 }
  K_f: { hidden: true, reported: true, is: K_p * r^2, means: pipe friction in velocity heads of pipe 1 }
  K_tot: { hidden: true, reported: true, is: K_f + K_m * r^2, means: all the losses in velocity heads of pipe 1 }
  h_e: { hidden: true, reported: true, is: K_e * V_1^2 / (2 * g), unit: m, means: the head lost at the enlargement }
models:
  first: pipe(L_1, D_1, f_1)
  second: pipe(L_2, D_2, f_2)
  whole: line(Q, surface(H), fitting(0.5), first, enlargement(), second, fitting(1), surface())
  # A loss coefficient is the same at any flow.
  oneHead: headLoss(line(1 [L/s], fitting(1, D_2)))
  friction: headLoss(line(1 [L/s], first, second))
ask:
  - for: K_m
    marks: 2
    text: >
      The minor losses are all the losses except pipe friction. Their sum can be written as $K_m V_2^2/2g$, where $V_2$
      is the velocity in pipe 2, the wider pipe. Find $K_m$.
    reference: (headLoss(line(1 [L/s], fitting(0.5), first, enlargement(), second, fitting(1))) - friction) / oneHead
  - for: K_p
    marks: 2
    text: >
      The head lost to friction in the two pipes together can be written as $K_p V_2^2/2g$, where $V_2$ is the velocity
      in pipe 2. Find $K_p$.
    reference: friction / oneHead
  - for: V_2
    marks: 2
    text: Find the velocity in pipe 2, counting every loss.
    reference: find(Q, whole) / area(D_2)
  - for: Q
    marks: 1
    text: Find the discharge, counting every loss.
    reference: find(Q, whole)
    losses: { line: whole, names: [Entry, Friction in pipe 1, Enlargement, Friction in pipe 2, Exit] }
    sketch: { kind: grade-lines, line: whole }
mistakes:
  - step: K_m
    is: (m - 1)^2 + 1
    say: The entry loss has been left out. It is half the velocity head of pipe 1.
  - step: K_m
    is: 0.5 * m^2 + 1
    say: The loss at the enlargement has been left out. It is $(V_1 - V_2)^2/2g$.
  - step: K_m
    is: 0.5 * m^2 + (m - 1)^2
    say: The exit loss has been left out. The whole velocity head of pipe 2 is lost in the lower reservoir.
  - step: K_m
    is: 0.5 * m^2 + (m^2 - 1) + 1
    say: The loss at an enlargement is $(V_1 - V_2)^2/2g$, not $(V_1^2 - V_2^2)/2g$. Subtract first, then square.
  - step: K_m
    is: 0.5 + (m - 1)^2 + 1
    say: The entry loss has been based on $V_2$. It is half the velocity head of pipe 1, where the water is faster.
  - step: K_m
    is: K_m / m^2
    say: This is the multiple of the velocity head in pipe 1. The question asks for the multiple of that in pipe 2.
  - step: K_p
    is: f_2 * L_2 / D_2
    say: Friction in pipe 1 has been left out. The water passes through both pipes, so their losses add.
  - step: K_p
    is: (f_1 * L_1 / D_1) * m^2
    say: Friction in pipe 2 has been left out. The water passes through both pipes, so their losses add.
  - step: K_p
    is: f_1 * L_1 / D_1 + f_2 * L_2 / D_2
    say: One velocity has been used for both pipes. The friction in each goes with that pipe's own velocity head.
  - step: V_2
    is: sqrt(2 * g * H / K_p)
    say: Only friction has been counted. In pipes as short as these, the entry, the enlargement and the exit matter too.
  - step: K_p
    is: 4 * K_p
    only: darcy
    say: The friction factors given are Darcy's, so the loss is $f\,(L/D)\,V^2/2g$, with no factor of 4.
  - step: K_p
    is: K_p / 4
    only: fanning
    say: The friction factors given are Fanning's, so the loss is $4f\,(L/D)\,V^2/2g$. The 4 is missing.
